import { Quaternion } from 'three';
import type { TrackData } from '../../formats/package/scene-data.ts';

export type Keys = Omit<TrackData, 'target'>;

/** With no member, plain numbers. */
type Sampled = Omit<Keys, 'member'> & Partial<Keys>;

export function componentsOf({ interpolation, times, values }: Sampled): number {
  return values.length / times.length / (interpolation === 'cubic' ? 3 : 1);
}

/** Where a clip is after so many frames. A loop shows its very end, so that its last key is seen. */
export function clipFrame(elapsed: number, frames: number, loop: boolean): number {
  if (elapsed >= 0 && elapsed <= frames) return elapsed;
  if (!loop || frames === 0) return elapsed < 0 ? 0 : frames;
  return elapsed - (Math.ceil(elapsed / frames) - 1) * frames;
}

/** Writes the track's components at `frame` into `out`, and returns it. */
export function sampleTrack(track: Sampled, frame: number, out: number[] = []): number[] {
  const { member, interpolation, times, values } = track;
  const size = componentsOf(track);
  const key = keyAt(times, frame);
  const span = (times[key + 1] ?? 0) - times[key]!;
  const share = span > 0 ? Math.max(0, frame - times[key]!) / span : 0;

  if (interpolation === 'cubic') {
    hermite(values, key * size * 3, size, share, span, out);
    if (member === 'node.rotation') normalise(out);
  } else if (interpolation === 'step' || share === 0) {
    for (let c = 0; c < size; c++) out[c] = values[key * size + c]!;
  } else if (member === 'node.rotation') {
    const flat = values as unknown as number[];
    Quaternion.slerpFlat(out, 0, flat, key * 4, flat, key * 4 + 4, share);
  } else {
    for (let c = 0, at = key * size; c < size; c++, at++) {
      out[c] = values[at]! + (values[at + size]! - values[at]!) * share;
    }
  }
  return out;
}

/** The last key at or before `frame`, or else the first. */
export function keyAt(times: Float32Array, frame: number): number {
  let low = 0;
  for (let high = times.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (times[middle]! <= frame) low = middle;
    else high = middle - 1;
  }
  return low;
}

function hermite(
  values: Float32Array,
  at: number,
  size: number,
  t: number,
  span: number,
  out: number[],
): void {
  const toNext = t * t * (3 - 2 * t);
  const leaving = span * t * (1 - t) * (1 - t);
  const arriving = span * t * t * (t - 1);
  for (let c = 0; c < size; c++, at++) {
    const value = values[at + size]!;
    out[c] =
      t === 0
        ? value
        : value +
          (values[at + 4 * size]! - value) * toNext +
          values[at + 2 * size]! * leaving +
          values[at + 3 * size]! * arriving;
  }
}

function normalise(quaternion: number[]): void {
  const length = Math.hypot(quaternion[0]!, quaternion[1]!, quaternion[2]!, quaternion[3]!);
  for (let c = 0; c < 4; c++)
    quaternion[c] = length > 0 ? quaternion[c]! / length : Number(c === 3);
}
