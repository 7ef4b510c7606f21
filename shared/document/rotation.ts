import { Euler, MathUtils, Matrix4, Quaternion } from 'three';
import type { Quat, Vec3 } from '../formats/package/scene-data.ts';

/** The parent's axes in the order that they are turned about. XYZ is Blender's default. */
export type RotationOrder = 'XYZ' | 'XZY' | 'YXZ' | 'YZX' | 'ZXY' | 'ZYX';

/** three.js names the object's own axes, which reverses the order. */
const inThree = (order: RotationOrder) => [...order].reverse().join('') as RotationOrder;

export function degreesToQuat([x, y, z]: Vec3, order: RotationOrder = 'XYZ'): Quat {
  const { degToRad } = MathUtils;
  const turn = new Quaternion().setFromEuler(
    new Euler(degToRad(x), degToRad(y), degToRad(z), inThree(order)),
  );
  return [turn.x, turn.y, turn.z, turn.w];
}

/** Of the two sets of angles that give this rotation, the one with less turning in it. */
export function quatToDegrees(quat: Quat, order: RotationOrder = 'XYZ'): Vec3 {
  const matrix = new Matrix4().makeRotationFromQuaternion(new Quaternion(...quat).normalize());
  const euler = new Euler().setFromRotationMatrix(matrix, inThree(order));
  const { radToDeg } = MathUtils;
  const first: Vec3 = [radToDeg(euler.x), radToDeg(euler.y), radToDeg(euler.z)];
  const other = (axis: 0 | 1 | 2) =>
    wrap(order[1] === 'XYZ'[axis] ? 180 - first[axis] : first[axis] + 180);
  const second: Vec3 = [other(0), other(1), other(2)];
  return tidyVec3(turning(second) < turning(first) - 1e-6 ? second : first);
}

const wrap = (degrees: number) => (degrees > 180 ? degrees - 360 : degrees);
const turning = ([x, y, z]: Vec3) => Math.abs(x) + Math.abs(y) + Math.abs(z);

/** Drops arithmetic noise, so that a computed 89.99999999 is stored and shown as 90. */
export function tidy(value: number): number {
  return Math.abs(value) < 1e-9 ? 0 : Number(value.toPrecision(7));
}

export function tidyVec3([x, y, z]: Vec3): Vec3 {
  return [tidy(x), tidy(y), tidy(z)];
}
