import fc from 'fast-check';
import { Vector3 } from 'three';
import { expect, it } from 'vitest';
import { compileScene } from '../compile/compile.ts';
import { Scene } from '../runtime/scene.ts';
import { valuesForProjection } from './camera-values.ts';
import { createNode } from './document.ts';
import { aimCamera } from './edits/camera.ts';
import { changeValue } from './edits/values.ts';
import { LENS_VIEWS } from './lens.ts';
import { after, projectOf, vectors } from './testing/projects.ts';

const ORDERS = fc.constantFrom('XYZ', 'XZY', 'YXZ', 'YZX', 'ZXY', 'ZYX');
const closeTo = (numbers) => numbers.map((number) => expect.closeTo(number, 3));

const withCamera = (values) => projectOf({ nodes: { eye: createNode('camera', 'Eye', values) } });
const viewOf = (project) => new Scene(compileScene(project).data).camera.worldMatrix.elements;

it('keeps the runtime’s view through any switch of mode or rotation order', () => {
  const modes = fc.constantFrom('aim', 'lookAt', 'rotate');
  const cameras = fc.record({
    mode: modes,
    position: vectors(-9, 9),
    target: vectors(-9, 9),
    up: vectors(-1, 1),
    rotation: fc.oneof(
      vectors(-180, 180),
      fc.constantFrom([90, 30, 0], [-90, 0, 45], [10, 90, 20]),
    ),
    rotationOrder: ORDERS,
    twist: fc.integer({ min: -180, max: 180 }),
  });
  const rigs = fc.record({
    rotation: vectors(-180, 180),
    scale: fc.constantFrom([1, 1, 1], [2, 0.5, 3], [-1, 1, 1]),
  });
  const property = fc.property(cameras, rigs, modes, ORDERS, (camera, rig, mode, order) => {
    const start = projectOf({
      nodes: {
        rig: createNode('empty', 'Rig', rig),
        eye: createNode('camera', 'Eye', { ...camera, parent: 'rig' }),
      },
    });
    const switched = after(start, changeValue('eye', 'mode', mode));
    expect(viewOf(switched)).toEqual(closeTo(viewOf(start)));
    expect(viewOf(after(switched, changeValue('eye', 'rotationOrder', order)))).toEqual(
      closeTo(viewOf(start)),
    );
  });
  fc.assert(property, { seed: 3, numRuns: 400 });
});

it('keeps the size of things at the target through a switch of projection', () => {
  const start = withCamera({ position: [0, 0, 4], target: [0, 0, 0], fovy: 90 });
  const flat = after(start, changeValue('eye', 'projection', 'orthographic'));
  expect(flat.nodes.get('eye').height).toBe(8);
  const back = after(
    flat,
    changeValue('eye', 'height', 8 / Math.sqrt(3)),
    changeValue('eye', 'projection', 'perspective'),
  );
  expect(back.nodes.get('eye').fovy).toBe(60);
});

it('turns about the parent’s axes in the chosen order', () => {
  const backOf = (rotationOrder) =>
    viewOf(withCamera({ mode: 'rotate', rotation: [90, 90, 0], rotationOrder })).slice(8, 11);
  expect([backOf('XYZ'), backOf('YXZ')]).toEqual([closeTo([0, -1, 0]), closeTo([1, 0, 0])]);
});

it('reads and writes the field of view as horizontal or as a focal length', () => {
  // A 50 mm lens on 36 × 24 mm film sees 39.6° by 27°.
  const camera = createNode('camera', 'Eye', { frame: 'resolution', resolution: [900, 600] });
  const fovy = LENS_VIEWS.focalLength.write(50, camera);
  expect(fovy).toBeCloseTo(26.99, 2);
  expect(LENS_VIEWS.fovx.read({ ...camera, fovy })).toBeCloseTo(39.6, 2);
  expect(
    LENS_VIEWS.focalLength.read({ ...camera, fovy: LENS_VIEWS.fovx.write(90, camera) }),
  ).toBeCloseTo(18);
});

it('ships the aspect of the resolution that it follows, and keeps that when it stops following', () => {
  const following = after(withCamera({}), changeValue('eye', 'frame', 'bottom'));
  for (const project of [following, after(following, changeValue('eye', 'frame', 'ratio'))]) {
    expect(compileScene(project).data.cameras[0].aspect).toBeCloseTo(4 / 3);
  }
});

it('keeps a W scale fitted to the near plane, and leaves any other alone', () => {
  const afterNear = (wScale) =>
    after(withCamera({ near: 0.1, wScale }), changeValue('eye', 'near', 0.5)).nodes.get('eye')
      .wScale;
  expect([10, 3, 0].map(afterNear)).toEqual([2, 3, 0]);
});

it.each(['aim', 'lookAt', 'rotate'])(
  'aims a %s camera at a point of the scene from inside a moved parent',
  (mode) => {
    const rig = createNode('empty', 'Rig', {
      position: [5, 0, 0],
      rotation: [0, 90, 0],
      scale: [2, 2, 2],
    });
    const start = projectOf({
      nodes: { rig, eye: createNode('camera', 'Eye', { mode, parent: 'rig' }) },
    });
    const view = viewOf(after(start, aimCamera('eye', { target: new Vector3(5, 3, 4) })));
    expect(view.slice(8, 15)).toEqual(closeTo([0, -0.6, -0.8, 0, 5, 0, 0]));
  },
);

it('keeps a W scale filling the depth buffer in the other projection', () => {
  const camera = createNode('camera', 'Eye', { near: 0.25, wScale: 4 });
  expect(valuesForProjection(camera, 'orthographic').wScale).toBe(1);
  expect(valuesForProjection({ ...camera, wScale: 1 }, 'perspective').wScale).toBe(4);
});
