import { byteCount } from '../bytes.ts';
import { FormatError } from '../errors.ts';

export function truncated(missing: number): FormatError {
  return new FormatError('truncated', `it ends with ${byteCount(missing)} still to unpack`);
}

export function endsInTable(): FormatError {
  return new FormatError('truncated', 'it ends inside a Huffman table');
}

export function copiesFromOutside(): FormatError {
  return new FormatError('corrupt', 'it copies from before the start of its data');
}

export function checkSize(size: number, maxSize: number): void {
  if (size <= maxSize) return;
  throw new FormatError('too-large', `it unpacks to ${size} bytes, over the limit of ${maxSize}`);
}
