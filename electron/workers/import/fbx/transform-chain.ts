import { Euler, MathUtils, Quaternion, Vector3, type EulerOrder } from 'three';
import type { Vec3 } from '#shared/formats/package/scene-data.ts';
import type { Transform } from '../transforms.ts';
import type { FbxObject } from './objects.ts';
import { ONES, REST, ZEROS, type Pose } from './pose.ts';

// A model's matrix is
//   translation · rotation offset · rotation pivot · pre-rotation · rotation · post-rotation⁻¹ ·
//   rotation pivot⁻¹ · scaling offset · scaling pivot · scaling · scaling pivot⁻¹
// which is always one translation, one rotation and one scale.

/** FBX names an order by the axis that turns first, and three.js by the one that turns last. */
const ORDERS: readonly EulerOrder[] = ['ZYX', 'YZX', 'XZY', 'ZXY', 'YXZ', 'XYZ'];

export function turnOf([x, y, z]: Vec3, order: EulerOrder = 'ZYX'): Quaternion {
  const { degToRad } = MathUtils;
  return new Quaternion().setFromEuler(new Euler(degToRad(x), degToRad(y), degToRad(z), order));
}

/** Whether the model's rotation order, pre-rotation and post-rotation count. */
function hasRotationSpace(model: FbxObject): boolean {
  return model.number('RotationActive', 1) !== 0 && !model.number('RotationSpaceForLimitOnly', 0);
}

export function rotationOrderOf(model: FbxObject): EulerOrder {
  return (hasRotationSpace(model) && ORDERS[model.number('RotationOrder', 0)]) || 'ZYX';
}

export function localRotation(model: FbxObject, pose: Pose): Quaternion {
  const turn = turnOf(pose.vector(model, 'Lcl Rotation', ZEROS), rotationOrderOf(model));
  if (!hasRotationSpace(model)) return turn;
  const before = pose.vector(model, 'PreRotation', ZEROS);
  const after = pose.vector(model, 'PostRotation', ZEROS);
  if (before.some(Boolean)) turn.premultiply(turnOf(before));
  return after.some(Boolean) ? turn.multiply(turnOf(after).invert()) : turn;
}

export function localScale(model: FbxObject, pose: Pose): Vector3 {
  return new Vector3(...pose.vector(model, 'Lcl Scaling', ONES));
}

/** It reads the rotation and scale only where a pivot makes them matter. */
export function localTranslation(model: FbxObject, pose: Pose): Vector3 {
  const read = (property: string) => new Vector3(...pose.vector(model, property, ZEROS));
  const [rotationPivot, scalingPivot] = [read('RotationPivot'), read('ScalingPivot')];
  const lever = read('ScalingOffset').add(scalingPivot).sub(rotationPivot);
  const scaled = scalingPivot.lengthSq() > 0;
  if (scaled) lever.sub(scalingPivot.multiply(localScale(model, pose)));
  if (scaled || lever.lengthSq() > 0) lever.applyQuaternion(localRotation(model, pose));
  return read('Lcl Translation').add(read('RotationOffset')).add(rotationPivot).add(lever);
}

/** Where the model's mesh, camera or light sits in it. Its children do not follow. */
export function geometricTransform(model: FbxObject): Transform | undefined {
  const translation = REST.vector(model, 'GeometricTranslation', ZEROS);
  const angles = REST.vector(model, 'GeometricRotation', ZEROS);
  const scale = REST.vector(model, 'GeometricScaling', ONES);
  const moved = translation.some(Boolean) || angles.some(Boolean) || scale.some((by) => by !== 1);
  return moved ? { translation, rotation: turnOf(angles).toArray(), scale } : undefined;
}
