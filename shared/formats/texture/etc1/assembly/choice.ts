import { areNear, baseOf, errorOf, Fit, tableOf } from './fit';
import { selectorsOf } from './nearest';
import { CHANNELS, DIFFERENTIAL } from './tables';

/** The squared error of the best encoding so far of the block in hand. */
export let leastError = 0;
let chosenFlip = 0;
let chosenBits = 0;
let chosenFirst: Fit = 0;
let chosenSecond: Fit = 0;

export function forgetChoice(): void {
  leastError = i32.MAX_VALUE;
}

/** Keeps a pair of fits, if a block can hold it and it is the best so far. */
export function offer(flip: i32, bits: i32, first: Fit, second: Fit): void {
  const error = errorOf(first) + errorOf(second);
  if (error >= leastError || (bits === DIFFERENTIAL && !areNear(first, second))) return;
  leastError = error;
  chosenFlip = flip;
  chosenBits = bits;
  chosenFirst = first;
  chosenSecond = second;
}

export function packedChoice(): u64 {
  const isDifferential = chosenBits === DIFFERENTIAL;
  let colors = 0;
  for (let channel = 0; channel < CHANNELS; channel++) {
    const first = baseOf(chosenFirst, channel);
    const second = baseOf(chosenSecond, channel);
    const byte = isDifferential ? (first << 3) | ((second - first) & 7) : (first << 4) | second;
    colors = (colors << 8) | byte;
  }
  const tables = (tableOf(chosenFirst) << 3) | tableOf(chosenSecond);
  const head = (colors << 8) | (tables << 2) | (i32(isDifferential) << 1) | chosenFlip;
  const first = selectorsOf(chosenFlip * 2, chosenFirst, chosenBits);
  const second = selectorsOf(chosenFlip * 2 + 1, chosenSecond, chosenBits);
  const selectors = chosenFlip ? spread(first) | (spread(second) << 2) : first | (second << 8);
  return ((head as u64) << 32) | (selectors as u64);
}

/** A flipped half has two texels of each column, so two bits go to each nibble. */
function spread(selectors: u32): u32 {
  const nibbles = (selectors | (selectors << 4)) & 0x0f0f0f0f;
  return (nibbles | (nibbles << 2)) & 0x33333333;
}
