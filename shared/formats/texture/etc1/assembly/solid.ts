import { offer } from './choice';
import { fitOf } from './fit';
import { planeOf } from './halves';
import { leastOf16 } from './lanes';
import {
  DIFFERENTIAL,
  INDIVIDUAL,
  SELECTORS,
  splat,
  stepped,
  stepsOf,
  VECTOR,
  widened,
} from './tables';

/** For each mode, level and selector, and a lane for each table: the gap above the nearest base. */
const NEAREST = memory.data(2 * 256 * SELECTORS * VECTOR, VECTOR);
const BASE_BITS = 5;

function nearestAt(bits: i32, level: i32, selector: i32): usize {
  return NEAREST + (((bits - INDIVIDUAL) * 256 + level) * SELECTORS + selector) * VECTOR;
}

let isPrepared = false;

function prepare(): void {
  isPrepared = true;
  for (let bits = INDIVIDUAL; bits <= DIFFERENTIAL; bits++) {
    for (let selector = 0; selector < SELECTORS; selector++) {
      for (let level = 0; level < 256; level++) {
        v128.store(nearestAt(bits, level, selector), nearestBases(bits, level, selector));
      }
    }
  }
}

function nearestBases(bits: i32, level: i32, selector: i32): v128 {
  let nearest = splat(-1);
  for (let base = 0; base < 1 << bits; base++) {
    const levels = stepped(splat(widened(base, bits)), stepsOf(selector));
    const gaps = i16x8.abs(i16x8.sub(levels, splat(level)));
    nearest = i16x8.min_u(nearest, v128.or(i16x8.shl(gaps, BASE_BITS), splat(base)));
  }
  return nearest;
}

/** Finds the optimum for a block of one colour. With one selector, its channels are independent. */
export function chooseSolid(): void {
  if (!isPrepared) prepare();
  for (let bits = DIFFERENTIAL; bits >= INDIVIDUAL; bits--) {
    for (let selector = 0; selector < SELECTORS; selector++) {
      const red = nearestAt(bits, load<u16>(planeOf(0, 0)), selector);
      const green = nearestAt(bits, load<u16>(planeOf(0, 1)), selector);
      const blue = nearestAt(bits, load<u16>(planeOf(0, 2)), selector);
      const errors = i16x8.add_sat_u(
        i16x8.add_sat_u(errorsAt(red), errorsAt(green)),
        errorsAt(blue),
      );
      const error = leastOf16(errors);
      const table = ctz(i16x8.bitmask(i16x8.eq(errors, splat(error))));
      const fit = fitOf(
        error * 8,
        table,
        baseAt(red, table),
        baseAt(green, table),
        baseAt(blue, table),
      );
      offer(0, bits, fit, fit);
    }
  }
}

function errorsAt(nearest: usize): v128 {
  const gaps = i16x8.shr_u(v128.load(nearest), BASE_BITS);
  return i16x8.mul(gaps, gaps);
}

function baseAt(nearest: usize, table: i32): i32 {
  return (load<u16>(nearest + table * 2) as i32) & ((1 << BASE_BITS) - 1);
}
