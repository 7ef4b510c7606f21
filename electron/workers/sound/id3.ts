import { hasAt } from './text.ts';

const HEADER_BYTES = 10;
const HAS_FOOTER = 0x10;

/** Where the ID3v2 tags that start at `start` end. In a file that is cut, that is past its end. */
export function afterId3(bytes: Uint8Array, start = 0): number {
  let at = start;
  while (hasAt(bytes, at, 'ID3') && bytes[at + 3]! <= 4) {
    const size = bytes.subarray(at + 6, at + 10).reduce((sum, each) => sum * 128 + (each & 127), 0);
    at += size + HEADER_BYTES * (bytes[at + 5]! & HAS_FOOTER ? 2 : 1);
  }
  return at;
}
