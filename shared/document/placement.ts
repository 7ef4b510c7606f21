import { Matrix4, Quaternion, Vector3 } from 'three';
import { lookRotation } from '../runtime/camera-math.ts';
import type { Quat, Vec3 } from '../formats/package/scene-data.ts';
import type { Id, ProjectNode } from './document.ts';
import { degreesToQuat, quatToDegrees, tidyVec3, type RotationOrder } from './rotation.ts';
import { ancestorsOf, type Tree } from './tree.ts';

export const toVec3 = ({ x, y, z }: Vector3): Vec3 => tidyVec3([x, y, z]);
export const toDegrees = ({ x, y, z, w }: Quaternion, order?: RotationOrder): Vec3 =>
  quatToDegrees([x, y, z, w], order);

/** Its `rotation`, whether or not that is what turns it. */
export const rotationOf = (node: ProjectNode): Quat =>
  degreesToQuat(node.rotation, node.kind === 'camera' ? node.rotationOrder : 'XYZ');

/** How a node is turned in its parent. A camera with a target is turned by that. */
export function orientationOf(node: ProjectNode): Quaternion {
  if (node.kind !== 'camera' || node.mode === 'rotate') {
    return new Quaternion(...rotationOf(node));
  }
  const direction = new Vector3(...node.target).sub(new Vector3(...node.position));
  return node.mode === 'aim'
    ? lookRotation(direction, new Vector3(0, 1, 0), node.twist, new Quaternion())
    : lookRotation(direction, new Vector3(...node.up), 0, new Quaternion());
}

export function localMatrixOf(node: ProjectNode): Matrix4 {
  const { position, scale } = node;
  return new Matrix4().compose(
    new Vector3(...position),
    orientationOf(node),
    new Vector3(...scale),
  );
}

/** The identity for `null`, the top level. */
export function worldMatrixOf(tree: Tree, id: Id | null): Matrix4 {
  const world = new Matrix4();
  for (const each of id === null ? [] : [id, ...ancestorsOf(tree, id)]) {
    const node = tree.nodes.get(each);
    if (node) world.premultiply(localMatrixOf(node));
  }
  return world;
}

export interface Pose {
  readonly position: Vector3;
  readonly orientation: Quaternion;
  readonly scale: Vector3;
}

/**
 * A mirrored matrix can be read with any axis flipped, so this keeps the signs of the scale that
 * the node had, where they fit. `null` when the matrix is flat and holds no rotation.
 */
export function poseOf(matrix: Matrix4, formerScale: Vec3): Pose | null {
  const determinant = matrix.determinant();
  if (determinant === 0 || !Number.isFinite(determinant)) return null;
  const signs = new Vector3(...formerScale.map((each) => (each < 0 ? -1 : 1)));
  if (signs.x * signs.y * signs.z * determinant < 0) signs.x *= -1;
  const pose = { position: new Vector3(), orientation: new Quaternion(), scale: new Vector3() };
  matrix.clone().scale(signs).decompose(pose.position, pose.orientation, pose.scale);
  pose.scale.multiply(signs);
  pose.orientation.normalize();
  return pose;
}
