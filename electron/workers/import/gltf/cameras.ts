import type { Camera } from '@gltf-transform/core';
import { MathUtils, Matrix3, Quaternion, Vector3 } from 'three';
import type { NodeOf } from '#shared/document/document.ts';
import { cameraSchema } from '#shared/document/schema/camera.ts';
import type { Vec3 } from '#shared/formats/package/scene-data.ts';
import type { SceneExtent } from '../scene-extent.ts';
import { storable, storableVec3 } from '../transforms.ts';
import type { PlacedNode } from './hierarchy.ts';

export function convertCamera(
  camera: Camera,
  node: PlacedNode,
  extent: SceneExtent,
): Partial<NodeOf<'camera'>> {
  const near = storable(camera.getZNear(), cameraSchema.near);
  const far = camera.getZFar() > near ? camera.getZFar() : farEnough(near, node, extent);
  const target = targetOf(node, extent);
  const toTarget = new Vector3(...target).sub(new Vector3(...node.transform.translation));
  if (node.parent) toTarget.applyMatrix3(new Matrix3().setFromMatrix4(node.parent.world));
  return {
    mode: 'rotate',
    target,
    depthLevel: storable(toTarget.length(), cameraSchema.depthLevel),
    ...projectionOf(camera),
    near,
    far: storable(far, cameraSchema.far),
  };
}

function projectionOf(camera: Camera) {
  const aspectOf = (ratio: number | null) =>
    storable(ratio || cameraSchema.aspect.default, cameraSchema.aspect);
  if (camera.getType() === 'perspective') {
    const fovy = storable(MathUtils.radToDeg(camera.getYFov()), cameraSchema.fovy);
    return { projection: 'perspective', fovy, aspect: aspectOf(camera.getAspectRatio()) } as const;
  }
  const height = storable(2 * Math.abs(camera.getYMag()), cameraSchema.height);
  const aspect = aspectOf(Math.abs(camera.getXMag() / camera.getYMag()));
  return { projection: 'orthographic', height, aspect } as const;
}

/** Stands in for an infinite far plane, with room for the camera to move. */
function farEnough(near: number, { world }: PlacedNode, { centre, radius }: SceneExtent): number {
  const farSide = new Vector3().setFromMatrixPosition(world).distanceTo(centre) + radius;
  return Math.ceil(Math.max(4 * farSide, 1000 * near));
}

/** Straight ahead, as deep as the scene's centre, for when the artist changes the camera's mode. */
function targetOf({ transform, parent }: PlacedNode, { centre }: SceneExtent): Vec3 {
  const position = new Vector3(...transform.translation);
  const forward = new Vector3(0, 0, -1).applyQuaternion(
    new Quaternion(...transform.rotation).normalize(),
  );
  const toCentre = centre.clone();
  if (parent) toCentre.applyMatrix4(parent.world.clone().invert());
  toCentre.sub(position);
  // The centre may be beside or behind the camera, or where it stands.
  const depth = Math.max(toCentre.dot(forward), toCentre.length() / 2) || 1;
  return storableVec3(position.addScaledVector(forward, depth).toArray());
}
