import { expect, it } from 'vitest';
import { smallestOf } from './smallest.ts';

const sized = (sizes) =>
  Object.fromEntries(Object.entries(sizes).map(([method, bytes]) => [method, { bytes }]));
const LIBCTRU = { rle: 90, lz10: 40, lz11: 40, huff8: 60 };

it("waits for the target's methods, and for no others", () => {
  expect(smallestOf(sized({ ...LIBCTRU, huff4: 8 }), 'libctru', 100)).toBe('lz11');
  expect(smallestOf(sized(LIBCTRU), 'bios', 100)).toBeUndefined();
});

it('marks nothing when no method shrinks the file', () => {
  expect(smallestOf(sized(LIBCTRU), 'libctru', 40)).toBeNull();
});
