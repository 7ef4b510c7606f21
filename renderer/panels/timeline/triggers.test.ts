import { expect, it } from 'vitest';
import { triggerSegments } from './triggers.ts';

const keys = [
  [10, true],
  [30, true],
  [100, false],
  [200, true],
].map(([frame, value]) => ({ frame, value, ease: 'step' }));

const bars = (loops, pitch) =>
  triggerSegments(keys, { name: 'Bell', frames: 60, loops }, pitch, 300).map(
    ({ from, to }) => `${from}-${to}`,
  );

it('draws a trigger as long as its sound plays', () => {
  expect(bars(false, 1)).toEqual(['10-30', '30-90', '200-260']);
  expect(bars(false, 4)).toEqual(['10-25', '30-45', '200-215']);
  expect(bars(true, 1)).toEqual(['10-30', '30-100', '200-300']);
});
