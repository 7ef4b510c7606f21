import { MathUtils, Matrix3, Quaternion, Vector3 } from 'three';
import type { NodeOf } from '#shared/document/document.ts';
import { cameraSchema } from '#shared/document/schema/camera.ts';
import type { Vec3 } from '#shared/formats/package/scene-data.ts';
import type { Keys } from '#shared/runtime/animation/sample.ts';
import { mapCurve, scaleKeys } from '../keys.ts';
import type { RawCamera } from '../raw-model.ts';
import { storable, storableVec3 } from '../transforms.ts';
import type { Aim } from './aim.ts';
import type { PlacedNode } from './hierarchy.ts';
import type { SceneExtent } from './scene-extent.ts';

export function convertCamera(
  camera: RawCamera,
  node: PlacedNode,
  aim: Aim | undefined,
  extent: SceneExtent,
): Partial<NodeOf<'camera'>> {
  const { metres } = node.reframing;
  const near = storable(camera.near * metres, cameraSchema.near);
  const far = (camera.far ?? Infinity) * metres;
  const target = aim ? storableVec3(aim.target) : targetAhead(node, extent);
  const toTarget = new Vector3(...target).sub(new Vector3(...node.transform.translation));
  if (node.parent) toTarget.applyMatrix3(new Matrix3().setFromMatrix4(node.parent.world));
  return {
    mode: aim ? 'aim' : 'rotate',
    target,
    twist: storable(aim?.twist ?? 0),
    depthLevel: storable(toTarget.length(), cameraSchema.depthLevel),
    ...projectionOf(camera, metres),
    near,
    far: storable(
      far > near && far < Infinity ? far : farEnough(near, node, extent),
      cameraSchema.far,
    ),
  };
}

/** A track of one of a camera's members, converted as its resting value is. */
export function cameraKeys(track: Keys, camera: RawCamera, metres: number): Keys {
  const horizontal = camera.vertical === undefined && camera.horizontal !== undefined;
  const aspect = aspectOf(camera);
  switch (track.member) {
    case 'camera.fovy':
      return horizontal ? mapCurve(track, ([angle]) => [verticalAngle(angle!, aspect)]) : track;
    case 'camera.height':
      return scaleKeys(track, horizontal ? metres / aspect : metres);
    case 'camera.near':
    case 'camera.far':
      return scaleKeys(track, metres);
    default:
      return track;
  }
}

const halfTangent = (degrees: number) => Math.tan(MathUtils.degToRad(degrees) / 2);

const verticalAngle = (horizontal: number, aspect: number) =>
  MathUtils.radToDeg(2 * Math.atan(halfTangent(horizontal) / aspect));

function aspectOf({ projection, aspect, horizontal, vertical }: RawCamera): number {
  const size = projection === 'perspective' ? halfTangent : Math.abs;
  const ratio = horizontal && vertical ? size(horizontal) / size(vertical) : aspect;
  return storable(ratio || cameraSchema.aspect.default, cameraSchema.aspect);
}

function projectionOf(camera: RawCamera, metres: number) {
  const { projection, vertical, horizontal } = camera;
  const aspect = aspectOf(camera);
  if (projection === 'perspective') {
    const fovy = vertical ?? (horizontal && verticalAngle(horizontal, aspect));
    return {
      projection,
      aspect,
      fovy: storable(fovy ?? cameraSchema.fovy.default, cameraSchema.fovy),
    };
  }
  const size = vertical ?? (horizontal && horizontal / aspect);
  const height = size === undefined ? cameraSchema.height.default : Math.abs(size) * metres;
  return { projection, aspect, height: storable(height, cameraSchema.height) };
}

/** Stands in for an infinite far plane, with room for the camera to move. */
function farEnough(near: number, { world }: PlacedNode, { centre, radius }: SceneExtent): number {
  const farSide = new Vector3().setFromMatrixPosition(world).distanceTo(centre) + radius;
  return Math.ceil(Math.max(4 * farSide, 1000 * near));
}

/** Straight ahead, as deep as the scene's centre, for when the artist changes the camera's mode. */
function targetAhead({ transform, parent }: PlacedNode, { centre }: SceneExtent): Vec3 {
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
