import { expect, test } from 'vitest';
import { distanceAtDepth, fogDelta, fogTable, fogValue } from './fog.ts';

const EVEN = { fog: 'linear', fogStart: 0, fogEnd: 129, fogDensity: 0 } as const;
const LENS = { projection: 'perspective', near: 1, far: 129, wScale: 0 } as const;

test('entries crowd near a perspective camera, unless its depth is W-scaled', () => {
  const middle = (lens) => distanceAtDepth({ ...LENS, ...lens }, 0.5);
  expect(middle({})).toBe(129 / 65);
  expect(middle({ wScale: 1 })).toBe(65);
  expect(middle({ wScale: 0.5 })).toBe(1);
  expect(middle({ projection: 'orthographic' })).toBe(65);
});

test('a word has the share that is left, and the step to the next', () => {
  const words = fogTable(EVEN, { ...LENS, wScale: 1 });
  expect(words).toHaveLength(128);
  // Entry 64 is 65 m away: 2047 × 64 / 129 is 1015.6, and the next is 1031.4.
  expect(words[64]).toBe((1016 << 13) | 15);
  expect(fogValue(words[127]!) + fogDelta(words[127]!)).toBeCloseTo(128 / 129, 3);
  expect(fogDelta(0x1fff)).toBe(-1 / 2047);
});

test('fog that is full where it starts is a wall', () => {
  const words = fogTable({ ...EVEN, fogStart: 65, fogEnd: 65 }, { ...LENS, wScale: 1 });
  expect([63, 64, 65].map((entry) => fogValue(words[entry]!))).toEqual([0, 0, 1]);
});
