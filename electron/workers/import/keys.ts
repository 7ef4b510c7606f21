import { bakeTrack } from '#shared/compile/animation/bake.ts';
import { reduceTrack } from '#shared/compile/animation/reduce.ts';
import { componentsOf, type Keys } from '#shared/runtime/animation/sample.ts';

type Change = (value: number[]) => readonly number[];

/** An hour. Baking makes a key a frame, and a few bytes can claim any length. */
export const LONGEST_CLIP = 216_000;
/** What the reduction of a baked curve may lose, in its own units. */
export const BAKING_TOLERANCE = 1e-4;

/** Whether a track can be sampled: it has keys, in order, and every number is finite. */
export function isSound({ times, values }: Keys): boolean {
  const inOrder = times.every((time, key) => time >= (times[key - 1] ?? -LONGEST_CLIP));
  return inOrder && times.at(-1)! <= LONGEST_CLIP && values.every(Number.isFinite);
}

/** Changes each key's value. A cubic key's slopes change likewise, so `change` must be linear. */
export function mapKeys<Track extends Keys>(track: Track, change: Change): Track {
  const size = componentsOf(track);
  const values = new Float32Array(track.values.length);
  for (let at = 0; at < values.length; at += size) {
    values.set(change([...track.values.subarray(at, at + size)]), at);
  }
  return { ...track, values };
}

export function scaleKeys<Track extends Keys>(track: Track, factor: number): Track {
  return factor === 1 ? track : { ...track, values: track.values.map((value) => value * factor) };
}

/** Changes the value at every frame, for a `change` that bends the lines between keys. */
export function mapCurve<Track extends Keys>(track: Track, change: Change): Track {
  if (track.interpolation === 'step' || !isSound(track)) return mapKeys(track, change);
  return reduceTrack(mapKeys(bakeTrack(track), change), BAKING_TOLERANCE);
}
