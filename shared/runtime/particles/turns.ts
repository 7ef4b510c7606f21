/** Quaternions as a stream holds them: x, y, z and w from `at` on. */

/** For each of x, y, z and w: four times its product with each of the four. */
const products = new Float64Array(16);

/** Sets `out` to the turn that a 3×3 rotation makes, given by columns. */
export function turnOf(m: Float64Array, out: Float32Array): void {
  const p = products;
  p[0] = 1 + m[0]! - m[4]! - m[8]!;
  p[5] = 1 - m[0]! + m[4]! - m[8]!;
  p[10] = 1 - m[0]! - m[4]! + m[8]!;
  p[15] = 1 + m[0]! + m[4]! + m[8]!;
  p[1] = p[4] = m[1]! + m[3]!;
  p[2] = p[8] = m[2]! + m[6]!;
  p[6] = p[9] = m[5]! + m[7]!;
  p[3] = p[12] = m[5]! - m[7]!;
  p[7] = p[13] = m[6]! - m[2]!;
  p[11] = p[14] = m[1]! - m[3]!;
  // Any row is the quaternion times one of its own parts, and the largest loses least to rounding.
  let row = 0;
  for (let i = 1; i < 4; i++) if (p[i * 5]! > p[row * 5]!) row = i;
  let squared = 0;
  for (let i = 0; i < 4; i++) squared += p[row * 4 + i]! * p[row * 4 + i]!;
  for (let i = 0; i < 4; i++) out[i] = p[row * 4 + i]! / Math.sqrt(squared);
}

export function invertTurn(turn: Float32Array, out: Float32Array): void {
  for (let i = 0; i < 4; i++) out[i] = i < 3 ? -turn[i]! : turn[i]!;
}

/** Follows a turn by another. */
export function turnBy(by: Float32Array, turns: Float32Array, at: number): void {
  const a = turns[at]!;
  const b = turns[at + 1]!;
  const c = turns[at + 2]!;
  const d = turns[at + 3]!;
  // A local particle is turned at every move, and rounding would add up.
  const length = Math.sqrt(a * a + b * b + c * c + d * d);
  const x = by[0]!;
  const y = by[1]!;
  const z = by[2]!;
  const w = by[3]!;
  turns[at] = (x * d + w * a + y * c - z * b) / length;
  turns[at + 1] = (y * d + w * b + z * a - x * c) / length;
  turns[at + 2] = (z * d + w * c + x * b - y * a) / length;
  turns[at + 3] = (w * d - x * a - y * b - z * c) / length;
}

/** The same turn as seen in a mirror that flips X. */
export function mirrorTurn(turns: Float32Array, at: number): void {
  turns[at + 1]! *= -1;
  turns[at + 2]! *= -1;
}
