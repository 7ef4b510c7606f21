import { CHANNELS, VECTOR } from './tables';

/** The block in hand has four: left, right, top and bottom. A flipped block uses the last two. */
export const HALVES = 4;
export const HALF_PIXELS = 8;

const PLANES = memory.data(HALVES * CHANNELS * VECTOR, VECTOR);

/** Where a channel of a half lies: eight 16-bit levels, down each column. */
export function planeOf(half: i32, channel: i32): usize {
  return PLANES + (half * CHANNELS + channel) * VECTOR;
}

/** Takes a block in hand, from four rows of RGBA. */
export function loadBlock(rows: usize): void {
  for (let channel = 0; channel < CHANNELS; channel++) {
    const top = pairedRows(rows, channel);
    const bottom = pairedRows(rows + 2 * VECTOR, channel);
    v128.store(planeOf(0, channel), v128.shuffle<u32>(top, bottom, 0, 4, 1, 5));
    v128.store(planeOf(1, channel), v128.shuffle<u32>(top, bottom, 2, 6, 3, 7));
    v128.store(planeOf(2, channel), top);
    v128.store(planeOf(3, channel), bottom);
  }
}

function pairedRows(rows: usize, channel: i32): v128 {
  const byte = i32x4.splat(255);
  const above = v128.and(i32x4.shr_u(v128.load(rows), channel * 8), byte);
  const below = v128.and(i32x4.shr_u(v128.load(rows, VECTOR), channel * 8), byte);
  return v128.or(above, i32x4.shl(below, 16));
}
