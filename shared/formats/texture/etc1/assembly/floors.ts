// A floor is the error that one channel would have if it could choose its own selectors. The floors
// of a base colour's three channels add up to no more than its real error.
import { HALF_PIXELS, planeOf } from './halves';
import { leastOf16, SATURATED } from './lanes';
import { provenFor } from './proofs';
import {
  allWidened,
  CHANNELS,
  DIFFERENTIAL,
  INDIVIDUAL,
  SELECTORS,
  splat,
  squaredGaps,
  stepOf,
  stepped,
  TABLES,
  VECTOR,
} from './tables';

/** A 16-bit lane for each of 32 base values. Individual mode uses the first 16. */
const ROW = 4 * VECTOR;
/** For each mode, level and table: the floors of one pixel. */
const PIXEL_FLOORS = memory.data(2 * 256 * TABLES * ROW, ROW);
/** For each of a pair of halves, table and channel: a row, and then the least in it. */
const FLOORS = memory.data(2 * TABLES * CHANNELS * (ROW + VECTOR), VECTOR);

function pixelFloorsAt(bits: i32, level: i32, table: i32): usize {
  return PIXEL_FLOORS + (((bits - INDIVIDUAL) * 256 + level) * TABLES + table) * ROW;
}

export function floorsAt(half: i32, table: i32, channel: i32): usize {
  return FLOORS + (((half & 1) * TABLES + table) * CHANNELS + channel) * (ROW + VECTOR);
}

export function floorOf(floors: usize, base: i32): i32 {
  return load<u16>(floors + base * 2);
}

export function lowestOf(floors: usize): i32 {
  return load<i32>(floors, ROW);
}

let isPrepared = false;

function prepare(): void {
  isPrepared = true;
  for (let bits = INDIVIDUAL; bits <= DIFFERENTIAL; bits++) {
    for (let table = 0; table < TABLES; table++) {
      for (let first = 0; first < 1 << bits; first += 8) prepareBases(bits, table, first);
    }
  }
}

function prepareBases(bits: i32, table: i32, first: i32): void {
  const bases = allWidened(i16x8.add(splat(first), i16x8(0, 1, 2, 3, 4, 5, 6, 7)), bits);
  for (let level = 0; level < 256; level++) {
    let least = splat(SATURATED);
    for (let selector = 0; selector < SELECTORS; selector++) {
      const levels = stepped(bases, splat(stepOf(table, selector)));
      least = i16x8.min_u(least, squaredGaps(levels, splat(level)));
    }
    v128.store(pixelFloorsAt(bits, level, table) + first * 2, least);
  }
}

/** Works out a half's floors, and returns an error that none of its fits is below. */
export function measureFloors(half: i32, bits: i32): i32 {
  if (!isPrepared) prepare();
  let bound = i32.MAX_VALUE;
  for (let table = 0; table < TABLES; table++) {
    let sum = 0;
    for (let channel = 0; channel < CHANNELS; channel++) {
      sum += measureChannel(half, bits, table, channel);
    }
    bound = min(bound, bits === DIFFERENTIAL ? max(sum, provenFor(half, table)) : sum);
  }
  return bound;
}

function measureChannel(half: i32, bits: i32, table: i32, channel: i32): i32 {
  const floors = floorsAt(half, table, channel);
  const plane = planeOf(half, channel);
  const rows = pixelFloorsAt(bits, 0, table);
  let lowest = splat(SATURATED);
  for (let at = 0; at < 2 << bits; at += 2 * VECTOR) {
    let front = splat(0);
    let back = splat(0);
    for (let pixel = 0; pixel < HALF_PIXELS; pixel++) {
      const row = rows + at + (load<u16>(plane + pixel * 2) as i32) * TABLES * ROW;
      front = i16x8.add_sat_u(front, v128.load(row));
      back = i16x8.add_sat_u(back, v128.load(row, VECTOR));
    }
    v128.store(floors + at, front);
    v128.store(floors + at, back, VECTOR);
    lowest = i16x8.min_u(lowest, i16x8.min_u(front, back));
  }
  const least = leastOf16(lowest);
  store<i32>(floors, least, ROW);
  return least;
}

/** The set of base values whose floor is below `limit`. In individual mode, its top half means nothing. */
export function basesBelow(floors: usize, limit: i32): u32 {
  if (limit <= 0) return 0;
  const most = splat(min(limit - 1, SATURATED));
  return sixteenUpTo(floors, most) | (sixteenUpTo(floors + 2 * VECTOR, most) << 16);
}

function sixteenUpTo(floors: usize, most: v128): u32 {
  const front = i16x8.le_u(v128.load(floors), most);
  const back = i16x8.le_u(v128.load(floors, VECTOR), most);
  return i8x16.bitmask(i8x16.narrow_i16x8_s(front, back));
}
