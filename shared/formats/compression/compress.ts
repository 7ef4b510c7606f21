import { alignUp } from '../bytes.ts';
import { writeHeader, type CompressionMethod, type LongHeader } from './header.ts';
import { encodeLz11 } from './lz11-encode.ts';

export interface CompressOptions {
  readonly method: CompressionMethod;
  /** How to write a size of 16 MiB or more. The default is `zero-size`. */
  readonly longHeader?: LongHeader;
}

const ENCODERS: Readonly<Record<CompressionMethod, (bytes: Uint8Array) => Uint8Array>> = {
  lz11: encodeLz11,
};

/**
 * The smallest stream of this method that is safe to unpack into video memory, with its header,
 * padded with zeros to a multiple of four bytes.
 */
export function compress(bytes: Uint8Array, options: CompressOptions): Uint8Array {
  const { method, longHeader = 'zero-size' } = options;
  if (!Object.hasOwn(ENCODERS, method)) {
    throw new RangeError(`"${method}" is not one of ${Object.keys(ENCODERS).join(', ')}`);
  }
  const header = writeHeader(method, bytes.length, longHeader);
  const body = ENCODERS[method](bytes);
  const stream = new Uint8Array(alignUp(header.length + body.length, 4));
  stream.set(header);
  stream.set(body, header.length);
  return stream;
}
