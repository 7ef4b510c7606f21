/** How far to go, from 0 to 1. */
export interface Share {
  weight: number;
}

/** Between rotations with a cosine above this, a straight line is within 1e-9 of the arc. */
const NEARLY_EQUAL = 1 - 1e-6;

export function lerp(from: Float64Array, to: Float64Array, { weight }: Share): void {
  for (let c = 0; c < from.length; c++) from[c]! += (to[c]! - from[c]!) * weight;
}

/** For values that have nothing in between. */
export function switchHalfway(from: Float64Array, to: Float64Array, { weight }: Share): void {
  if (weight >= 0.5) from[0] = to[0]!;
}

/** Turns a quaternion towards another at a steady speed, the short way. */
export function slerp(from: Float64Array, to: Float64Array, { weight }: Share): void {
  const dot = from[0]! * to[0]! + from[1]! * to[1]! + from[2]! * to[2]! + from[3]! * to[3]!;
  const cosine = Math.abs(dot);
  let kept = 1 - weight;
  let taken = weight;
  if (cosine < NEARLY_EQUAL) {
    const angle = Math.acos(cosine);
    kept = Math.sin(kept * angle);
    taken = Math.sin(taken * angle);
  }
  if (dot < 0) taken = -taken;
  for (let c = 0; c < 4; c++) from[c] = from[c]! * kept + to[c]! * taken;
  normalise(from);
}

/** A quaternion of no length becomes no rotation. */
export function normalise(q: Float64Array): void {
  const length = Math.sqrt(q[0]! * q[0]! + q[1]! * q[1]! + q[2]! * q[2]! + q[3]! * q[3]!);
  for (let c = 0; c < 4; c++) q[c] = length > 0 ? q[c]! / length : Number(c === 3);
}
