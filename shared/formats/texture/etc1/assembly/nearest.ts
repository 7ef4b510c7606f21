// A fit's colours against a half's pixels, in 32 bits, so that nothing saturates.
import { baseOf, errorOf, Fit, tableOf, withError } from './fit';
import { planeOf } from './halves';
import { SATURATED, sumOf32 } from './lanes';
import { SELECTORS, splat, squaredGaps, stepOf, stepped, VECTOR, widened } from './tables';

/** For each pixel of a half: its least squared error, above the 2 bits of its selector. */
const NEAREST = memory.data(2 * VECTOR, VECTOR);

function findNearest(half: i32, fit: Fit, bits: i32): void {
  const planes = planeOf(half, 0);
  const red = splat(widened(baseOf(fit, 0), bits));
  const green = splat(widened(baseOf(fit, 1), bits));
  const blue = splat(widened(baseOf(fit, 2), bits));
  let front = i32x4.splat(-1);
  let back = front;
  for (let selector = 0; selector < SELECTORS; selector++) {
    const step = splat(stepOf(tableOf(fit), selector));
    const r = squaredGaps(v128.load(planes), stepped(red, step));
    const g = squaredGaps(v128.load(planes, VECTOR), stepped(green, step));
    const b = squaredGaps(v128.load(planes, 2 * VECTOR), stepped(blue, step));
    front = i32x4.min_u(
      front,
      keyed(
        i32x4.extend_low_i16x8_u(r),
        i32x4.extend_low_i16x8_u(g),
        i32x4.extend_low_i16x8_u(b),
        selector,
      ),
    );
    back = i32x4.min_u(
      back,
      keyed(
        i32x4.extend_high_i16x8_u(r),
        i32x4.extend_high_i16x8_u(g),
        i32x4.extend_high_i16x8_u(b),
        selector,
      ),
    );
  }
  v128.store(NEAREST, front);
  v128.store(NEAREST, back, VECTOR);
}

function keyed(red: v128, green: v128, blue: v128, selector: i32): v128 {
  return v128.or(i32x4.shl(i32x4.add(i32x4.add(red, green), blue), 2), i32x4.splat(selector));
}

/** The searches add in 16 bits, so an error that may have saturated is measured again. */
export function verified(half: i32, fit: Fit, bits: i32): Fit {
  if (errorOf(fit) < SATURATED) return fit;
  findNearest(half, fit, bits);
  const front = i32x4.shr_u(v128.load(NEAREST), 2);
  const back = i32x4.shr_u(v128.load(NEAREST, VECTOR), 2);
  return withError(fit, sumOf32(i32x4.add(front, back)));
}

/** The low bits of a half's selectors in the first byte, and their high bits in the third. */
export function selectorsOf(half: i32, fit: Fit, bits: i32): u32 {
  findNearest(half, fit, bits);
  return bitPlanes(v128.load(NEAREST)) | (bitPlanes(v128.load(NEAREST, VECTOR)) << 4);
}

function bitPlanes(nearest: v128): u32 {
  return i32x4.bitmask(i32x4.shl(nearest, 31)) | (i32x4.bitmask(i32x4.shl(nearest, 30)) << 16);
}
