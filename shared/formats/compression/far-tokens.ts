/**
 * lh and lrc reach much further back than lz10, and share these tokens: a length, over
 * `DISTANCE_BITS` that hold the distance less one. A literal is the token of length 1.
 */
export type FarTokens = Int32Array;

const DISTANCE_BITS = 21;

export const LITERAL = 1 << DISTANCE_BITS;

export interface MatchLimits {
  /** The greatest distance, a power of two. */
  readonly window: number;
  readonly maxLength: number;
}

export function matchToken(length: number, distance: number): number {
  return (length << DISTANCE_BITS) | (distance - 1);
}

export function lengthOf(token: number): number {
  return token >> DISTANCE_BITS;
}

export function distanceOf(token: number): number {
  return (token & (LITERAL - 1)) + 1;
}

/** Both methods write a distance less one as its count of bits, and then all but the top bit. */
export function classOf(distance: number): number {
  return 32 - Math.clz32(distance - 1);
}

/** The size of a ring that holds a link for each position of the window, and the current one. */
export function ringSize(length: number, window: number): number {
  return Math.min(2 * window, 2 ** classOf(length + 1));
}

/** Of the three bytes at `at`. */
export function hashAt(bytes: Uint8Array, at: number, hashBits: number): number {
  const key = bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16);
  return Math.imul(key, 0x9e37_79b1) >>> (32 - hashBits);
}
