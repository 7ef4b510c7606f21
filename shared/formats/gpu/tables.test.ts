import { expect, it } from 'vitest';
import {
  distanceTable,
  entryDelta,
  entryValue,
  packTable,
  powerTable,
  spotTable,
} from './tables.ts';

function read(words, input, signed = false) {
  const place = input * (signed ? 128 : 256);
  const step = Math.min(Math.floor(place), signed ? 127 : 255);
  return entryValue(words[step & 255]) + entryDelta(words[step & 255]) * (place - step);
}

it('packs a value, then the size and sign of its step', () => {
  const words = packTable((input) => (input === 0.5 ? 1 : 0.2), false);
  // 0.2 is 819 of 4095, and 0.8 is 1638 of 2047.
  expect([...words.subarray(126, 129)]).toEqual([
    819,
    819 | (1638 << 12),
    4095 | (1638 << 12) | (1 << 23),
  ]);
});

it('keeps negative inputs in the upper half, and steps from the last of them to 0', () => {
  const words = packTable((input) => (input + 1) / 2, true);
  expect([0, 127, 128, 255].map((at) => words[at] & 4095)).toEqual([2048, 4079, 0, 2032]);
  expect(new Set(words.map((word) => word >>> 12))).toEqual(new Set([8]));
});

it('holds whatever it is given between 0 and 1', () => {
  const tables = [-3, NaN, 7, Infinity].map((value) => [...new Set(packTable(() => value, false))]);
  expect(tables).toEqual([[0], [0], [4095], [4095]]);
});

it.each([false, true])('follows a power to its peak, with signed %s', (signed) => {
  const words = powerTable(10, signed);
  for (const input of [0, 0.3, 0.77, 0.95, 1]) {
    expect(read(words, input, signed)).toBeCloseTo(input ** 10, 2);
  }
  if (signed) expect(read(words, -0.9, true)).toBe(0);
});

it('is full inside a hotspot, and dark outside the falloff', () => {
  const at = (words, degrees) => read(words, Math.cos((degrees * Math.PI) / 180));
  const soft = spotTable(30, 60);
  expect([0, 29, 61, 90].map((angle) => at(soft, angle))).toEqual([1, 1, 0, 0]);
  expect(read(soft, (Math.sqrt(0.75) + 0.5) / 2)).toBeCloseTo(0.5, 3);
  expect([44, 46].map((angle) => at(spotTable(45, 45), angle))).toEqual([1, 0]);
});

it.each([
  ['smooth', 0.25],
  ['linear', 0.5],
  ['inverseSquare', 0.9375 / 7.25],
] as const)('fades a %s light out at its range', (falloff, halfWay) => {
  const words = distanceTable(falloff);
  expect(read(words, 0)).toBe(1);
  expect(read(words, 0.5)).toBeCloseTo(halfWay, 3);
  expect(read(words, 1)).toBeCloseTo(0, 3);
  expect(read(distanceTable(falloff, 3), 0.5)).toBeCloseTo(Math.min(3 * halfWay, 1), 3);
});
