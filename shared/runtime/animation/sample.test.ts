import fc from 'fast-check';
import {
  AnimationClip,
  AnimationMixer,
  InterpolateDiscrete,
  InterpolateLinear,
  Object3D,
  Quaternion,
  QuaternionKeyframeTrack,
  VectorKeyframeTrack,
} from 'three';
import { expect, test } from 'vitest';
import { Scene } from '../scene.ts';
import { animated, clip, track } from '../testing/animated.ts';
import { sceneOf } from '../testing/scenes.ts';
import { Cursor, sampleTrack } from './sample.ts';

const number = fc.integer({ min: -99, max: 99 }).map((n) => (n + 0.5) / 10);
const vector = fc.tuple(number, number, number);
const rotation = fc
  .tuple(number, number, number, number)
  .map((parts) => new Quaternion(...parts).normalize().toArray());
const keysOf = (value) =>
  fc
    .uniqueArray(fc.tuple(fc.nat(40), value), { minLength: 1, selector: ([time]) => time })
    .map((keys) => keys.map(([time, parts]) => [time + 0.25, ...parts]).sort(([a], [b]) => a - b));
const randomClip = fc
  .tuple(keysOf(vector), keysOf(rotation), fc.constantFrom('linear', 'step'))
  .map(([positions, rotations, interpolation]) => [
    track(0, 'node.position', positions, interpolation),
    track(0, 'node.rotation', rotations, interpolation),
  ]);
const near = (numbers) => numbers.map((each) => expect.closeTo(each, 4));

function forThree(tracks) {
  const [position, quaternion] = tracks.map(({ times, values, interpolation }) => [
    times,
    values,
    interpolation === 'step' ? InterpolateDiscrete : InterpolateLinear,
  ]);
  return new AnimationClip('', 41.3, [
    new VectorKeyframeTrack('.position', ...position),
    new QuaternionKeyframeTrack('.quaternion', ...quaternion),
  ]);
}

test('looping, speed and a cross-fade match three.js’s mixer', () => {
  const trial = fc.tuple(randomClip, randomClip, fc.constantFrom(1, 0.5, 2), fc.nat(60));
  fc.assert(
    fc.property(trial, ([first, second, speed, switchAt]) => {
      const clips = [clip('A', 41.3, ...first), clip('B', 41.3, ...second)];
      const scene = new Scene(animated(sceneOf([{}]), clips, { speed }));
      const object = new Object3D();
      // Its seconds stand for frames.
      const mixer = new AnimationMixer(object);
      const [a, b] = [first, second].map((tracks) =>
        mixer.clipAction(forThree(tracks)).setEffectiveTimeScale(speed),
      );
      a.play();
      for (let frame = 0; frame < 90; frame++) {
        if (frame === switchAt) {
          scene.timeline.play('B', { fade: 0.25 });
          a.crossFadeTo(b.play(), 15, false);
        }
        scene.step();
        mixer.update(1);
        const { position, rotation } = scene.nodes[0];
        expect(
          Math.hypot(...object.position.toArray().map((x, c) => x - position[c])),
        ).toBeLessThan(1e-4);
        expect(
          object.quaternion
            .clone()
            .normalize()
            .angleTo(new Quaternion(...rotation)),
        ).toBeLessThan(1e-4);
      }
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('cubic keys give back the polynomial that they were taken from', () => {
  const value = (t) => t ** 3 / 64 - t ** 2 / 2 + t;
  const slope = (t) => (3 * t ** 2) / 64 - t + 1;
  const keys = [0, 4, 16, 18].map((t) => [t, slope(t), value(t), slope(t)]);
  const cubic = track(0, 'camera.twist', keys, 'cubic');
  const frames = [0, 1.5, 4, 9, 17.25];
  expect(frames.map((t) => sampleTrack(cubic, t)[0])).toEqual(near(frames.map(value)));
  expect([-3, 30].map((t) => sampleTrack(cubic, t)[0])).toEqual([value(0), value(18)]);
});

test('a cursor finds the right key wherever it was before', () => {
  const times = fc.array(fc.nat(12), { minLength: 1 }).map((all) => all.sort((a, b) => a - b));
  fc.assert(
    fc.property(times, fc.array(fc.integer({ min: -1, max: 13 })), (keyTimes, frames) => {
      const cursor = new Cursor(
        track(
          0,
          'camera.twist',
          keyTimes.map((time) => [time, 0]),
        ),
      );
      expect(frames.map((frame) => cursor.find({ frame }))).toEqual(
        frames.map((frame) =>
          Math.max(
            0,
            keyTimes.findLastIndex((time) => time <= frame),
          ),
        ),
      );
    }),
    { seed: 1 },
  );
});
