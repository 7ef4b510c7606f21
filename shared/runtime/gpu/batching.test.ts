import type { InstancedBufferGeometry } from 'three';
import { expect, test } from 'vitest';
import type { GeometryData, SceneData } from '../../formats/package/scene-data.ts';
import { Scene } from '../scene.ts';
import { partObjects } from '../testing/objects.ts';
import { evenStream, quad, sceneOf, withOneMaterial } from '../testing/scenes.ts';
import { LARGEST_BATCHED } from './batching.ts';

function sized(vertexCount: number): GeometryData {
  const streams = (['position', 'normal'] as const).map((attribute) => ({
    ...evenStream(attribute, [0, 0, 0]),
    values: new Float32Array(vertexCount * 3),
  }));
  return { ...quad(), vertexCount, streams };
}

/** A node for each geometry, all with the first material. */
function alike(geometries: GeometryData[]): SceneData {
  const data = sceneOf(geometries.map((geometry) => ({ geometry, material: {} })));
  return { ...withOneMaterial(data), materials: data.materials.slice(0, 1) };
}

const geometriesOf = (scene: Scene) => partObjects(scene).map(({ geometry }) => geometry);
const sizesOf = (scene: Scene) =>
  geometriesOf(scene).map((geometry) => geometry.getAttribute('position').count);

test('small neighbours merge, within 16-bit indices, and a large part keeps its place', () => {
  const large = LARGEST_BATCHED + 1;
  expect(sizesOf(new Scene(alike([4, 5, large, 6, 7].map(sized))))).toEqual([9, large, 13]);
  expect(sizesOf(new Scene(alike(Array(40).fill(2000).map(sized))))).toEqual([64_000, 16_000]);
});

test('a much-repeated mesh is held once for each handedness', () => {
  const scene = new Scene(alike(Array(300).fill(sized(2000))));
  for (const node of scene.nodes.slice(0, 10)) node.setScale(-1, 1, 1);
  const counts = geometriesOf(scene).map((each) => (each as InstancedBufferGeometry).instanceCount);
  expect(counts).toEqual([10, 290]);
  expect(sizesOf(scene)).toEqual([2000, 2000]);
});

test('moving, hiding and new data with the same parts all keep the batch', () => {
  const data = alike([4, 5, 6].map(sized));
  const scene = new Scene(data);
  const [batch] = geometriesOf(scene);
  scene.nodes[0]!.visible = false;
  scene.nodes[1]!.setPosition(1, 2, 3);
  expect(geometriesOf(scene)[0]).toBe(batch);
  scene.update({ ...data, nodes: data.nodes.map((node) => ({ ...node, position: [4, 5, 6] })) });
  expect(geometriesOf(scene)[0]).toBe(batch);
});

test('a part leaves its batch when its vertices are set or its material turns translucent', () => {
  const scene = new Scene(alike([4, 5, 6].map(sized)));
  scene.meshes[2]!.parts[0]!.setVertices('position', [1, 2, 3]);
  expect(sizesOf(scene)).toEqual([9, 6]);
  scene.materials[0]!.set({ blended: true });
  expect(sizesOf(scene)).toEqual([4, 5, 6]);
  scene.materials[0]!.set({ blended: false });
  expect(sizesOf(scene)).toEqual([9, 6]);
});
