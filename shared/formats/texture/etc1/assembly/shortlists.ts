// For each of a pair of halves, the good fits by base colour, so that near pairs are quick to find.
import { leastError, offer } from './choice';
import { baseOf, errorOf, Fit } from './fit';
import { dilated, EVERY_BASE, span } from './lanes';
import { CHANNELS, DIFFERENTIAL, MOST_ABOVE, MOST_BELOW, VECTOR } from './tables';

const ROWS = 32 * 32;
/** For each half, red and green: the set of blues that have a fit. */
const LISTED = memory.data(2 * ROWS * 4, VECTOR);
const FITS = memory.data(2 * ROWS * 32 * 8, VECTOR);
/** For each half and channel: the set of values that its fits have. */
const USED = memory.data(2 * CHANNELS * 4, VECTOR);

function usedAt(half: i32, channel: i32): usize {
  return USED + ((half & 1) * CHANNELS + channel) * 4;
}

function rowOf(half: i32, red: i32, green: i32): i32 {
  return (half & 1) * ROWS + red * 32 + green;
}

function bluesIn(row: i32): u32 {
  return load<u32>(LISTED + row * 4);
}

function fitAt(row: i32, blue: i32): usize {
  return FITS + (row * 32 + blue) * 8;
}

export function clearShortlists(): void {
  memory.fill(LISTED, 0, 2 * ROWS * 4);
  memory.fill(USED, 0, 2 * CHANNELS * 4);
}

/** The values that may lie near enough to the other half's, once that has its list. */
export function partnersOf(half: i32, channel: i32): u32 {
  const others = load<u32>(usedAt(half ^ 1, channel));
  return others ? dilated(others, MOST_BELOW) : EVERY_BASE;
}

export function shortlist(half: i32, fit: Fit): void {
  const row = rowOf(half, baseOf(fit, 0), baseOf(fit, 1));
  const blue = baseOf(fit, 2);
  const isListed = (bluesIn(row) >> blue) & 1;
  store<Fit>(fitAt(row, blue), isListed ? min(fit, load<Fit>(fitAt(row, blue))) : fit);
  store<u32>(LISTED + row * 4, bluesIn(row) | (1 << blue));
  for (let channel = 0; channel < CHANNELS; channel++) {
    const used = usedAt(half, channel);
    store<u32>(used, load<u32>(used) | (1 << baseOf(fit, channel)));
  }
}

/** Offers the pairs that differential mode can hold. No second fit is below `secondFloor`. */
export function offerPairs(flip: i32, secondFloor: i32): void {
  if (!load<u32>(usedAt(1, 0))) return;
  for (let reds = load<u32>(usedAt(0, 0)); reds; reds &= reds - 1) {
    for (let greens = load<u32>(usedAt(0, 1)); greens; greens &= greens - 1) {
      const row = rowOf(0, ctz(reds), ctz(greens));
      for (let blues = bluesIn(row); blues; blues &= blues - 1) {
        const first = load<Fit>(fitAt(row, ctz(blues)));
        if (errorOf(first) + secondFloor < leastError) offerPartners(flip, first);
      }
    }
  }
}

function reachOf(first: Fit, channel: i32): u32 {
  return span(baseOf(first, channel) - MOST_BELOW, baseOf(first, channel) + MOST_ABOVE);
}

function offerPartners(flip: i32, first: Fit): void {
  const nearGreens = reachOf(first, 1);
  const nearBlues = reachOf(first, 2);
  for (let reds = reachOf(first, 0); reds; reds &= reds - 1) {
    for (let greens = nearGreens; greens; greens &= greens - 1) {
      const row = rowOf(1, ctz(reds), ctz(greens));
      for (let blues = bluesIn(row) & nearBlues; blues; blues &= blues - 1) {
        offer(flip, DIFFERENTIAL, first, load<Fit>(fitAt(row, ctz(blues))));
      }
    }
  }
}
