import { componentsOf, type Keys } from '#shared/runtime/animation/sample.ts';

/** A few steps of a 32-bit float, which is what an exporter's own arithmetic leaves. */
const NOISE = 1e-6;

const same = (a: number, b: number) => Math.abs(a - b) <= NOISE * Math.max(1, Math.abs(a));

/** Drops what changes nothing: a still track keeps one key, and a still run its two ends. */
export function tidyKeys(track: Keys, { keepRuns }: { keepRuns: boolean }): Keys {
  const { interpolation, times, values } = track;
  const size = componentsOf(track);
  if (interpolation === 'cubic') {
    const value = values.slice(size, 2 * size);
    const isSlope = (at: number) => Math.floor(at / size) % 3 !== 1;
    const still = values.every((each, at) =>
      isSlope(at) ? each === 0 : same(each, value[at % size]!),
    );
    return still
      ? { ...track, interpolation: 'linear', times: times.slice(0, 1), values: value }
      : track;
  }

  const alike = (a: number, b: number) => {
    for (let c = 0; c < size; c++)
      if (!same(values[a * size + c]!, values[b * size + c]!)) return false;
    return true;
  };
  const last = times.length - 1;
  const still = times.every((_, key) => alike(0, key));
  if (keepRuns && !still) return track;
  const kept = [0];
  for (let key = 1; key <= last && !still; key++) {
    const from = kept.at(-1)!;
    if (key === last || !alike(from, key) || !alike(from, key + 1)) kept.push(key);
  }
  if (kept.length === times.length) return track;
  return {
    ...track,
    times: Float32Array.from(kept, (key) => times[key]!),
    values: new Float32Array(kept.length * size).map(
      (_, at) => values[kept[Math.floor(at / size)]! * size + (at % size)]!,
    ),
  };
}

/** Whether a tidied track only ever has this value. */
export function holds({ member, times, values }: Keys, value: readonly number[]): boolean {
  const matches = (sign: number) => values.every((each, at) => same(each * sign, value[at]!));
  const single = times.length === 1 && values.length === value.length;
  return single && (matches(1) || (member === 'node.rotation' && matches(-1)));
}
