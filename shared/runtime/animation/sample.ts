import type { TrackData } from '../../formats/package/scene-data.ts';
import { normalise, slerp, type Share } from './blend.ts';

export type Keys = Omit<TrackData, 'target'>;

/** With no member, plain numbers. */
type Sampled = Omit<Keys, 'member'> & Partial<Keys>;

export function componentsOf({ interpolation, times, values }: Sampled): number {
  return values.length / times.length / (interpolation === 'cubic' ? 3 : 1);
}

/** A time in frames. V8 allocates for each bare fraction that crosses a call, so times go in these. */
export interface Moment {
  frame: number;
}

/** Turns time played into a place in the clip. A loop shows its very end, so that its last key is seen. */
export function fitToClip(moment: Moment, { frames }: { frames: number }, loop: boolean): void {
  const elapsed = moment.frame;
  if (elapsed >= 0 && elapsed <= frames) return;
  if (!loop || frames === 0) moment.frame = elapsed < 0 ? 0 : frames;
  else moment.frame = elapsed - (Math.ceil(elapsed / frames) - 1) * frames;
}

/** Where a clip is after so many frames. */
export function clipFrame(elapsed: number, frames: number, loop: boolean): number {
  const moment = { frame: elapsed };
  fitToClip(moment, { frames }, loop);
  return moment.frame;
}

const between: Share = { weight: 0.5 };
const nextKey = new Float64Array(4);

/** Reads a track, and remembers its place so that playing on needs no search. */
export class Cursor {
  readonly size: number;

  readonly #times: Float32Array;
  readonly #values: Float32Array;
  readonly #interpolation: Keys['interpolation'];
  readonly #turns: boolean;
  #key = 0;

  constructor(track: Sampled) {
    this.size = componentsOf(track);
    this.#times = track.times;
    this.#values = track.values;
    this.#interpolation = track.interpolation;
    this.#turns = track.member === 'node.rotation';
  }

  /** The last key at or before the moment, or else the first. */
  find({ frame }: Moment): number {
    const times = this.#times;
    let low = times[this.#key]! <= frame ? this.#key : 0;
    let high = times.length - 1;
    if (low + 2 <= high && times[low + 2]! > frame) high = low + 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (times[middle]! <= frame) low = middle;
      else high = middle - 1;
    }
    return (this.#key = low);
  }

  sample(at: Moment, out: Float64Array): void {
    const { size } = this;
    const times = this.#times;
    const values = this.#values;
    const key = this.find(at);
    const span = key + 1 < times.length ? times[key + 1]! - times[key]! : 0;
    const share = span > 0 ? Math.max(0, at.frame - times[key]!) / span : 0;
    const first = key * size;
    between.weight = share;

    if (this.#interpolation === 'cubic') {
      this.#hermite(key, out);
    } else if (this.#interpolation === 'step' || share === 0) {
      for (let c = 0; c < size; c++) out[c] = values[first + c]!;
    } else if (this.#turns) {
      for (let c = 0; c < 4; c++) {
        out[c] = values[first + c]!;
        nextKey[c] = values[first + 4 + c]!;
      }
      slerp(out, nextKey, between);
    } else {
      for (let c = 0, from = first; c < size; c++, from++) {
        out[c] = values[from]! + (values[from + size]! - values[from]!) * share;
      }
    }
  }

  #hermite(key: number, out: Float64Array): void {
    const { size } = this;
    const values = this.#values;
    const t = between.weight;
    const span = t === 0 ? 0 : this.#times[key + 1]! - this.#times[key]!;
    const toNext = t * t * (3 - 2 * t);
    const leaving = span * t * (1 - t) * (1 - t);
    const arriving = span * t * t * (t - 1);
    for (let c = 0, at = key * size * 3; c < size; c++, at++) {
      const value = values[at + size]!;
      out[c] =
        t === 0
          ? value
          : value +
            (values[at + 4 * size]! - value) * toNext +
            values[at + 2 * size]! * leaving +
            values[at + 3 * size]! * arriving;
    }
    if (this.#turns) normalise(out);
  }
}

let sampled = new Float64Array(4);

/** Writes the track's components at `frame` into `out`, and returns it. */
export function sampleTrack(track: Sampled, frame: number, out: number[] = []): number[] {
  const cursor = new Cursor(track);
  if (sampled.length < cursor.size) sampled = new Float64Array(cursor.size);
  cursor.sample({ frame }, sampled);
  for (let c = 0; c < cursor.size; c++) out[c] = sampled[c]!;
  return out;
}

/** Whether it has the same value at every frame. */
export function isStill(track: Sampled): boolean {
  const size = componentsOf(track);
  const { values } = track;
  if (track.interpolation !== 'cubic')
    return values.every((each, at) => each === values[at % size]);
  const isValue = (at: number) => Math.floor(at / size) % 3 === 1;
  return values.every((each, at) => each === (isValue(at) ? values[size + (at % size)] : 0));
}
