import type { EffectEvent } from '../../formats/package/scene-data.ts';
import { AGE, LIFE, STRIDE, type ParticleStream } from './stream.ts';
import { Vector } from './vector.ts';

export type ParticleEvent = Exclude<EffectEvent, 'start'>;

/** One kind of thing that happens to an emitter's particles. */
export class EventTally {
  /** Changes each time, wrapping round so that it stays a small integer. */
  count = 0;
  /** Of the latest, in the scene's space. */
  readonly place = new Vector();
}

/** What an emitter has done while it played. Only kinds that somebody watches are tallied. */
export class EmitterEvents {
  /** Set while a seek replays the past. */
  replaying = false;
  burst: EventTally | undefined;
  birth: EventTally | undefined;
  death: EventTally | undefined;
  collision: EventTally | undefined;

  watch(event: ParticleEvent): EventTally {
    return (this[event] ??= new EventTally());
  }

  note(tally: EventTally | undefined, place: Vector): void {
    if (tally && this.#count(tally)) tally.place.copy(place);
  }

  noteAt(tally: EventTally | undefined, { state }: ParticleStream, slot: number): void {
    if (tally && this.#count(tally)) tally.place.load(state, slot * STRIDE);
  }

  /** Before a step, for the first whose life ends during it. */
  noteOldAge(stream: ParticleStream): void {
    if (!this.death || this.replaying) return;
    for (let slot = stream.start; slot < stream.end; slot++) {
      const left = stream.state[slot * STRIDE + LIFE]! - stream.state[slot * STRIDE + AGE]!;
      if (left >= 0 && left < 1) return this.noteAt(this.death, stream, slot);
    }
  }

  #count(tally: EventTally): boolean {
    if (!this.replaying) tally.count = (tally.count + 1) & 0x3fff_ffff;
    return !this.replaying;
  }
}
