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
  const second = otherAngles(first, order);
  return tidyVec3(turning(second) < turning(first) - 1e-6 ? second : first);
}

/** The same rotation in the angles closest to `near`, so that keys never spin the long way round. */
export function nearestDegrees(degrees: Vec3, near: Vec3, order: RotationOrder = 'XYZ'): Vec3 {
  const [first, second] = [degrees, otherAngles(degrees, order)].map((angles) =>
    byAxis(
      (axis) => angles[axis] - near[axis] - 360 * Math.round((angles[axis] - near[axis]) / 360),
    ),
  ) as [Vec3, Vec3];
  const change = turning(second) < turning(first) - 1e-6 ? second : first;
  return tidyVec3(byAxis((axis) => near[axis] + change[axis]));
}

const byAxis = (make: (axis: 0 | 1 | 2) => number): Vec3 => [make(0), make(1), make(2)];

const otherAngles = (angles: Vec3, order: RotationOrder) =>
  byAxis((axis) => wrap(order[1] === 'XYZ'[axis] ? 180 - angles[axis] : angles[axis] + 180));

const wrap = (degrees: number) => (degrees > 180 ? degrees - 360 : degrees);
const turning = ([x, y, z]: Vec3) => Math.abs(x) + Math.abs(y) + Math.abs(z);

/** Drops arithmetic noise, so that a computed 89.99999999 is stored and shown as 90. */
export function tidy(value: number): number {
  return Math.abs(value) < 1e-9 ? 0 : Number(value.toPrecision(7));
}

export function tidyVec3([x, y, z]: Vec3): Vec3 {
  return [tidy(x), tidy(y), tidy(z)];
}
