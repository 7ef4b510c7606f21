import type { TrackData } from '../../formats/package/scene-data.ts';
import type { Layer } from './layer.ts';
import { Cursor, fitToClip, sampleTrack, type Moment } from './sample.ts';
import type { Selection } from './selection.ts';

const moment: Moment = { frame: 0.5 };

/**
 * The keys by which one of the timeline's clips switches a model's, read from the latest backwards.
 * A cued clip goes by the timeline's time, so pausing or reversing the timeline takes it along.
 */
export class Cues {
  /** Of the cue that is being read, counted through every lap of a loop. */
  ordinal = 0;

  readonly #times: Float32Array;
  readonly #selections: readonly Selection[];
  readonly #cursor: Cursor;

  constructor(track: TrackData, frames: number, select: (clip: number) => Selection) {
    // Before the first key, its clip plays from the timeline's start.
    const times = [...new Set([0, ...track.times])].filter((time) => time >= 0 && time <= frames);
    this.#times = Float32Array.from(times);
    this.#selections = times.map((time) => select(Math.round(sampleTrack(track, time)[0]!)));
    this.#cursor = new Cursor({ interpolation: 'step', times: this.#times, values: this.#times });
  }

  /** Goes to the cue that is in force. */
  find(timeline: Layer): void {
    const { frames } = timeline.selection;
    moment.frame = timeline.position;
    fitToClip(moment, timeline.selection, timeline.loop);
    const laps = timeline.loop && frames > 0 ? (timeline.position - moment.frame) / frames : 0;
    this.ordinal = Math.round(laps) * this.#times.length + this.#cursor.find(moment);
  }

  /** Goes to the one before, if there is one. */
  back(): boolean {
    return this.ordinal-- !== 0;
  }

  /** Sets the layer's selection and age. */
  describe(timeline: Layer, layer: Layer): void {
    const count = this.#times.length;
    const laps = Math.floor(this.ordinal / count);
    const index = this.ordinal - laps * count;
    const start = laps * timeline.selection.frames + this.#times[index]!;
    layer.selection = this.#selections[index]!;
    layer.age = Math.max(0, timeline.position - start);
  }
}
