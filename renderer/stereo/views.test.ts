import { expect, it } from 'vitest';
import { picturesOf, withParallax } from './views.ts';

const grey = (...rows) => ({
  width: rows[0].length,
  height: rows.length,
  rgba: Uint8Array.from(rows.flat().flatMap((value) => [value, value, value, 255])),
});
const pair = { left: grey([1, 2, 3], [4, 5, 6]), right: grey([11, 12, 13], [14, 15, 16]) };

it('puts the left eye on the left, except for crossed eyes', () => {
  expect(picturesOf(pair, 'sideBySide')).toEqual([
    grey([1, 2, 3, 11, 12, 13], [4, 5, 6, 14, 15, 16]),
  ]);
  expect(picturesOf(pair, 'crossEyed')).toEqual([
    grey([11, 12, 13, 1, 2, 3], [14, 15, 16, 4, 5, 6]),
  ]);
});

it('lets a red lens see a green thing, and leaves the eyes untouched', () => {
  const green = () => ({ width: 1, height: 1, rgba: Uint8Array.of(0, 255, 0, 255) });
  const right = green();
  const [{ rgba }] = picturesOf({ left: green(), right }, 'anaglyph');
  expect([...rgba]).toEqual([149, 255, 0, 255]);
  expect(right).toEqual(green());
});

it('moves the left picture left for a positive parallax, and keeps what both eyes have', () => {
  expect(withParallax(pair, 0.5)).toEqual({
    left: grey([2, 3], [5, 6]),
    right: grey([11, 12], [14, 15]),
  });
  expect(withParallax(pair, -1)).toEqual({ left: grey([1], [4]), right: grey([13], [16]) });
  for (const absurd of [1.5, -400, NaN]) expect(withParallax(pair, absurd)).toBe(pair);
});
