import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import { expectClose } from './testing/close-to.ts';
import { evaluate } from './testing/evaluate.ts';
import { FbxBuilder, integers } from './testing/fbx-builder.ts';
import { record } from './testing/write-fbx.ts';

function take(values = {}, first = 0, last = 60) {
  const fbx = new FbxBuilder();
  const box = fbx.model('Box', values);
  const sample = (member, frames, name = 'Box') => {
    const model = fbx.read();
    return frames.map((frame) =>
      evaluate(model, model.clips[0], frame).valueOf(model.node(name), member),
    );
  };
  return { fbx, box, sample, ...fbx.stack('Take', first, last) };
}

const [HOLD, JUMP, LINEAR, USER, AUTO, EASED, TCB] = [2, 0x102, 4, 0x408, 0x108, 0x6108, 0x208];
/** Both handles reach all the way across, so time is 3t(1-t)² + t³ and the value 3t²(1-t) + t³. */
const LONG_HANDLES = {
  flags: USER | 0x300_0000,
  data: [0, 0, new Float32Array(Uint32Array.of(9999 * 0x10001).buffer)[0], 0],
};

test.each([
  ['constant', { flags: HOLD }, { 0: 0, 31.9: 0, 32: 8 }],
  ['constant next', { flags: JUMP }, { 0: 0, 0.1: 8, 32: 8 }],
  ['linear', { flags: LINEAR }, { 8: 2, 16: 4, 60: 8 }],
  [
    'cubic, with slopes per second',
    { flags: USER, data: [60, -30, 0, 0] },
    { 16: 4 + (32 * 1.5) / 8 },
  ],
  ['weighted', LONG_HANDLES, { 14: 1.25, 18: 6.75 }],
  ['automatic and clamped', { flags: EASED }, { 8: 1.25, 16: 4 }],
  ['automatic', { flags: AUTO }, { 8: 2 }],
  ['fully tense', { flags: TCB, data: [1, 0, 0, 0] }, { 8: 1.25 }],
  ...Object.entries({ R: 2, A: 10, M: 6, K: 10 }).map(([type, value]) => [
    `extended by ${type}`,
    { more: [record('Post-Extrapolation', record('Type', type), record('Repetition', -1))] },
    { 40: value },
  ]),
])('keys that are %s', (_, attributes, wanted) => {
  const { fbx, box, layer, sample } = take({ 'Lcl Translation': [0, 7, 0] });
  fbx.curve(layer, box, 'Lcl Translation', 'X', { 0: 0, 32: 8 }, attributes);
  const sampled = sample('node.position', Object.keys(wanted).map(Number));
  expectClose(
    sampled.flat(),
    Object.values(wanted).flatMap((x) => [x, 7, 0]),
    3,
  );
});

test('an automatic key arrives at a stated slope', () => {
  const { fbx, box, layer, sample } = take();
  const attributes = [integers('KeyAttrFlags', [EASED, USER]), integers('KeyAttrRefCount', [1, 1])];
  const data = [0, -30, 0, 0];
  fbx.curve(layer, box, 'Lcl Translation', 'X', { 0: 0, 32: 8 }, { data, more: attributes });
  expectClose(sample('node.position', [16])[0], [6, 0, 0], 3);
});

test.each([{ flags: USER | 0x1000_0000 }, { flags: AUTO, data: [50, 0, 0, 0] }])(
  '%j is approximated',
  (attributes) => {
    const { fbx, box, layer } = take();
    fbx.curve(layer, box, 'Lcl Translation', 'X', { 0: 0, 32: 8 }, attributes);
    expect(fbx.read().warnings).toEqual([
      expect.stringMatching(/^The velocity and automatic bias/),
    ]);
  },
);

test('a clip is its stack’s span, keeps only the keys it needs, and an empty take makes none', () => {
  const { fbx, box, layer } = take({}, 30, 90);
  fbx.curve(layer, box, 'Lcl Scaling', 'Y', { 0: 0, 120: 12 });
  fbx.stack('Take 001', 0, 100);
  const { clips } = fbx.read();
  expect(clips).toMatchObject([{ name: 'Take', frames: 60, tracks: [{ member: 'node.scale' }] }]);
  expect([...clips[0].tracks[0].times, ...clips[0].tracks[0].values]).toEqual([
    0, 60, 1, 3, 1, 1, 9, 1,
  ]);
});

