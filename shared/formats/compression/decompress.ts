import { bytesOf } from '../bytes.ts';
import { FormatError } from '../errors.ts';
import { decodeBlz } from './blz-decode.ts';
import { checkSize } from './decode-errors.ts';
import { decodeDiff8, decodeDiff16, decodeStored } from './diff-decode.ts';
import { readHeader, type StreamHeader } from './header.ts';
import { decodeHuff4, decodeHuff8 } from './huff-decode.ts';
import { decodeLh } from './lh-decode.ts';
import { decodeLrc } from './lrc-decode.ts';
import { decodeLz10, decodeLz11 } from './lz-decode.ts';
import {
  checkChoice,
  COMPRESSION_METHODS,
  type CompressionMethod,
  type Decoder,
} from './methods.ts';
import { decodeRle } from './rle-decode.ts';

export interface DecompressOptions {
  /** The default is the method that the header names. blz has none, so it must be named here. */
  readonly method?: CompressionMethod;
  /** A stream that declares more bytes than this is refused. The default is 1 GiB. */
  readonly maxSize?: number;
}

const MAX_PADDING = 31;

const DECODERS: Readonly<Record<StreamHeader['method'], Decoder>> = {
  stored: decodeStored,
  diff8: decodeDiff8,
  diff16: decodeDiff16,
  rle: decodeRle,
  lz10: decodeLz10,
  lz11: decodeLz11,
  huff4: decodeHuff4,
  huff8: decodeHuff8,
  lh: decodeLh,
  lrc: decodeLrc,
};

/**
 * Unpacks a stream, ignoring whatever follows the data.
 *
 * @throws FormatError
 */
export function decompress(stream: Uint8Array, options: DecompressOptions = {}): Uint8Array {
  const { method: named, maxSize = 2 ** 30 } = options;
  if (named !== undefined) checkChoice(named, COMPRESSION_METHODS);
  if (named === 'blz') return decodeBlz(stream, maxSize);
  const { method, size, length } = readHeader(stream, named);
  // Many kinds of file start with a zero, so stored data must prove itself by its length.
  if (method === 'stored' && stream.length - length - size > MAX_PADDING) {
    throw new FormatError('wrong-type', 'it starts like stored data, but is too long for that');
  }
  checkSize(size, maxSize);
  if (size === 0) return new Uint8Array();
  return DECODERS[method](bytesOf(stream).subarray(length), size);
}
