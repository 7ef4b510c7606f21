import { grown } from '../bytes.ts';

/** A header's size is believed up to this ratio. Beyond it, memory grows as data arrives. */
export const TRUSTED_RATIO = 8;
/** From this length on, native copies repay the cost of calling them. */
export const NATIVE_COPY_LENGTH = 96;

/** A longer `output`, with room for `end` bytes and in proportion to them, but not beyond `size`. */
export function withRoomFor(output: Uint8Array, end: number, size: number): Uint8Array {
  return grown(output, Math.min(size, end * 4));
}

export function copyMatch(bytes: Uint8Array, distance: number, start: number, end: number): void {
  if (end - start >= NATIVE_COPY_LENGTH) repeat(bytes, start - distance, start, end);
  else for (let at = start; at < end; at++) bytes[at] = bytes[at - distance]!;
}

/** Fills `start` to `end` with the bytes from `from` on, doubling them when the two overlap. */
export function repeat(bytes: Uint8Array, from: number, start: number, end: number): void {
  while (start < end) {
    const count = Math.min(start - from, end - start);
    bytes.copyWithin(start, from, from + count);
    start += count;
  }
}
