import type { SoundData } from '../../formats/package/sound-data.ts';
import type { VoiceSource } from './output.ts';
import type { Voice, VoiceRequest } from './voice.ts';

/** How one kind of sound takes and drives voices. Making one may throw a `FormatError`. */
export interface Performer {
  /** In seconds, as are `position` and `seek`. */
  readonly duration: number;
  readonly position: number;
  seek(seconds: number): void;
  /** Returns false if the sound cannot begin. */
  start(): boolean;
  /** Called by each update from then on, except while the sound is paused. */
  update?(): void;
  /** Ends the sound at the next update, paused or not. */
  readonly isOver?: boolean;
}

/**
 * What a performer is given. The handle's settings, fades, pauses and stop reach the voices taken
 * here by themselves, on top of what the performer sets on each.
 */
export interface Stage {
  readonly data: SoundData;
  /** Seconds since the start, less pauses. */
  readonly elapsed: number;
  /** The time, as voices take it, at which `elapsed` will have a value. */
  timeAt(elapsed: number): number;
  /** A wave or stream of the archive, by its index. */
  source(sound: number): VoiceSource | undefined;
  /** Does ahead of time whatever would delay playing it. */
  prepare(source: VoiceSource): void;
  /** How many of the 24 nobody has. */
  readonly freeVoices: number;
  /** The name, priority and no-drop are the sound's unless given. */
  allocate(request?: Partial<VoiceRequest>): Voice | undefined;
  /** Ends the sound, and frees its voices. */
  end(): void;
}
