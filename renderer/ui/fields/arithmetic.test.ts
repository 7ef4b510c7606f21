import { expect, it } from 'vitest';
import { evaluate } from './arithmetic.ts';

it.each([
  ['360/8', 45],
  ['1,5', 1.5],
  [' .5 + 2 * (3 - 1) ', 4.5],
  ['10-2-3', 5],
  ['-2^2', -4],
  ['2^3^2', 512],
  ['2*PI', 2 * Math.PI],
  ['1e-3', 0.001],
  ['−3×2', -6],
  ['１２．５', 12.5],
])('reads %s', (text, value) => {
  expect(evaluate(text)).toBe(value);
});

it('allows the field’s own unit, and no other', () => {
  expect([evaluate('45°', '°'), evaluate('9.8 m/s²', 'm/s²'), evaluate('3 cm', 'm')]).toEqual([
    45,
    9.8,
    null,
  ]);
});

it.each(['', 'abc', '1 2', '(1', '1+', '1/0', '1,000.5', 'alert(1)'])('refuses “%s”', (text) => {
  expect(evaluate(text)).toBeNull();
});
