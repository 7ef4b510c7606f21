import { FRAMES_PER_SECOND, type TrackData } from '../../formats/package/scene-data.ts';
import { boundsOf } from '../animation/member-bounds.ts';
import { Cursor, type Moment } from '../animation/sample.ts';

/** A keyed rate is added up in whole parts of a particle, so that a sum is the same in any order. */
export const PARTS_PER_RATE = 2 ** 16;
export const PARTS_PER_BIRTH = PARTS_PER_RATE * FRAMES_PER_SECOND;

/** A sum is kept for every so many steps, up to a time far beyond any timeline's length. */
const SPACING = 128;
const LONGEST = 2 ** 22;
const BOUNDS = boundsOf('emitter.rate')!;

const moment: Moment = { frame: 0.5 };
const rate = new Float64Array(1);

/** The integral of a rate's track, less whole births: where a seek finds the next one to be due. */
export class RateIntegral {
  readonly #cursor: Cursor;
  /** 0 unless it loops. */
  readonly #period: number;
  /** From this step of a lap on, the rate holds still. */
  readonly #settled: number;
  readonly #sums = [0];

  constructor(track: TrackData, frames: number, loop: boolean) {
    this.#cursor = new Cursor(track);
    this.#period = loop ? Math.ceil(frames) : 0;
    this.#settled = Math.max(0, Math.ceil(Math.min(frames, track.times.at(-1)!, LONGEST)));
  }

  /** Over the steps before this one. Before step 0, the rate is that of frame 0. */
  before(step: number): number {
    if (step <= 0) return times(step, this.#partsAt(0));
    const laps = this.#period > 0 ? Math.floor(step / this.#period) : 0;
    const whole = laps > 0 ? times(laps, this.#withinLap(this.#period)) : 0;
    return (whole + this.#withinLap(step - laps * this.#period)) % PARTS_PER_BIRTH;
  }

  #withinLap(step: number): number {
    const sums = this.#sums;
    const end = Math.min(step, this.#settled);
    const known = Math.min(Math.floor(end / SPACING), sums.length - 1);
    let sum = sums[known]!;
    for (let n = known * SPACING; n < end; n++) {
      sum = (sum + this.#partsAt(2 * n + 1)) % PARTS_PER_BIRTH;
      if (n + 1 === sums.length * SPACING) sums.push(sum);
    }
    return (sum + times(step - end, this.#partsAt(2 * this.#settled))) % PARTS_PER_BIRTH;
  }

  /** Exactly as an emitter finds them. */
  #partsAt(halfFrames: number): number {
    moment.frame = halfFrames / 2;
    this.#cursor.sample(moment, rate);
    BOUNDS.fit(rate);
    return (Math.round(Math.fround(rate[0]!) * PARTS_PER_RATE) % PARTS_PER_BIRTH) | 0;
  }
}

const times = (count: number, parts: number) =>
  (((count % PARTS_PER_BIRTH) * parts) % PARTS_PER_BIRTH) | 0;
