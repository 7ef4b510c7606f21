import { MathUtils, Matrix4, Quaternion, Vector3 } from 'three';

/** The sine of the angle below which an up vector counts as lying along the view. */
const PARALLEL = 1e-6;

const back = new Vector3();
const right = new Vector3();
const top = new Vector3();
const basis = new Matrix4();
const roll = new Quaternion();

/**
 * The rotation that turns -Z to `direction` with +Y towards `up`, then rolls counter-clockwise as
 * the camera's operator sees it.
 *
 * A zero direction is -Z. An up vector that is zero or along the view is +Y; if the view is vertical
 * too, the camera is as if tilted there from facing -Z, with +X still to its right.
 */
export function lookRotation(
  direction: Vector3,
  up: Vector3,
  twistDegrees: number,
  out: Quaternion,
): Quaternion {
  back.copy(direction).negate().normalize();
  if (back.lengthSq() === 0) back.set(0, 0, 1);

  right.copy(up).normalize().cross(back);
  if (right.length() < PARALLEL) right.set(0, 1, 0).cross(back);
  if (right.length() < PARALLEL) right.set(1, 0, 0).projectOnPlane(back);
  top.crossVectors(back, right.normalize());

  const half = MathUtils.degToRad(twistDegrees) / 2;
  roll.set(0, 0, Math.sin(half), Math.cos(half));
  return out.setFromRotationMatrix(basis.makeBasis(right, top, back)).multiply(roll);
}

export function positiveOr(value: number, fallback: number): number {
  return value > 0 && value < Infinity ? value : fallback;
}
