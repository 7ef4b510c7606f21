import { Vector3, type Matrix4 } from 'three';
import { describe, expect, test } from 'vitest';
import type { Vec3 } from '../formats/package/scene-data.ts';
import { Scene } from './scene.ts';
import { expectClose } from './testing/close.ts';
import { cameraOf } from './testing/optics.ts';
import { sceneOf, turn, type NodeSketch } from './testing/scenes.ts';

function expectAxes(matrix: Matrix4, right: Vec3, up: Vec3, back: Vec3): void {
  expectClose(matrix.elements.slice(0, 12), [...right, 0, ...up, 0, ...back, 0]);
}

describe('orientation', () => {
  test('aim faces the target, whatever the rotation of its node', () => {
    const camera = cameraOf({ position: [4, 3, 0], rotation: turn([1, 0, 0], 50), camera: {} });
    expectAxes(camera.worldMatrix, [0, 0, -1], [-0.6, 0.8, 0], [0.8, 0.6, 0]);
    expectClose(camera.worldMatrix.elements.slice(12), [4, 3, 0, 1]);
  });

  test("twist leans the camera's top to its operator's left", () => {
    const camera = cameraOf({ position: [0, 0, 5], camera: { twist: 90, up: [1, 0, 0] } });
    expectAxes(camera.worldMatrix, [0, 1, 0], [-1, 0, 0], [0, 0, 1]);
  });

  test('lookAt takes its up vector and no twist', () => {
    const camera = cameraOf({
      position: [0, 0, 5],
      camera: { mode: 'lookAt', up: [3, 0, 7], twist: 30 },
    });
    expectAxes(camera.worldMatrix, [0, -1, 0], [1, 0, 0], [0, 0, 1]);
  });

  test("rotate takes its node's rotation, also after a change of mode", () => {
    const camera = cameraOf({ position: [0, 0, 5], rotation: turn([0, 1, 0], 90), camera: {} });
    expectAxes(camera.worldMatrix, [1, 0, 0], [0, 1, 0], [0, 0, 1]);
    camera.set({ mode: 'rotate' });
    expectAxes(camera.worldMatrix, [0, 0, -1], [0, 1, 0], [1, 0, 0]);
  });

  test('children follow an aim camera as it or its target moves', () => {
    const scene = new Scene(sceneOf([{ camera: {} }, { parent: 0, position: [0, 0, -1] }]));
    const childAt = () => scene.nodes[1]!.worldMatrix.elements.slice(12, 15);
    scene.camera.node.setPosition(5, 0, 0);
    expectClose(childAt(), [4, 0, 0]);
    scene.camera.set({ target: [5, 0, 9] });
    expectClose(childAt(), [5, 0, 1]);
  });

  test('under an uneven, mirrored parent it stays rigid and still faces its target', () => {
    const camera = cameraOf({ scale: [-4, 3, 1] }, { parent: 0, position: [1, 1, 0], camera: {} });
    expectAxes(camera.worldMatrix, [0, 0, 1], [0.6, 0.8, 0], [-0.8, 0.6, 0]);
  });

  test.each<[string, NodeSketch[], Vec3, Vec3]>([
    ['straight down', [{ position: [0, 5, 0], camera: {} }], [0, 0, -1], [0, 1, 0]],
    ['straight up', [{ position: [0, -5, 0], camera: {} }], [0, 0, 1], [0, -1, 0]],
    ['a target on the camera', [{ camera: {} }], [0, 1, 0], [0, 0, 1]],
    ['up along the view', [{ camera: { mode: 'lookAt', up: [0, 0, 1] } }], [0, 1, 0], [0, 0, 1]],
    ['no up', [{ camera: { mode: 'lookAt', up: [0, 0, 0] } }], [0, 1, 0], [0, 0, 1]],
    ['zero scale', [{ position: [0, 5, 0], scale: [0, 0, 0], camera: {} }], [0, 0, -1], [0, 1, 0]],
    [
      'a parent of zero scale',
      [{ scale: [0, 0, 0] }, { parent: 0, position: [5, 0, 0], camera: {} }],
      [0, 1, 0],
      [0, 0, 1],
    ],
  ])('%s has a definite view', (_, sketches, up, back) => {
    expectAxes(cameraOf(...sketches).worldMatrix, [1, 0, 0], up, back);
  });
});

