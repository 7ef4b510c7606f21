import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emitterSchema } from '../schema/emitter/emitter.ts';
import { lightSchema } from '../schema/light.ts';
import { channelsAt, valueAt } from './curve.ts';

const key = (frame, value, ease, more = {}) => ({ frame, value, ease, ...more });
const at = (keys, ...frames) => frames.map((frame) => channelsAt(keys, frame)[0]);
const close = (...values) => values.map((value) => expect.closeTo(value, 5));

test('each stretch of a mixed track keeps its own ease, and the ends hold', () => {
  const keys = [key(10, 0, 'linear'), key(20, 4, 'step'), key(30, 8, 'cubic'), key(40, 0, 'step')];
  // From the peak to the end both slopes are level, which is 1 - 3t² + 2t³.
  expect(at(keys, 0, 12.5, 20, 29.99, 30, 32.5, 35, 99)).toEqual(close(0, 1, 4, 4, 8, 6.75, 4, 0));
});

test('slopes that the artist set are per frame', () => {
  // t² from 0 to 10.
  const keys = [key(0, 0, 'cubic', { slopeOut: [0] }), key(10, 100, 'cubic', { slopeIn: [20] })];
  expect(at(keys, 3, 7)).toEqual(close(9, 49));
});

test('smooth keys never overshoot their neighbours', () => {
  const steps = fc.array(
    fc.tuple(fc.integer({ min: 1, max: 30 }), fc.integer({ min: -99, max: 99 })),
    { minLength: 2 },
  );
  fc.assert(
    fc.property(steps, (list) => {
      let frame = 0;
      const keys = list.map(([gap, value]) => key((frame += gap), value, 'cubic'));
      keys.slice(1).forEach((to, index) => {
        const from = keys[index];
        for (const share of [0.1, 0.3, 0.7, 0.9]) {
          const [value] = at(keys, from.frame + share * (to.frame - from.frame));
          expect(value).toBeGreaterThanOrEqual(Math.min(from.value, to.value) - 1e-3);
          expect(value).toBeLessThanOrEqual(Math.max(from.value, to.value) + 1e-3);
        }
      });
    }),
    { seed: 5 },
  );
});

test('a value is one that its property can hold', () => {
  const fade = [key(0, '#000000', 'linear'), key(4, '#ff8000', 'linear')];
  expect(valueAt(lightSchema.color, fade, 1)).toBe('#402000');
  const dip = [key(0, 0, 'cubic', { slopeOut: [-1] }), key(10, 0, 'cubic')];
  expect(valueAt(lightSchema.intensity, dip, 3)).toBe(0);
  const crossing = [key(0, [1, 1], 'cubic', { slopeOut: [1, -1] }), key(10, [1, 1], 'cubic')];
  const [least, most] = valueAt(emitterSchema.speed, crossing, 3);
  expect(most).toBe(least);
});
