import fc from 'fast-check';
import { expect, it } from 'vitest';
import { asFloat, packFloat, unpackFloat } from './floats.ts';

it.each([
  [1, 16, 0x3c00],
  [-2, 16, 0xc000],
  [0.333251953125, 16, 0x3555],
  [65_504, 16, 0x7bff],
  [2 ** -14, 16, 0x0400],
  [1, 20, 0x3_f000],
  [-0.75, 20, 0xb_e800],
  [1, 24, 0x3f_0000],
  [-1, 24, 0xbf_0000],
  [200, 24, 0x46_9000],
] as const)('holds %d in %i bits', (value, bits, word) => {
  expect(packFloat(value, bits)).toBe(word);
  expect(unpackFloat(word, bits)).toBe(value);
});

it('never makes a word that could hang the device', () => {
  const values = [NaN, -0, 2 ** -15, 1e5, Infinity, -1e300];
  expect(values.map((value) => packFloat(value, 16))).toEqual([0, 0, 0, 0x7bff, 0x7bff, 0xfbff]);
});

it.each([
  [16, 10],
  [20, 12],
  [24, 16],
] as const)('cuts a %i-bit float towards zero, by less than a step', (bits, mantissa) => {
  const property = fc.property(fc.float({ min: 2 ** -14, max: 65_504, noNaN: true }), (value) => {
    const held = asFloat(value, bits);
    expect(held).toBeLessThanOrEqual(value);
    expect(value - held).toBeLessThan(value * 2 ** -mantissa);
    expect(asFloat(-value, bits)).toBe(-held);
    expect(asFloat(held, bits)).toBe(held);
  });
  fc.assert(property, { seed: 1 });
});
