import { expect, it } from 'vitest';
import { refusalOf } from '../testing/expectations.ts';
import { readPackage } from './read.ts';
import { validateScene } from './sections.ts';
import { buildScene } from './testing/builders.ts';
import { everyRecordScene } from './testing/every-record.ts';
import { writePackage } from './write.ts';

const scene = everyRecordScene();
const floats = (...values) => new Float32Array(values);
const change = (list, at, values) => ({
  [list]: scene[list].with(at, { ...scene[list][at], ...values }),
});
const deformed = scene.geometries[2];
const geometry = (values) => change('geometries', 2, values);
const stream = (name, values) =>
  geometry({
    streams: deformed.streams.map((each) => (each.attribute === name ? { ...each, values } : each)),
  });
const bytes = (...last) => Uint8Array.of(...[1, 2, 3].flatMap(() => [0, 0, 0, 0]), ...last);
const [scaling] = scene.clips[0].tracks;
const track = (values, clip = 0) => change('clips', clip, { tracks: [{ ...scaling, ...values }] });
const place = (member, ...values) =>
  track({ target: 1, member, interpolation: 'step', values: floats(...values) }, 2);
const refusal = (values) => refusalOf(() => validateScene({ ...scene, ...values }));

it.each([
  ['geometries[2] needs all of bones', geometry({ palette: new Uint16Array() })],
  ['geometries[0] needs all of bones', change('geometries', 0, { palette: Uint16Array.of(0) })],
  ['geometries[2] has 65 joints in its palette', geometry({ palette: new Uint16Array(65) })],
  ['geometries[2] has bones or weights that are not', stream('bones', new Float32Array(16))],
  ['geometries[2] has bone 2 at vertex 3', stream('bones', bytes(0, 0, 0, 2))],
  [
    'geometries[2] has weights that add up to 0 at vertex 0',
    stream('weights', bytes(100, 0, 0, 0)),
  ],
  [
    'geometries[2].morphs[0].normals has 3 values',
    geometry({ morphs: [{ positions: floats(), normals: floats(1, 2, 3) }] }),
  ],
  [
    'meshes[2] has parts with 2 morph targets and with 1',
    change('geometries', 0, { morphs: deformed.morphs.slice(1) }),
  ],
  [
    'nodes[4] has a mesh that uses joint 3 of a skin of 3',
    geometry({ palette: Uint16Array.of(3, 0) }),
  ],
  ['nodes[4].skin is 1', change('nodes', 4, { skin: 1 })],
  ['skins[0] has 48 inverse bind values', change('skins', 0, { joints: [0, 1, 2, 3] })],
  ['skins[0].joints[2] is 5', change('skins', 0, { joints: [0, 1, 5] })],
  ['clips[0].tracks[0] has no keys', track({ times: floats(), values: floats() })],
  ['clips[0].tracks[0].times[1] is earlier', track({ times: floats(2, 1) })],
  ['clips[0].tracks[0].times[1] is Infinity', track({ times: floats(2, Infinity) })],
  ['clips[0].tracks[0].values[0] is NaN', track({ values: floats(NaN, 0, 0, 0, 0, 0) })],
  ['clips[0].tracks[0] has 6 values, but its keys need 8', track({ member: 'node.rotation' })],
  ['clips[0].tracks[0] has 6 values, but its keys need 18', track({ interpolation: 'cubic' })],
  ['clips[2].tracks[0] has 3 values', place('node.morphWeights', 0, 0, 0)],
  ['clips[2].tracks[0] has 0 values', place('node.morphWeights')],
  ['clips[0].tracks[0] is linear, but', track({ member: 'scene.camera', values: floats(0, 1) })],
  ['clips[2].tracks[0].values[1] is 3, but the number of cameras', place('scene.camera', 0, 3)],
  ['clips[2].tracks[0].values[0] is 0.5, not a place', place('scene.camera', 0.5, 1)],
  ['clips[2].tracks[0].values[0] is -1, not a place', place('animator.clip', -1, 1)],
  ['animators[1] switches an animator to clip 2 of its 2', place('animator.clip', 0, 2)],
  ['animators[0] has 3 targets, but clip 0 drives target 3', track({ target: 3 })],
  ['animators[0].playing[0] is 2', change('animators', 0, { playing: [2] })],
  ['animators[0] plays a clip twice', change('animators', 0, { playing: [0, 0] })],
  ['animators[0].clips[1] is 3', change('animators', 0, { clips: [0, 3] })],
])('finds that its %s', (cause, values) => {
  expect(refusal(values)?.message).toContain(`its ${cause}`);
});

it('lets a skinned mesh go without a skin', () => {
  expect(refusal(change('nodes', 4, { skin: -1 }))).toBeUndefined();
});

it.each([
  [
    'numbers in its tracks',
    change('clips', 0, {
      tracks: Array(300).fill({ ...scaling, times: new Float32Array(2 ** 20) }),
    }),
  ],
  [
    'morphed vertices',
    geometry({ vertexCount: 65_535, morphs: Array(1025).fill(deformed.morphs[0]) }),
  ],
  [
    'tracks that play at once',
    {
      ...change('clips', 0, { tracks: Array(2000).fill(scaling) }),
      animators: Array(1001).fill(scene.animators[0]),
    },
  ],
])('limits the %s, which cost a file little', (unit, values) => {
  expect(refusal(values)).toMatchObject({
    code: 'too-large',
    message: expect.stringContaining(unit),
  });
});

it('stores equal times and values once, unpadded, and reads them once', () => {
  const clipsOf = (length) => {
    const tracks = Array.from({ length }, () => structuredClone(scaling));
    return buildScene({ clips: [{ name: '', frames: 1, tracks }] });
  };
  const [one, many] = [1, 101].map((length) => writePackage(clipsOf(length)));
  expect(many.length - one.length).toBe(100 * 28);
  const { tracks } = readPackage(many).clips[0];
  expect(new Set(tracks.flatMap(({ times, values }) => [times, values]))).toEqual(
    new Set([scaling.times, scaling.values]),
  );
});
