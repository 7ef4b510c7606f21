export type Vector = readonly number[];

export const clamp = (value: number, least = 0, most = 1) => Math.min(Math.max(value, least), most);
export const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const times = (a: Vector, k: number) => [a[0] * k, a[1] * k, a[2] * k];
/** a + b × k. */
export const plus = (a: Vector, b: Vector, k = 1) => [
  a[0] + b[0] * k,
  a[1] + b[1] * k,
  a[2] + b[2] * k,
];
export const unit = (a: Vector) => times(a, 1 / (Math.sqrt(dot(a, a)) || 1));
export const cross = (a: Vector, b: Vector) => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
export const toByte = (share: number) => Math.round(clamp(share) * 255);
