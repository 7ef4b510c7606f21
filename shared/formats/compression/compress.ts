import { alignUp } from '../bytes.ts';
import { encodeBlz } from './blz-encode.ts';
import { encodeDiff8, encodeDiff16 } from './diff-encode.ts';
import { writeHeader, type LongHeader, type StreamHeader } from './header.ts';
import { encodeHuff4, encodeHuff8 } from './huff-encode.ts';
import { encodeLh } from './lh-encode.ts';
import { encodeLrc } from './lrc-encode.ts';
import { encodeLz10, encodeLz11 } from './lz-encode.ts';
import {
  checkChoice,
  COMPRESSION_METHODS,
  type CompressionLevel,
  type CompressionMethod,
  type Encoder,
  type HeadedMethod,
  type Progress,
} from './methods.ts';
import { encodeRle } from './rle-encode.ts';

export interface CompressOptions {
  readonly method: CompressionMethod;
  /** The default is `best`. */
  readonly level?: CompressionLevel;
  /** Whether lz10 and lz11 avoid what breaks in video memory. The default is true. */
  readonly vramSafe?: boolean;
  /** How to write a size of 16 MiB or more. The default is `zero-size`. */
  readonly longHeader?: LongHeader;
  /** How many bytes at the start blz must leave as they are. The default is 0. */
  readonly rawPrefix?: number;
  /** Called now and then during a long search for matches. */
  readonly onProgress?: Progress;
}

const ENCODERS: Readonly<Record<HeadedMethod, Encoder>> = {
  diff8: encodeDiff8,
  diff16: encodeDiff16,
  rle: encodeRle,
  lz10: encodeLz10,
  lz11: encodeLz11,
  huff4: encodeHuff4,
  huff8: encodeHuff8,
  lh: encodeLh,
  lrc: encodeLrc,
};

/**
 * A whole stream, padded to a multiple of four bytes. It can be longer than `bytes`, which are
 * then better stored as they are.
 */
export function compress(bytes: Uint8Array, options: CompressOptions): Uint8Array {
  const { method, level = 'best', vramSafe = true, longHeader = 'zero-size' } = options;
  const { rawPrefix = 0, onProgress } = options;
  checkChoice(method, COMPRESSION_METHODS);
  checkChoice(level, ['best', 'fast']);
  checkChoice(longHeader, ['zero-size', 'flagged']);
  if (!Number.isInteger(rawPrefix) || rawPrefix < 0) {
    throw new RangeError(`A raw prefix is a count of bytes, not ${rawPrefix}`);
  }
  if (method === 'blz') return encodeBlz(bytes, level, rawPrefix, onProgress);

  const body = ENCODERS[method](bytes, { level, vramSafe, onProgress });
  return frame(method, bytes.length, body, longHeader);
}

/** Puts the header before a body, and pads it. `size` is that of the unpacked data. */
export function frame(
  method: StreamHeader['method'],
  size: number,
  body: Uint8Array,
  longHeader: LongHeader,
): Uint8Array {
  const header = writeHeader(method, size, longHeader);
  const stream = new Uint8Array(alignUp(header.length + body.length, 4));
  stream.set(header);
  stream.set(body, header.length);
  return stream;
}
