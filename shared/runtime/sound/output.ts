import type { SoundReader } from '../../formats/audio/sound.ts';
import type { Curve } from './curve.ts';
import type { SoundSettings } from './settings.ts';

/** What a voice plays. */
export interface VoiceSource {
  /** An output keeps a wave's decoded samples for as long as this object lives. */
  readonly reader: SoundReader;
  /** Decoded as it plays, and not kept. */
  readonly streamed?: boolean;
}

/** All that decides how a voice sounds. Its three curves multiply its volume. */
export interface VoiceMix {
  readonly settings: SoundSettings;
  readonly envelope: Curve;
  readonly fade: Curve;
  readonly pauseFade: Curve;
}

/** Makes voices heard. It decides nothing, and its times are seconds on its own clock. */
export interface SoundOutput {
  /** The earliest time at which a change can be heard, or undefined while it cannot play. */
  readonly time: number | undefined;
  /** Does ahead of time whatever would delay `play`. */
  prepare(source: VoiceSource): void;
  /** `from` is in samples. */
  play(source: VoiceSource, from: number, mix: VoiceMix, at: number): Playback;
  update(): void;
  /** Ends every playback at once. */
  reset(): void;
}

/** One unbroken run through a source. A pause or a seek ends it, and begins another. */
export interface Playback {
  change(mix: VoiceMix, at: number): void;
  /** Of several calls, the earliest time holds. */
  stop(at: number): void;
}
