import { bytesOf } from '../bytes.ts';
import { FormatError } from '../errors.ts';
import { readHeader, type CompressionMethod } from './header.ts';
import { decodeLz11 } from './lz11-decode.ts';

export interface DecompressOptions {
  /** A stream that declares more bytes than this is refused. The default is 1 GiB. */
  readonly maxSize?: number;
}

type Decoder = (body: Uint8Array, size: number) => Uint8Array;

const DECODERS: Readonly<Record<CompressionMethod, Decoder>> = { lz11: decodeLz11 };

/**
 * Unpacks a stream by the method that its header names, ignoring whatever follows the data.
 *
 * @throws FormatError
 */
export function decompress(stream: Uint8Array, options: DecompressOptions = {}): Uint8Array {
  const { maxSize = 2 ** 30 } = options;
  const { method, size, length } = readHeader(stream);
  if (size > maxSize) {
    throw new FormatError('too-large', `it unpacks to ${size} bytes, over the limit of ${maxSize}`);
  }
  return DECODERS[method](bytesOf(stream).subarray(length), size);
}
