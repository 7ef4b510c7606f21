// Eight trial encodings of a half at once, one in each lane.
import { Fit, fitOf } from './fit';
import { HALF_PIXELS, planeOf } from './halves';
import { leastOf32 } from './lanes';
import { verified } from './nearest';
import { allWidened, splat, squaredGaps, lowered, raised, stepsOf, stepOf, VECTOR } from './tables';

/** In place of a table's number: each lane tries the table of its own number. */
export const EVERY_TABLE = -1;

const BASES = memory.data(3 * VECTOR, VECTOR);

function stepsIn(table: i32, selector: i32): v128 {
  return table === EVERY_TABLE ? stepsOf(selector) : splat(stepOf(table, selector));
}

/** The best of eight base colours. */
export function bestTrial(
  half: i32,
  bits: i32,
  table: i32,
  red: v128,
  green: v128,
  blue: v128,
): Fit {
  v128.store(BASES, red);
  v128.store(BASES, green, VECTOR);
  v128.store(BASES, blue, 2 * VECTOR);
  const r = allWidened(red, bits);
  const g = allWidened(green, bits);
  const b = allWidened(blue, bits);
  const small = stepsIn(table, 0);
  const large = stepsIn(table, 1);
  const r0 = raised(r, small);
  const g0 = raised(g, small);
  const b0 = raised(b, small);
  const r1 = raised(r, large);
  const g1 = raised(g, large);
  const b1 = raised(b, large);
  const r2 = lowered(r, small);
  const g2 = lowered(g, small);
  const b2 = lowered(b, small);
  const r3 = lowered(r, large);
  const g3 = lowered(g, large);
  const b3 = lowered(b, large);
  let front = i32x4.splat(0);
  let back = i32x4.splat(0);
  const first = planeOf(half, 0);
  for (let pixel = first; pixel < first + HALF_PIXELS * 2; pixel += 2) {
    const x = v128.load16_splat(pixel);
    const y = v128.load16_splat(pixel, VECTOR);
    const z = v128.load16_splat(pixel, 2 * VECTOR);
    const errors = i16x8.min_u(
      i16x8.min_u(distances(x, y, z, r0, g0, b0), distances(x, y, z, r1, g1, b1)),
      i16x8.min_u(distances(x, y, z, r2, g2, b2), distances(x, y, z, r3, g3, b3)),
    );
    front = i32x4.add(front, i32x4.extend_low_i16x8_u(errors));
    back = i32x4.add(back, i32x4.extend_high_i16x8_u(errors));
  }
  const least = leastOf32(
    i32x4.min_u(
      v128.or(i32x4.shl(front, 3), i32x4(0, 1, 2, 3)),
      v128.or(i32x4.shl(back, 3), i32x4(4, 5, 6, 7)),
    ),
  );
  const lane = least & 7;
  const base = BASES + lane * 2;
  const fit = fitOf(
    least >> 3,
    table === EVERY_TABLE ? lane : table,
    load<u16>(base),
    load<u16>(base, VECTOR),
    load<u16>(base, 2 * VECTOR),
  );
  return verified(half, fit, bits);
}

function distances(x: v128, y: v128, z: v128, red: v128, green: v128, blue: v128): v128 {
  return i16x8.add_sat_u(
    i16x8.add_sat_u(squaredGaps(x, red), squaredGaps(y, green)),
    squaredGaps(z, blue),
  );
}
