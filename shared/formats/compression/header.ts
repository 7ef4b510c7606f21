import { viewOf } from '../bytes.ts';
import { FormatError } from '../errors.ts';
import type { HeadedMethod } from './methods.ts';

/** The first byte of each method's stream. */
export const TYPE_BYTES: Readonly<Record<HeadedMethod, number>> = {
  diff8: 0x81,
  diff16: 0x82,
  rle: 0x30,
  lz10: 0x10,
  lz11: 0x11,
  huff4: 0x24,
  huff8: 0x28,
  lh: 0x40,
  lrc: 0x50,
};

/**
 * The two spellings of a size of 16 MiB or more. 3dstool reads only `zero-size`, and libctru only
 * `flagged`.
 */
export type LongHeader = 'zero-size' | 'flagged';

export interface StreamHeader {
  /** libctru and grit put a header before `stored` data too. */
  readonly method: HeadedMethod | 'stored';
  /** Of the decoded data. */
  readonly size: number;
  /** Of the header itself, with any `LZ77` or `CMPR` before it. */
  readonly length: number;
}

/** The smallest size that needs a long header. */
export const LONG_SIZE = 1 << 24;

const STORED = 0x00;
const LONG_FLAG = 0x80;
const MAGICS = ['LZ77', 'CMPR'];
const MAGIC_LENGTH = 4;
const METHODS = Object.keys(TYPE_BYTES) as HeadedMethod[];
/** These mean something else by themselves, so they count only when the method is named. */
const NITROPAINT_TYPES: Partial<Record<HeadedMethod, number>> = { diff8: 0x80, diff16: 0x81 };

function methodOfType(type: number): HeadedMethod | undefined {
  return METHODS.find((method) => TYPE_BYTES[method] === type);
}

export function writeHeader(
  method: StreamHeader['method'],
  size: number,
  long: LongHeader,
): Uint8Array {
  const type = method === 'stored' ? STORED : TYPE_BYTES[method];
  // A short size of zero announces a long one, so empty input takes the long form too.
  const isShort = size > 0 && size < LONG_SIZE;
  // The types of the difference filters have the flag's bit set already.
  const isFlagged = long === 'flagged' && size > 0 && type < LONG_FLAG;
  const header = new Uint8Array(isShort ? 4 : 8);
  const view = viewOf(header);
  if (isShort) {
    view.setUint32(0, type | (size << 8), true);
  } else if (isFlagged) {
    header[0] = type | LONG_FLAG;
    view.setUint32(1, size, true);
  } else {
    header[0] = type;
    view.setUint32(4, size, true);
  }
  return header;
}

/** With `named`, a stream of any other method is refused. */
export function readHeader(stream: Uint8Array, named?: HeadedMethod): StreamHeader {
  const hasMagic = MAGICS.includes(String.fromCharCode(...stream.subarray(0, MAGIC_LENGTH)));
  const start = hasMagic ? MAGIC_LENGTH : 0;
  const header = stream.subarray(start, start + 8);
  const u32 = (at: number, length: number) => {
    if (header.length < length) throw new FormatError('truncated', 'it ends inside its header');
    return viewOf(header).getUint32(at, true);
  };
  if (stream.length === 0) throw new FormatError('truncated', 'it is empty');

  const { method, isFlagged } = readType(header[0] ?? u32(0, 4), named);
  if (isFlagged) return { method, size: u32(1, 8), length: start + 8 };
  const size = u32(0, 4) >>> 8;
  // Some tools write empty input as a bare short header.
  const isBare = header.length < 8 && header.subarray(4).every((byte) => byte === 0);
  if (size > 0 || isBare) return { method, size, length: start + 4 };
  return { method, size: u32(4, 8), length: start + 8 };
}

function readType(type: number, named: HeadedMethod | undefined) {
  if (named && type === NITROPAINT_TYPES[named]) return { method: named, isFlagged: false };
  const isFlagged = type >= LONG_FLAG && !methodOfType(type);
  const plain = isFlagged ? type - LONG_FLAG : type;
  const method: StreamHeader['method'] | undefined =
    plain === STORED ? 'stored' : methodOfType(plain);
  if (method && (!named || method === named)) return { method, isFlagged };

  const found = method === 'stored' ? 'stored data' : (method ?? 'no known compression');
  const hex = type.toString(16).padStart(2, '0');
  const wanted = named && method ? `, not ${named}` : '';
  throw new FormatError('wrong-type', `its first byte, 0x${hex}, names ${found}${wanted}`);
}
