import { joined } from '../bytes.ts';
import { FormatError } from '../errors.ts';
import { readHeader, writeHeader } from './header.ts';

/** Puts the header of stored data first, so that whoever unpacks both finds the data's size. */
export function withSizeHeader(bytes: Uint8Array): Uint8Array {
  return joined([writeHeader('stored', bytes.length, 'zero-size'), bytes]);
}

/** @throws FormatError unless a header is there, and gives the size of all that follows it. */
export function withoutSizeHeader(bytes: Uint8Array): Uint8Array {
  if (bytes[0] === 0) {
    const { size, length } = readHeader(bytes);
    if (length + size === bytes.length) return bytes.subarray(length);
  }
  throw new FormatError('wrong-type', 'its unpacked data does not start with a size header');
}
