import { Frustum } from 'three';
import { expect, test } from 'vitest';
import { writePackage } from '../formats/package/write.ts';
import type { PartDraw } from './gpu/part-draw.ts';
import { loadPackage } from './load-package.ts';
import { Scene } from './scene.ts';
import { expectClose } from './testing/close.ts';
import { partObjects } from './testing/objects.ts';
import { evenStream, quad, sceneOf, turn } from './testing/scenes.ts';

const firstPart = (scene: Scene) => scene.meshes[0]!.parts[0]!;

test('setting vertices changes that part and its bounds, and leaves the package alone', () => {
  const bytes = writePackage(sceneOf([{ material: {} }, { material: {} }]), { compress: 'none' });
  const original = bytes.slice();
  const scene = loadPackage(bytes);
  firstPart(scene).setVertices('position', [7, 1, 0], 2);
  firstPart(scene).setVertices('position', [-1, -1, 3]);
  firstPart(scene).getIndices().fill(0);

  expect([...firstPart(scene).getVertices('position')]).toEqual([
    -1, -1, 3, 1, -1, 0, 7, 1, 0, -1, 1, 0,
  ]);
  expectClose(scene.bounds(scene.nodes[0]).max, [7, 1, 3]);
  expectClose(scene.bounds(scene.nodes[1]).max, [1, 1, 0]);
  expect(bytes).toEqual(original);
});

test('vertices moved into view are not culled', () => {
  const scene = new Scene(sceneOf([{ material: {} }, { position: [0, 0, -5], camera: {} }]));
  scene.camera.set({ target: [0, 0, -9] });
  const { projectionMatrix, matrixWorldInverse } = scene.camera.toThree();
  const frustum = new Frustum().setFromProjectionMatrix(
    projectionMatrix.multiply(matrixWorldInverse),
  );
  const inView = () => {
    scene.root.updateMatrixWorld();
    return frustum.intersectsObject(partObjects(scene)[0]!);
  };
  expect(inView()).toBe(false);
  firstPart(scene).setVertices('position', [0, 0, -20]);
  expect(inView()).toBe(true);
});

test('a sheared mesh is not culled early, whether its node or the root shears it', () => {
  const scene = new Scene(
    sceneOf([{ scale: [9, 1, 1] }, { rotation: turn([0, 0, 1], 45), material: {}, parent: 0 }]),
  );
  const [object] = partObjects(scene) as PartDraw[];
  expect(object!.frustumCulled).toBe(true);
  expect(object!.boundingSphere.radius).toBeGreaterThan(9 * Math.SQRT2);
  scene.root.matrixAutoUpdate = false;
  scene.root.matrix.makeShear(1, 0, 0, 0, 0, 0);
  scene.root.updateMatrixWorld(true);
  expect(object!.frustumCulled).toBe(false);
});

test('streams read as shaders see them', () => {
  const values = new Uint8Array(12).fill(51);
  const geometry = quad(evenStream('uv2', [5, 6]), { ...evenStream('color', [0, 0, 0]), values });
  const part = firstPart(new Scene(sceneOf([{ geometry, material: {} }])));
  expectClose(part.getVertices('color').slice(0, 4), [0.2, 0.2, 0.2, 1]);
  part.setVertices('uv0', [3, 4]);
  expect([...part.getVertices('uv1')]).toEqual([3, 4, 1, 0, 1, 1, 0, 1]);
  expect([...part.getVertices('uv2').slice(0, 2)]).toEqual([5, 6]);
});

test('scaled streams read, and take edits, as the values that they stand for', () => {
  const values = Int8Array.of(-127, -127, 0, 127, -127, 0, 127, 127, 0, -128, 127, 0);
  const packed = { attribute: 'position', components: 3, values, scale: 2 } as const;
  const geometry = quad(
    { ...packed, offset: [10, 0, 1] },
    { ...evenStream('uv0', [1, 2]), scale: 3 },
  );
  const part = firstPart(new Scene(sceneOf([{ geometry, material: {} }])));
  part.setVertices('position', [50, 0, 0], 1);
  expect([...part.getVertices('position')]).toEqual([8, -2, 1, 50, 0, 0, 12, 2, 1, 8, 2, 1]);
  expect([...part.getVertices('uv1').slice(0, 2)]).toEqual([3, 6]);
  expect([...part.getVertices('user0').slice(0, 4)]).toEqual([0, 0, 0, 1]);
});

test('missing streams are white or zero, and can be set', () => {
  const geometry = { ...quad(), streams: quad().streams.slice(0, 2) };
  const part = firstPart(new Scene(sceneOf([{ geometry, material: {} }])));
  expect([...part.getVertices('uv1')]).toEqual(Array(8).fill(0));
  part.setVertices('color', [1, 0, 0, 1], 3);
  expect([...part.getVertices('color').slice(8)]).toEqual([1, 1, 1, 1, 1, 0, 0, 1]);
});

test('vertices that do not fit are refused', () => {
  const part = firstPart(new Scene(sceneOf([{ material: {} }])));
  expect(() => part.setVertices('position', [1, 2])).toThrow('takes 3 numbers');
  expect(() => part.setVertices('uv0', [1, 2], 4)).toThrow('from vertex 4 in a part of 4');
  expect(() => part.setVertices('uv0', [1, 2], 0.5)).toThrow(RangeError);
});
