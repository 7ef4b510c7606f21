import fc from 'fast-check';
import { MathUtils, Quaternion } from 'three';
import { expect, test } from 'vitest';
import { degreesToQuat } from '../../document/rotation.ts';
import { sampleTrack } from '../../runtime/animation/sample.ts';
import { bakeKeys, bakeTrack } from './bake.ts';
import { reduceTrack } from './reduce.ts';

const track = (interpolation, times, values) => ({
  member: 'light.range',
  interpolation,
  times: Float32Array.from(times),
  values: Float32Array.from(values),
});

test('baking gives a key on every frame, and on ends that lie between frames', () => {
  const baked = bakeTrack(track('linear', [0.5, 3.5], [0, 6]));
  expect([[...baked.times], [...baked.values]]).toEqual([
    [0.5, 1, 2, 3, 3.5],
    [0, 1, 3, 5, 6],
  ]);
});

test('only corners survive, and a still track keeps one key', () => {
  const tent = bakeTrack(track('linear', [0, 10, 30], [0, 5, 1]));
  expect([...reduceTrack(tent, 1e-5).times]).toEqual([0, 10, 30]);
  expect([...reduceTrack(track('linear', [0, 5, 9], [2, 2, 2]), 0).times]).toEqual([0]);
  expect([...reduceTrack(track('step', [0, 1, 2, 3], [1, 1, 0, 0]), 0).times]).toEqual([0, 2]);
});

test('two whole turns keep the keys that tell which way they go', () => {
  const spin = bakeKeys('node.rotation', 0, 120, (frame) => degreesToQuat([0, frame * 6, 0]));
  const reduced = reduceTrack(spin, 0.02);
  expect(reduced.times.length).toBeLessThan(10);
  for (let frame = 0; frame <= 120; frame += 2.5) {
    const wanted = new Quaternion(...degreesToQuat([0, frame * 6, 0]));
    const got = new Quaternion(...sampleTrack(reduced, frame)).normalize();
    expect(MathUtils.radToDeg(got.angleTo(wanted))).toBeLessThan(0.05);
  }
});

test('no frame strays past the tolerance', () => {
  const walks = fc.array(fc.integer({ min: -20, max: 20 }), {
    minLength: 2,
    maxLength: 900,
    size: 'max',
  });
  fc.assert(
    fc.property(walks, fc.integer({ min: 0, max: 30 }), (steps, tolerance) => {
      let sum = 0;
      const values = steps.map((step) => (sum += step));
      const reduced = reduceTrack(track('linear', values.keys(), values), tolerance);
      const errors = values.map((value, frame) => Math.abs(sampleTrack(reduced, frame)[0] - value));
      expect(Math.max(...errors)).toBeLessThanOrEqual(tolerance + 1e-6);
    }),
    { seed: 5, numRuns: 30 },
  );
});
