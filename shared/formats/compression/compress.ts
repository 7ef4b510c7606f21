import { alignUp } from '../bytes.ts';
import { writeHeader, type LongHeader } from './header.ts';
import { encodeLz11 } from './lz11-encode.ts';
import {
  checkMethod,
  type CompressionLevel,
  type CompressionMethod,
  type Encoder,
  type HeadedMethod,
} from './methods.ts';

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
}

const ENCODERS: Readonly<Partial<Record<HeadedMethod, Encoder>>> = {
  lz11: encodeLz11,
};

/**
 * A whole stream, padded to a multiple of four bytes. It can be longer than `bytes`, which are
 * then better stored as they are.
 */
export function compress(bytes: Uint8Array, options: CompressOptions): Uint8Array {
  const { method, level = 'best', vramSafe = true, longHeader = 'zero-size' } = options;
  checkMethod(method);
  if (method === 'blz') throw new RangeError('blz has no encoder');
  const encode = ENCODERS[method];
  if (!encode) throw new RangeError(`${method} has no encoder`);
  const header = writeHeader(method, bytes.length, longHeader);
  const body = encode(bytes, { level, vramSafe });
  const stream = new Uint8Array(alignUp(header.length + body.length, 4));
  stream.set(header);
  stream.set(body, header.length);
  return stream;
}
