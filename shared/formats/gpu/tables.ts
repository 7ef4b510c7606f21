import type { Falloff } from '../package/scene-data.ts';

export const TABLE_ENTRIES = 256;

const FULL_VALUE = 4095;
const FULL_DELTA = 2047;

const clamp = (value: number) => Math.min(Math.max(value || 0, 0), 1);

/**
 * A table's value at each entry from its lowest input on, and then where the last entry ends. The
 * tables that a key can change are sampled without a callback, so that baking allocates nothing.
 */
const samples = new Float64Array(TABLE_ENTRIES + 1);

const inputAt = (sample: number, signed: boolean) =>
  signed ? (sample * 2) / TABLE_ENTRIES - 1 : sample / TABLE_ENTRIES;

/** A word has a value in bits 0-11, and the step to the next one: its size in 12-22, its sign in 23. */
function packSamples(signed: boolean, words: Uint32Array = new Uint32Array(TABLE_ENTRIES)) {
  const first = signed ? TABLE_ENTRIES / 2 : 0;
  for (let at = 0; at < TABLE_ENTRIES; at++) {
    const value = clamp(samples[at]!);
    const next = clamp(samples[at + 1]!);
    const size = Math.round(Math.abs(next - value) * FULL_DELTA);
    const falls = size > 0 && next < value;
    words[(first + at) & 0xff] =
      Math.round(value * FULL_VALUE) | (size << 12) | (Number(falls) << 23);
  }
  return words;
}

/** A lighting table of `valueAt`, which is asked from 0 to 1, or from -1 to 1 if it is `signed`. */
export function packTable(
  valueAt: (input: number) => number,
  signed: boolean,
  words?: Uint32Array,
): Uint32Array {
  for (let at = 0; at < samples.length; at++) samples[at] = valueAt(inputAt(at, signed));
  return packSamples(signed, words);
}

export const entryValue = (word: number): number => (word & FULL_VALUE) / FULL_VALUE;

export const entryDelta = (word: number): number =>
  ((word >>> 12) & FULL_DELTA) / ((word >>> 23) & 1 ? -FULL_DELTA : FULL_DELTA);

/** What the device reads from an unsigned table. */
export function readTable(words: Uint32Array, input: number): number {
  const place = clamp(input) * TABLE_ENTRIES;
  const entry = Math.min(Math.floor(place), TABLE_ENTRIES - 1);
  return clamp(entryValue(words[entry]!) + entryDelta(words[entry]!) * (place - entry));
}

/** A highlight. */
export function powerTable(exponent: number, signed: boolean, words?: Uint32Array): Uint32Array {
  for (let at = 0; at < samples.length; at++) {
    const cosine = inputAt(at, signed);
    samples[at] = cosine > 0 ? cosine ** exponent : 0;
  }
  return packSamples(signed, words);
}

const LEAST_CONE_BLEND = 1e-6;

/** Unsigned, for the cosine from a spot's axis. The angles are half-angles in degrees. */
export function spotTable(hotspot: number, falloff: number, words?: Uint32Array): Uint32Array {
  const outer = Math.cos((falloff * Math.PI) / 180);
  const blend = Math.max(Math.cos((hotspot * Math.PI) / 180) - outer, LEAST_CONE_BLEND);
  for (let at = 0; at < samples.length; at++) {
    const share = clamp((inputAt(at, false) - outer) / blend);
    samples[at] = share * share * (3 - 2 * share);
  }
  return packSamples(false, words);
}

/** What is left of a light at a share of its range. */
export function falloffAt(falloff: Falloff, share: number): number {
  if (falloff === 'inverseSquare') return (1 - share ** 4) / (1 + 25 * share ** 2);
  return falloff === 'smooth' ? (1 - share) ** 2 : 1 - share;
}

/**
 * Unsigned, for a distance as a share of a light's range. A light's colour stops at white, so
 * whatever it has beyond that is given as `gain`, which makes it reach further at full strength.
 */
export function distanceTable(falloff: Falloff, gain = 1, words?: Uint32Array): Uint32Array {
  for (let at = 0; at < samples.length; at++) {
    samples[at] = gain * falloffAt(falloff, inputAt(at, false));
  }
  return packSamples(false, words);
}
