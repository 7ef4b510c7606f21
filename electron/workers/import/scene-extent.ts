import { Box3, Sphere, Vector3, type Matrix4 } from 'three';
import type { GeometryData } from '#shared/formats/package/scene-data.ts';

/** Where a model's meshes are, in its own space. Cameras aim at this and lights are set for it. */
export interface SceneExtent {
  readonly box: Box3;
  readonly centre: Vector3;
  /** Never 0. */
  readonly radius: number;
}

export function sceneExtent(
  placed: Iterable<{ geometry: GeometryData; world: Matrix4 }>,
): SceneExtent {
  const box = new Box3();
  const part = new Box3();
  for (const { geometry, world } of placed) {
    part.min.fromArray(geometry.min);
    part.max.fromArray(geometry.max);
    box.union(part.applyMatrix4(world));
  }
  if (box.isEmpty()) box.expandByPoint(new Vector3());
  const { center, radius } = box.getBoundingSphere(new Sphere());
  return { box, centre: center, radius: radius || 1 };
}
