import { FormatError } from '../errors.ts';
import { isWholePackage } from '../package/container.ts';
import { readFooter } from './blz-footer.ts';
import { decompress } from './decompress.ts';
import { readHeader } from './header.ts';
import { readersOf, type Reader, type StreamMethod } from './readers.ts';

export interface StreamDescription {
  readonly method: StreamMethod;
  readonly packedBytes: number;
  readonly unpackedBytes: number;
  readonly readers: readonly Reader[];
}

/** More than padding to 32 bytes and the spare words that some encoders end with. */
const SLACK = 48;
const EMPTY_LENGTH = 8;

/**
 * What stream the bytes are, or `null`. One type byte proves nothing, as text may start with rle's
 * `0`. So they must unpack, and the stream must end where they do.
 */
export function describeStream(bytes: Uint8Array): StreamDescription | null {
  return unlessRefused(() => describeHeaded(bytes)) ?? unlessRefused(() => describeBlz(bytes));
}

function describeHeaded(bytes: Uint8Array): StreamDescription | null {
  const { method, size } = readHeader(bytes);
  decompress(bytes);
  const shortened = bytes.subarray(0, Math.max(0, bytes.length - SLACK));
  if (unlessRefused(() => decompress(shortened))) return null;
  // Any file may start with a few zeros, which read as a size of zero.
  if (size === 0 && method === 'stored' && bytes.length !== EMPTY_LENGTH) return null;
  const readers = readersOf(method, size, bytes[0]! & 0x80 ? 'flagged' : 'zero-size');
  return { method, packedBytes: bytes.length, unpackedBytes: size, readers };
}

function describeBlz(bytes: Uint8Array): StreamDescription | null {
  // Its last section may be blz, and all before that would pass for a raw prefix.
  if (isWholePackage(bytes)) return null;
  const { end, size } = readFooter(bytes);
  // Other tools mark stored data with four zeros, and countless files end that way.
  if (end === bytes.length - 4) return null;
  decompress(bytes, { method: 'blz' });
  return { method: 'blz', packedBytes: bytes.length, unpackedBytes: size, readers: [] };
}

function unlessRefused<Value>(read: () => Value): Value | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormatError) return null;
    throw error;
  }
}
