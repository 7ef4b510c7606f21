/** The device's tables: 256 entries, each a value and the step to the next. */
import { clamp } from './vectors.ts';

export type Entries = readonly { value: number; delta: number }[];

export const unpack = (words: Uint32Array): Entries =>
  Array.from(words, (word) => ({
    value: (word % 4096) / 4095,
    delta: ((Math.floor(word / 4096) % 2048) / 2047) * (word >= 2 ** 23 ? -1 : 1),
  }));

/** An unsigned table of a curve, as precise as its words could be. */
export const sampled = (curve: (x: number) => number): Entries =>
  Array.from({ length: 256 }, (_, at) => {
    const [value, next] = [at, at + 1].map((step) => clamp(curve(step / 256)));
    return {
      value: Math.round(value * 4095) / 4095,
      delta: Math.round((next - value) * 2047) / 2047,
    };
  });

export function lookUp(entries: Entries, x: number, signed = false, twoSided = false): number {
  const place = signed ? 128 * x : 256 * (twoSided ? Math.abs(x) : Math.max(x, 0));
  const step = signed ? clamp(Math.floor(place), -128, 127) : clamp(Math.floor(place), 0, 255);
  const { value, delta } = entries[step & 255];
  return value + delta * (place - step);
}
