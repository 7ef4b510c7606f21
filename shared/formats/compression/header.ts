import { viewOf } from '../bytes.ts';
import { FormatError } from '../errors.ts';

export type CompressionMethod = 'lz11';

/** The first byte of each method's stream. */
export const TYPE_BYTES: Readonly<Record<CompressionMethod, number>> = { lz11: 0x11 };

/**
 * The two spellings of a size of 16 MiB or more. 3dstool reads only `zero-size`, and libctru only
 * `flagged`.
 */
export type LongHeader = 'zero-size' | 'flagged';

export interface StreamHeader {
  readonly method: CompressionMethod;
  /** Of the decoded data. */
  readonly size: number;
  /** Of the header itself. */
  readonly length: number;
}

const LONG_FLAG = 0x80;
const LONG_SIZE = 1 << 24;
const METHODS = Object.keys(TYPE_BYTES) as CompressionMethod[];

export function methodOfType(type: number): CompressionMethod | undefined {
  return METHODS.find((method) => TYPE_BYTES[method] === type);
}

export function writeHeader(method: CompressionMethod, size: number, long: LongHeader): Uint8Array {
  const type = TYPE_BYTES[method];
  // A short size of zero announces a long one, so empty input takes the long form too.
  const isShort = size > 0 && size < LONG_SIZE;
  const header = new Uint8Array(isShort ? 4 : 8);
  const view = viewOf(header);
  if (isShort) {
    view.setUint32(0, type | (size << 8), true);
  } else if (long === 'flagged' && size > 0) {
    header[0] = type | LONG_FLAG;
    view.setUint32(1, size, true);
  } else {
    header[0] = type;
    view.setUint32(4, size, true);
  }
  return header;
}

export function readHeader(stream: Uint8Array): StreamHeader {
  const [type] = stream;
  if (type === undefined) throw new FormatError('truncated', 'it is empty');
  const plain = methodOfType(type);
  const method = plain ?? methodOfType(type & ~LONG_FLAG);
  if (!method) {
    const hex = type.toString(16).padStart(2, '0');
    throw new FormatError('wrong-type', `its first byte, 0x${hex}, names no known compression`);
  }

  const view = viewOf(stream);
  const u32 = (at: number, length: number) => {
    if (stream.length < length) throw new FormatError('truncated', 'it ends inside its header');
    return view.getUint32(at, true);
  };
  if (!plain) return { method, size: u32(1, 8), length: 8 };
  const size = u32(0, 4) >>> 8;
  // Some tools write empty input as a bare short header.
  if (size > 0 || stream.length === 4) return { method, size, length: 4 };
  return { method, size: u32(4, 8), length: 8 };
}
