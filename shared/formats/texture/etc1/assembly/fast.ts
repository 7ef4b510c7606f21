import { aimAtMean, aimsAt, improveAims } from './aims';
import { leastError, offer } from './choice';
import { baseOf, errorOf, Fit, tableOf, withError } from './fit';
import { HALVES } from './halves';
import { DIFFERENTIAL, INDIVIDUAL, MOST_ABOVE, MOST_BELOW, splat, VECTOR } from './tables';
import { bestTrial, EVERY_TABLE } from './trials';

/** More than any half's error. */
const UNTRIED = 1 << 24;
/** How much error a luckier rounding of two base colours commonly saves. */
const ROUNDING_LUCK = 300;
const FITS = memory.data(2 * HALVES * 8, 8);

function fitAt(half: i32, bits: i32): usize {
  return FITS + ((bits - INDIVIDUAL) * HALVES + half) * 8;
}

/** The best that `chooseFast` found for a half alone. */
export function fastFit(half: i32, bits: i32): Fit {
  return load<Fit>(fitAt(half, bits));
}

/** Tries a few likely base colours for each half, in both modes and with every table. */
export function chooseFast(): void {
  for (let half = 0; half < HALVES; half++) {
    aimAtMean(half);
    improveAims(half);
    const fit = tryAims(half, DIFFERENTIAL);
    store<Fit>(fitAt(half, DIFFERENTIAL), fit);
    store<Fit>(fitAt(half, INDIVIDUAL), withError(fit, UNTRIED));
  }
  const likelier = i32(errorIn(1, DIFFERENTIAL) < errorIn(0, DIFFERENTIAL));
  refine(likelier);
  refine(likelier ^ 1);
}

function refine(flip: i32): void {
  if (leastError === 0 || !isPromising(errorIn(flip, DIFFERENTIAL))) return;
  const half = flip * 2;
  improveAims(half);
  improveAims(half + 1);
  polish(flip, DIFFERENTIAL);
  store<Fit>(fitAt(half, INDIVIDUAL), tryAims(half, INDIVIDUAL));
  store<Fit>(fitAt(half + 1, INDIVIDUAL), tryAims(half + 1, INDIVIDUAL));
  if (isPromising(errorIn(flip, INDIVIDUAL))) polish(flip, INDIVIDUAL);
  if (errorIn(flip, DIFFERENTIAL) >= leastError) return;

  // The differential bases would have won, but lie too far apart.
  const first = fastFit(half, DIFFERENTIAL);
  const second = fastFit(half + 1, DIFFERENTIAL);
  offer(flip, DIFFERENTIAL, first, tryNear(half + 1, first, MOST_BELOW, MOST_ABOVE));
  offer(flip, DIFFERENTIAL, tryNear(half, second, MOST_ABOVE, MOST_BELOW), second);
}

function errorIn(flip: i32, bits: i32): i32 {
  return errorOf(fastFit(flip * 2, bits)) + errorOf(fastFit(flip * 2 + 1, bits));
}

/** Whether polishing could well bring an error below the least so far. */
function isPromising(error: i32): bool {
  return error - (error >> 3) - ROUNDING_LUCK < leastError;
}

function polish(flip: i32, bits: i32): void {
  const first = flip * 2;
  offer(flip, bits, fastFit(first, bits), fastFit(first + 1, bits));
  for (let half = first; half < first + 2; half++) {
    const fit = fastFit(half, bits);
    store<Fit>(fitAt(half, bits), min(fit, tryCorners(half, bits, tableOf(fit))));
  }
  offer(flip, bits, fastFit(first, bits), fastFit(first + 1, bits));
}

/** From eighths of a level to the nearest value of `bits` bits. */
function rounded(aims: v128, bits: i32): v128 {
  return i16x8.q15mulr_sat_s(aims, splat(bits === DIFFERENTIAL ? 498 : 241));
}

function tryAims(half: i32, bits: i32): Fit {
  const aims = aimsAt(half, 0);
  const red = rounded(v128.load(aims), bits);
  const green = rounded(v128.load(aims, VECTOR), bits);
  const blue = rounded(v128.load(aims, 2 * VECTOR), bits);
  return bestTrial(half, bits, EVERY_TABLE, red, green, blue);
}

/** Rounds each channel of one table's aim both ways, since steps can make up for brightness but not hue. */
function tryCorners(half: i32, bits: i32, table: i32): Fit {
  const red = i16x8.add(roundedDown(half, bits, table, 0), i16x8(0, 1, 0, 1, 0, 1, 0, 1));
  const green = i16x8.add(roundedDown(half, bits, table, 1), i16x8(0, 0, 1, 1, 0, 0, 1, 1));
  const blue = i16x8.add(roundedDown(half, bits, table, 2), i16x8(0, 0, 0, 0, 1, 1, 1, 1));
  return bestTrial(half, bits, table, red, green, blue);
}

function roundedDown(half: i32, bits: i32, table: i32, channel: i32): v128 {
  const aim = load<u16>(aimsAt(half, channel) + table * 2) as i32;
  return splat((aim * ((1 << bits) - 1)) >> 11);
}

/** The half's aims, pulled within reach of the other half's base. */
function tryNear(half: i32, other: Fit, below: i32, above: i32): Fit {
  const red = pulled(half, 0, other, below, above);
  const green = pulled(half, 1, other, below, above);
  const blue = pulled(half, 2, other, below, above);
  return bestTrial(half, DIFFERENTIAL, EVERY_TABLE, red, green, blue);
}

function pulled(half: i32, channel: i32, other: Fit, below: i32, above: i32): v128 {
  const anchor = baseOf(other, channel);
  const bases = rounded(v128.load(aimsAt(half, channel)), DIFFERENTIAL);
  return i16x8.min_s(i16x8.max_s(bases, splat(anchor - below)), splat(anchor + above));
}
