/** When sound nodes play. A cue depends on the present alone, so playing, seeking and editing agree. */
import { Vector3 } from 'three';
import {
  FRAMES_PER_SECOND,
  type SoundNodeData,
  type TrackData,
} from '../../formats/package/scene-data.ts';
import type { Layer } from '../animation/layer.ts';
import type { Mixer } from '../animation/mixer.ts';
import { clipFrame, sampleTrack } from '../animation/sample.ts';
import type { Selection } from '../animation/selection.ts';
import type { SceneEffect } from '../particles/effect.ts';
import type { SceneEmitter } from '../particles/emitter.ts';
import type { EventTally, ParticleEvent } from '../particles/events.ts';

/** A start that is in force. */
export interface Cue {
  /** Tells it from the node's other starts. */
  readonly id: string | number;
  /** In frames. */
  readonly age: number;
}

export interface Trigger {
  /** Nothing, when the sound should be off. */
  cue?(frame: number): Cue | undefined;
  /** Where something has happened since the last call that should be heard. */
  event?(frame: number): Vector3 | undefined;
  /** Whether what set it off is over. A loop ends then, and any other sound rings out. */
  readonly over?: boolean;
  /** Whether a new start leaves the last one ringing. */
  readonly overlaps?: boolean;
}

export const WITH_SCENE: Trigger = { cue: (frame) => ({ id: 0, age: frame }) };

const PITCH_SAMPLES = 256;

/** The timeline's keys for one sound node. */
export class TimelineKeys implements Trigger {
  readonly #timeline: Mixer;
  readonly #node: number;
  readonly #tracks = new Map<Selection, TrackData[]>();

  constructor(timeline: Mixer, node: number) {
    this.#timeline = timeline;
    this.#node = node;
  }

  cue(): Cue | undefined {
    const { top, run } = this.#timeline.playlist;
    const track = this.#track(top, 'sound.playing');
    if (!track || top.speed < 0) return undefined;
    const { frames } = top.selection;
    let lapStart = top.loop ? Math.round(top.position - top.frame) : 0;
    let key = track.times.findLastIndex((time) => time <= top.frame);
    if (key < 0 && lapStart > 0) {
      key = track.times.findLastIndex((time) => time <= frames);
      lapStart -= frames;
    }
    if (!track.values[key]) return undefined;
    const start = lapStart + track.times[key]!;
    return { id: `${run} ${start}`, age: (top.position - start) / (top.speed || 1) };
  }

  /** Over the last `age` frames, if it is keyed. */
  meanPitch(age: number): number | undefined {
    const { top } = this.#timeline.playlist;
    const track = this.#track(top, 'sound.pitch');
    if (!track) return undefined;
    let sum = 0;
    for (let i = 0; i < PITCH_SAMPLES; i++) {
      const position = top.position - (age * top.speed * (i + 0.5)) / PITCH_SAMPLES;
      sum += sampleTrack(track, clipFrame(position, top.selection.frames, top.loop))[0]!;
    }
    return sum / PITCH_SAMPLES;
  }

  #track({ selection }: Layer, member: TrackData['member']): TrackData | undefined {
    const { targets } = this.#timeline.data;
    const own =
      this.#tracks.get(selection) ??
      selection.clips
        .flatMap(({ tracks }) => tracks)
        .filter(({ target }) => targets[target]?.node === this.#node);
    this.#tracks.set(selection, own);
    return own.findLast((track) => track.member === member);
  }
}

/** For one instance of an effect. With no `emitter`, it goes by the whole effect. */
export function effectTrigger(
  { event, interval }: SoundNodeData,
  effect: SceneEffect,
  emitter: SceneEmitter | undefined,
): Trigger {
  if (event === 'start') return new EffectStart(effect, emitter);
  return new ParticleEvents(effect, emitter ? [emitter] : effect.emitters, event, interval);
}

class EffectStart implements Trigger {
  readonly overlaps = true;
  readonly #effect: SceneEffect;
  readonly #emitter: SceneEmitter | undefined;

  constructor(effect: SceneEffect, emitter: SceneEmitter | undefined) {
    this.#effect = effect;
    this.#emitter = emitter;
  }

  get over(): boolean {
    const [effect, emitter] = [this.#effect, this.#emitter];
    return emitter?.emission ? !emitter.alive : effect.done || effect.choked;
  }

  cue(frame: number): Cue | undefined {
    const [effect, emitter] = [this.#effect, this.#emitter];
    if (!effect.attached || emitter?.enabled === false) return undefined;
    const age = effect.frame - Math.max(0, emitter?.template.schedule.start ?? 0);
    // Choked before its time, an emitter never starts.
    if (age <= 0 || (emitter && effect.choked)) return undefined;
    return { id: frame - age, age };
  }
}

class ParticleEvents implements Trigger {
  readonly overlaps = true;
  readonly #effect: SceneEffect;
  readonly #watched: { readonly tally: EventTally; seen: number }[];
  readonly #gap: number;
  #last = -Infinity;

  constructor(
    effect: SceneEffect,
    emitters: readonly SceneEmitter[],
    event: ParticleEvent,
    interval: number,
  ) {
    this.#effect = effect;
    this.#gap = Math.round(interval * FRAMES_PER_SECOND);
    this.#watched = emitters.map(({ events }) => {
      const tally = events.watch(event);
      return { tally, seen: tally.count };
    });
  }

  get over(): boolean {
    return this.#effect.done;
  }

  event(frame: number): Vector3 | undefined {
    const latest = this.#watched.find(({ tally, seen }) => tally.count !== seen);
    if (!latest) return undefined;
    for (const each of this.#watched) each.seen = each.tally.count;
    const since = frame - this.#last;
    const isSameRun = since > 0 && since < this.#effect.frame;
    if (isSameRun && since < this.#gap) return undefined;
    this.#last = frame;
    return new Vector3().copy(latest.tally.place);
  }
}
