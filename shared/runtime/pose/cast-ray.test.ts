import { Ray, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { Scene } from '../scene.ts';
import { sceneOf } from '../testing/scenes.ts';
import { castRay } from './cast-ray.ts';

test.each([
  ['back', [true, false]],
  ['front', [false, true]],
  ['none', [true, true]],
] as const)('a ray meets only the faces that culling of %s leaves', (cull, met) => {
  const [node] = new Scene(sceneOf([{ material: { cull } }])).nodes;
  const from = (z: number) => new Ray(new Vector3(0.2, 0, z), new Vector3(0, 0, -z));
  expect([1, -1].map((z) => !!castRay(from(z), node!, node!.mesh!.parts[0]!))).toEqual(met);
});
