import fc from 'fast-check';
import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import { Scene } from './scene.ts';
import { expectClose } from './testing/close.ts';
import { anyCamera, anyScreen, between, cameraOf, rowsOf } from './testing/optics.ts';
import { sceneOf, turn } from './testing/scenes.ts';

const SPACES = ['model', 'world', 'camera', 'clip', 'window'] as const;

test('one point, in every space, converts to itself in every other', () => {
  const scene = new Scene(
    sceneOf([
      { position: [1, 0, 0], rotation: turn([0, 0, 1], 90), scale: [2, 2, 2] },
      { position: [0, 0, 4], camera: { aspect: 2, near: 1, far: 5 } },
    ]),
  );
  const points = {
    model: [0.5, -0.5, 1],
    world: [2, 1, 2],
    camera: [2, 1, -2],
    clip: [0.5, 0.5, 0.25],
    window: [0.75, 0.75, 0.625],
  };
  for (const from of SPACES) {
    for (const to of SPACES) {
      const point = new Vector3(...points[from]);
      expectClose(scene.camera.convert(point, from, to, { model: scene.nodes[0] }), points[to]);
      expectClose(point, points[from]);
    }
  }
});

test.each([
  ['none', [0.75, 1]],
  ['top', [0.75, 1]],
  ['right', [1, 0.25]],
  ['bottom', [0.25, 0]],
  ['left', [0, 0.75]],
] as const)('the pivot %s puts the picture’s top edge on that side', (pivot, wanted) => {
  const camera = cameraOf({ camera: { aspect: 2 } });
  const { x, y } = camera.convert(new Vector3(3, 3, -3), 'camera', 'window', { pivot });
  expectClose([x, y], wanted);
  expect(camera.projectionMatrix(2, { pivot }).determinant()).toBeCloseTo(
    camera.projectionMatrix().determinant(),
  );
});

test('the device’s projection is citro3d’s tilted one', () => {
  const [t, n, f] = [Math.tan(Math.PI / 9), 0.5, 40];
  const camera = cameraOf({ camera: { fovy: 40, near: n, far: f } });
  // prettier-ignore
  expectClose(rowsOf(camera.projectionMatrix(400 / 240, { pivot: 'right', clipRange: 'device' })), [
    0, 1 / t, 0, 0,
    -240 / (400 * t), 0, 0, 0,
    0, 0, n / (n - f), (n * f) / (n - f),
    0, 0, -1, 0,
  ], 9);
});

test.each([
  ['perspective', 0, [1, 1 / 6, 0]],
  ['perspective', 1 / 2, [1, 0.5, 0]],
  ['perspective', 1 / 4, [0.5, 0.25, 0]],
  ['orthographic', 0, [1, 0.5, 0]],
  ['orthographic', 1 / 2, [0.5, 0.25, 0]],
] as const)('%s window depth with a W scale of %d', (projection, wScale, wanted) => {
  const camera = cameraOf({ camera: { projection, wScale, near: 2, far: 10 } });
  const depths = (clipRange) =>
    [2, 6, 10].map(
      (d) => camera.convert(new Vector3(1, 0, -d), 'camera', 'window', { clipRange }).z,
    );
  expectClose(depths('device'), wanted);
  expectClose(
    depths('webgl'),
    wanted.map((depth) => 1 - depth),
  );
});

test('a window point converts back, for any camera, screen and W scale', () => {
  const lens = fc.record({
    projection: fc.constantFrom('perspective', 'orthographic'),
    wScale: fc.constantFrom(0, 0.5, 20),
  });
  const property = fc.property(
    anyCamera,
    lens,
    anyScreen,
    between(0.01, 1000),
    (sketch, lens, screen, distance) => {
      const camera = cameraOf({ ...sketch, camera: { ...sketch.camera, ...lens } });
      const point = new Vector3(3, -2, -distance).applyMatrix4(camera.worldMatrix);
      const inWindow = camera.convert(point, 'world', 'window', screen);
      expectClose(camera.convert(inWindow, 'window', 'world', screen), point.toArray(), 4);
    },
  );
  fc.assert(property, { seed: 4, numRuns: 300 });
});

test('an unknown name is refused, with the names that there are', () => {
  const camera = cameraOf({ camera: {} });
  expect(() => camera.convert(new Vector3(), 'view' as never, 'clip')).toThrow(
    '“view” is not a space. Use model, world',
  );
  expect(() => camera.stereo({ pivot: 'up' as never })).toThrow('“up” is not a screen pivot');
});