describe('projection', () => {
  test('perspective keeps its vertical extent at any aspect', () => {
    const camera = cameraOf({ camera: { fovy: 60, aspect: 2, near: 1, far: 3 } });
    const f = Math.sqrt(3);
    const rest = [0, 0, 0, 0, f, 0, 0, 0, 0, -2, -1, 0, 0, -3, 0];
    expectClose(camera.projectionMatrix().elements, [f / 2, ...rest]);
    expectClose(camera.projectionMatrix(4).elements, [f / 4, ...rest]);
    expectClose(camera.toThree(4).projectionMatrix.elements, [f / 4, ...rest]);
  });

  test('orthographic height is the full height', () => {
    const camera = cameraOf({ position: [0, 0, 7], camera: { near: 1, far: 3 } });
    camera.toThree();
    camera.set({ projection: 'orthographic', height: 8 });
    const wanted = [1 / 8, 0, 0, 0, 0, 1 / 4, 0, 0, 0, 0, -1, 0, 0, 0, -2, 1];
    expectClose(camera.projectionMatrix(2).elements, wanted);
    expectClose(camera.toThree(2).projectionMatrix.elements, wanted);
    expectClose(new Vector3().applyMatrix4(camera.toThree().matrixWorldInverse), [0, 0, -7]);
  });

  test('a far plane that is not beyond the near one moves to twice near', () => {
    expect(cameraOf({ camera: { near: 5, far: 5 } }).toThree().far).toBe(10);
  });

  test.each(['perspective', 'orthographic'] as const)(
    '%s survives a lens of zeros',
    (projection) => {
      const lens = { projection, fovy: 0, height: 0, aspect: 0, near: 0, far: 0 };
      const matrix = cameraOf({ camera: lens }).projectionMatrix(NaN);
      expect(matrix.elements.every(Number.isFinite)).toBe(true);
      expect(matrix.determinant()).not.toBe(0);
    },
  );
});

describe('with no camera', () => {
  const reach = (points: Vector3[], scene: Scene, aspect: number) => {
    const camera = scene.camera.toThree(aspect);
    const seen = points.map((point) => point.clone().project(camera));
    expect(seen.every(({ z }) => Math.abs(z) < 1)).toBe(true);
    return Math.max(...seen.flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)]));
  };

  test.each([1e-3, 1, 5e3])('a scene %d across is framed tightly at any aspect', (size) => {
    const position = [30 * size, -size, 0] as const;
    const scene = new Scene(
      sceneOf([
        { position, scale: [size, size, size], material: {} },
        { position: [1e6, 0, 0], visible: false, material: {} },
      ]),
    );
    const corners = [-1, 1].flatMap((x) =>
      [-1, 1].map((y) => new Vector3(x, y, 0).multiplyScalar(size).add(new Vector3(...position))),
    );
    for (const aspect of [0.2, 1, 5 / 3, 6])
      expect(reach(corners, scene, aspect)).toBeCloseTo(0.88);
    expect(scene.camera.worldMatrix.elements.slice(8, 11).every((back) => back > 0)).toBe(true);
  });

  test("an emitter's particles are framed, from the same place at every frame", () => {
    const data = sceneOf([{ position: [50, 0, 0], emitter: { shape: 'box', speed: [20, 20] } }]);
    const [early, late] = [new Scene(data), new Scene(data)];
    late.seek(500);
    const ends = [new Vector3(50, 0, 0), new Vector3(50, 20, 0)];
    expect(reach(ends, late, 1)).toBeCloseTo(0.85, 1);
    expect(early.camera.toThree(1).matrixWorld).toEqual(late.camera.toThree(1).matrixWorld);
  });

  test.each<[string, NodeSketch[], Vec3]>([
    ['nothing', [], [0, 0, 0]],
    ['a single point', [{ position: [9, 9, 9], scale: [0, 0, 0], material: {} }], [9, 9, 9]],
  ])('%s is looked straight at', (_, sketches, centre) => {
    expect(reach([new Vector3(...centre)], new Scene(sceneOf(sketches)), 1)).toBeCloseTo(0);
  });
});
