/**
 * A package may hold any finite number, and products of those are not finite. Within these bounds,
 * no particle leaves the range of a 32-bit float.
 */
import type { EmitterValues } from './template.ts';

/** Of any value or scale. It is above the most that a package allows a rate or a burst. */
export const LARGEST = 2 ** 21;
export const FARTHEST = 2 ** 40;
/** It compounds from each emitter to those inside it. */
const MOST_INHERITED = 8;

export const within = (value: number, bound: number): number =>
  Math.max(-bound, Math.min(bound, value));

function tame(value: unknown): unknown {
  if (typeof value === 'number') return within(value, LARGEST);
  if (Array.isArray(value)) return value.map(tame);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, tame(each)]));
}

export function tamed(values: EmitterValues): EmitterValues {
  return {
    ...(tame(values) as EmitterValues),
    seed: values.seed,
    inheritVelocity: within(values.inheritVelocity, MOST_INHERITED),
  };
}
