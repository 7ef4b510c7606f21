import { MathUtils } from 'three';
import { componentsOf, sampleTrack, type Keys } from '../../runtime/animation/sample.ts';
import { bakeTrack } from './bake.ts';

/** Splitting at the worst key is quadratic on a zigzag, so a longer run is first halved. */
const LONGEST_SEARCH = 512;

/**
 * Drops the keys that the rest imply. No component strays by more than `tolerance`, nor a rotation
 * by more than that many degrees. A cubic track is baked first, if that makes it smaller.
 */
export function reduceTrack<Track extends Keys>(track: Track, tolerance: number): Track {
  if (track.interpolation === 'cubic') {
    const reduced = reduceTrack(bakeTrack(track), tolerance);
    return reduced.values.length < track.values.length ? reduced : track;
  }
  const size = componentsOf(track);
  const valuesOf = (key: number) => track.values.subarray(key * size, (key + 1) * size);
  const differs = (a: number, b: number) => distance(track, valuesOf(a), valuesOf(b)) > tolerance;
  const all = [...track.times.keys()];

  let kept = [0];
  if (track.interpolation === 'step') {
    for (const key of all) if (differs(kept.at(-1)!, key)) kept.push(key);
  } else if (all.some((key) => differs(0, key))) kept = corners(track, size, tolerance);
  if (kept.length === all.length) return track;

  const values = new Float32Array(kept.length * size);
  kept.forEach((key, at) => values.set(valuesOf(key), at * size));
  return { ...track, times: Float32Array.from(kept, (key) => track.times[key]!), values };
}

/** Douglas and Peucker's method: keep the key that is furthest off the line, and repeat either side. */
function corners(track: Keys, size: number, tolerance: number): number[] {
  const { times, values } = track;
  const line = { ...track, times: new Float32Array(2), values: new Float32Array(2 * size) };
  const sampled: number[] = [];
  const kept = [0];
  for (const ends = [times.length - 1]; ends.length > 0;) {
    const [from, to] = [kept.at(-1)!, ends.at(-1)!];
    [from, to].forEach((key, end) => {
      line.times[end] = times[key]!;
      line.values.set(values.subarray(key * size, (key + 1) * size), end * size);
    });
    let [worst, most] = [-1, tolerance];
    for (let key = from + 1; key < to; key++) {
      const wanted = values.subarray(key * size, (key + 1) * size);
      const error = distance(track, sampleTrack(line, times[key]!, sampled), wanted);
      if (error > most) [worst, most] = [key, error];
    }
    if (worst < 0) kept.push(ends.pop()!);
    else ends.push(to - from > LONGEST_SEARCH ? (from + to) >> 1 : worst);
  }
  return kept;
}

function distance({ member }: Keys, a: ArrayLike<number>, b: ArrayLike<number>): number {
  let [most, apart, opposed] = [0, 0, 0];
  for (let c = 0; c < b.length; c++) {
    most = Math.max(most, Math.abs(a[c]! - b[c]!));
    apart += (a[c]! - b[c]!) ** 2;
    opposed += (a[c]! + b[c]!) ** 2;
  }
  if (member !== 'node.rotation') return most;
  // The chord keeps its precision at small angles, where the dot product loses it.
  return MathUtils.radToDeg(4 * Math.asin(Math.min(1, Math.sqrt(Math.min(apart, opposed)) / 2)));
}
