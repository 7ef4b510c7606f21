import type { Falloff } from '../package/scene-data.ts';

export const TABLE_ENTRIES = 256;

const FULL_VALUE = 4095;
const FULL_DELTA = 2047;

const clamp = (value: number) => Math.min(Math.max(value || 0, 0), 1);

/**
 * A lighting table of `valueAt`, which is asked from 0 to 1, or from -1 to 1 if it is `signed`.
 * A word has a value in bits 0-11, and the step to the next one: its size in 12-22, its sign in 23.
 */
export function packTable(
  valueAt: (input: number) => number,
  signed: boolean,
  words: Uint32Array = new Uint32Array(TABLE_ENTRIES),
): Uint32Array {
  const first = signed ? -TABLE_ENTRIES / 2 : 0;
  const perUnit = TABLE_ENTRIES + first;
  let value = clamp(valueAt(first / perUnit));
  for (let step = first; step < perUnit; step++) {
    const next = clamp(valueAt((step + 1) / perUnit));
    const size = Math.round(Math.abs(next - value) * FULL_DELTA);
    const falls = size > 0 && next < value;
    words[step & 0xff] = Math.round(value * FULL_VALUE) | (size << 12) | (Number(falls) << 23);
    value = next;
  }
  return words;
}

export const entryValue = (word: number): number => (word & FULL_VALUE) / FULL_VALUE;

export const entryDelta = (word: number): number =>
  ((word >>> 12) & FULL_DELTA) / ((word >>> 23) & 1 ? -FULL_DELTA : FULL_DELTA);

/** A highlight. */
export const powerTable = (exponent: number, signed: boolean, words?: Uint32Array): Uint32Array =>
  packTable((cosine) => (cosine > 0 ? cosine ** exponent : 0), signed, words);

const LEAST_CONE_BLEND = 1e-6;

/** Unsigned, for the cosine from a spot's axis. The angles are half-angles in degrees. */
export function spotTable(hotspot: number, falloff: number, words?: Uint32Array): Uint32Array {
  const [inner, outer] = [hotspot, falloff].map((angle) => Math.cos((angle * Math.PI) / 180));
  const blend = Math.max(inner! - outer!, LEAST_CONE_BLEND);
  const strength = (cosine: number) => {
    const share = clamp((cosine - outer!) / blend);
    return share * share * (3 - 2 * share);
  };
  return packTable(strength, false, words);
}

export const FALLOFFS: Readonly<Record<Falloff, (share: number) => number>> = {
  smooth: (share) => (1 - share) ** 2,
  linear: (share) => 1 - share,
  inverseSquare: (share) => (1 - share ** 4) / (1 + 25 * share ** 2),
};

/**
 * Unsigned, for a distance as a share of a light's range. A light's colour stops at white, so
 * whatever it has beyond that is given as `gain`, which makes it reach further at full strength.
 */
export const distanceTable = (falloff: Falloff, gain = 1, words?: Uint32Array): Uint32Array =>
  packTable((share) => gain * FALLOFFS[falloff](share), false, words);
