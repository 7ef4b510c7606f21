import { Box3, Sphere, Vector3, Matrix4 } from 'three';
import type { SourceMesh, SourceSkin } from '#shared/document/sources.ts';
import type { Hierarchy, PlacedNode } from './hierarchy.ts';

/** Where a model's meshes are, in its own space. Cameras aim at this and lights are set for it. */
export interface SceneExtent {
  readonly box: Box3;
  readonly centre: Vector3;
  /** Never 0. */
  readonly radius: number;
}

export function sceneExtent(
  meshes: ReadonlyMap<PlacedNode, SourceMesh>,
  { nodes }: Hierarchy,
): SceneExtent {
  const box = new Box3();
  const part = new Box3();
  const bound = ({ joints, inverseBinds }: SourceSkin, joint: number) =>
    new Matrix4().fromArray(inverseBinds, joint * 16).premultiply(nodes[joints[joint]!]!.world);
  for (const [{ world }, { parts, skin }] of meshes) {
    for (const { geometry } of parts) {
      // At rest, any one of a part's joints says near enough where it is.
      const [joint] = geometry.palette;
      part.min.fromArray(geometry.min);
      part.max.fromArray(geometry.max);
      box.union(part.applyMatrix4(skin && joint !== undefined ? bound(skin, joint) : world));
    }
  }
  if (box.isEmpty()) box.expandByPoint(new Vector3());
  const { center, radius } = box.getBoundingSphere(new Sphere());
  return { box, centre: center, radius: radius || 1 };
}