test('two whole turns between two keys go round the pivot', () => {
  const { fbx, box, layer } = take({ RotationPivot: [1, 0, 0] });
  fbx.curve(layer, box, 'Lcl Rotation', 'Z', { 0: 0, 60: 720 });
  const model = fbx.read();
  for (let frame = 0; frame <= 60; frame += 7) {
    const world = evaluate(model, model.clips[0], frame).worlds.get(model.nodes[0]);
    const angle = (frame / 15) * Math.PI;
    expectClose(
      new Vector3(2, 0, 0).applyMatrix4(world),
      [1 + Math.cos(angle), Math.sin(angle), 0],
      3,
    );
  }
});

test('a joint escapes a scale that is uneven only in a clip', () => {
  const { fbx, box, layer } = take();
  fbx.model(
    'Joint',
    { InheritType: 2, 'Lcl Translation': [1, 0, 0], 'Lcl Rotation': [0, 0, 90] },
    box,
  );
  fbx.curve(layer, box, 'Lcl Scaling', 'X', { 0: 1, 60: 3 });
  const model = fbx.read();
  const world = evaluate(model, model.clips[0], 30).worlds.get(model.node('Joint'));
  expectClose(new Vector3(1, 1, 0).applyMatrix4(world), [1, 1, 0]);
});

test.each([
  [{ BlendMode: 0, Weight: 50 }, 7],
  [{ BlendMode: 1, Weight: 50 }, 5],
  [{ BlendMode: 1 }, 6],
  [{ Mute: 1 }, 4],
])('a second layer with %j', (values, x) => {
  const { fbx, box, stack, layer, sample } = take();
  fbx.curve(layer, box, 'Lcl Translation', 'X', { 0: 4 });
  fbx.curve(
    fbx.connect(fbx.add('AnimationLayer', '', '', values), stack),
    box,
    'Lcl Translation',
    'X',
    { 0: 6 },
  );
  expect(sample('node.position', [0])).toEqual([[x, 0, 0]]);
});

test('visibility, blend shapes, cameras and lights move, and materials are named', () => {
  const { fbx, box, layer, sample } = take();
  const deformer = fbx.connect(fbx.add('Deformer', '', 'BlendShape'), fbx.mesh(box));
  const channel = fbx.connect(fbx.add('Deformer', 'Smile', 'BlendShapeChannel'), deformer);
  fbx.connect(fbx.add('Geometry', 'Smile', 'Shape'), channel);
  const camera = fbx.attribute(fbx.model('Eye'), 'Camera', { ApertureMode: 3, FilmHeight: 1 });
  const light = fbx.attribute(fbx.model('Lamp'), 'Light');
  fbx.curve(layer, box, 'Visibility', 'Visibility', { 0: 1, 20: 0 }, { flags: HOLD });
  fbx.curve(layer, channel, 'DeformPercent', 'DeformPercent', { 0: 0, 60: 100 });
  fbx.curve(layer, camera, 'FocalLength', 'FocalLength', { 0: 2.7, 60: 22.7 });
  fbx.curve(layer, light, 'Intensity', 'Intensity', { 0: 100, 60: 0 });
  fbx.curve(layer, light, 'Color', 'Z', { 0: 1, 60: 0 });
  fbx.curve(layer, fbx.material(box, 'Paint'), 'DiffuseColor', 'X', { 0: 1, 60: 0 });

  expect(sample('node.visible', [19.9, 20])).toEqual([[1], [0]]);
  expectClose(sample('node.morphWeights', [15])[0], [0.25]);
  expectClose(sample('camera.fovy', [30], 'Eye')[0], [90], 2);
  expectClose(sample('light.intensity', [30], 'Lamp')[0], [0.5]);
  expectClose(sample('light.color', [30], 'Lamp')[0], [1, 1, 0.5]);
  expect(fbx.read().warnings).toEqual(['This animation is dropped: "DiffuseColor" of "Paint".']);
});
