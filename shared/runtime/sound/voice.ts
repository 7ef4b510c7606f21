import type { SoundReader } from '../../formats/audio/sound.ts';
import { DEFAULT_PRIORITY } from '../../formats/package/sound-data.ts';
import { SLACK, type SoundClock } from './clock.ts';
import { processingCost } from './cost.ts';
import { delayed, FULL, type Curve } from './curve.ts';
import type { Playback, VoiceMix, VoiceSource } from './output.ts';
import { changed, combined, PLAIN, priorityOf, within, type SoundSettings } from './settings.ts';

export interface VoiceRequest<User = unknown> {
  /** From 0 to 127. */
  readonly priority: number;
  readonly noDrop?: boolean;
  /** How many of the 24 it takes, all or none: see `voicesFor`. One if left out. */
  readonly count?: number;
  /** For a mixer. */
  readonly name?: string;
  readonly user?: User;
  /** The voice has been taken, and is already stopped and free. */
  onDrop?(voice: Voice<User>, user: User): void;
}

export interface VoicePlayOptions extends Partial<SoundSettings> {
  /** When to begin, by `Voices.now`. At once if left out or past. */
  readonly at?: number;
  /** Seconds into the source. */
  readonly from?: number;
  readonly envelope?: Curve;
}

/** What a sound lays over each of its voices. */
export type OuterMix = Omit<VoiceMix, 'envelope'>;

/** In seconds. A source that has run out is left this long for its filters to ring. */
const RING = 0.1;

/** Plays one source at a time. Once it is freed or dropped, calls on it do nothing. */
export class Voice<User = unknown> {
  readonly name: string;
  readonly user: User;
  readonly noDrop: boolean;
  /** Which of the 24 it has. */
  readonly slots: readonly number[];
  readonly #clock: SoundClock;
  readonly #release: () => void;
  #priority: number;
  #active = true;
  #source: VoiceSource | undefined;
  #playback: Playback | undefined;
  #own = PLAIN;
  #outer: OuterMix = { settings: PLAIN, fade: FULL, pauseFade: FULL };
  #settings = PLAIN;
  #envelope = FULL;
  /** It is at sample `#from` at time `#since`, and moves on from there at its pitch. */
  #from = 0;
  #since = 0;
  #pausedAt: number | undefined;
  #freeAt = Infinity;

  /** @internal */
  constructor(request: VoiceRequest<User>, slots: number[], clock: SoundClock, free: () => void) {
    this.name = request.name ?? '';
    this.user = request.user as User;
    this.noDrop = request.noDrop ?? false;
    this.slots = slots;
    this.#priority = priorityOf(request.priority, DEFAULT_PRIORITY);
    this.#clock = clock;
    this.#release = free;
  }

  get isActive(): boolean {
    return this.#active;
  }

  get isPaused(): boolean {
    return this.#active && this.#pausedAt !== undefined;
  }

  get priority(): number {
    return this.#priority;
  }

  /** As heard: its own, under those of its sound. */
  get settings(): SoundSettings {
    return this.#settings;
  }

  /** Against the processing budget. */
  get cost(): number {
    if (!this.#source || this.isPaused) return 0;
    return processingCost(this.#source.reader, this.#settings);
  }

  /** Seconds into the source. */
  get position(): number {
    if (!this.#source) return 0;
    return this.#sampleAt(this.#time) / this.#source.reader.sampleRate;
  }

  /** The voice frees itself when a source with no loop ends. */
  play(source: VoiceSource, options: VoicePlayOptions = {}): void {
    if (!this.#active) return;
    this.#clock.output?.prepare(source);
    this.#source = source;
    this.#own = changed(this.#own, options);
    this.#settings = combined(this.#own, this.#outer.settings);
    this.#envelope = usable(options.envelope ?? FULL);
    this.#freeAt = Infinity;
    const time = this.#time;
    this.#from = sampleOf(source.reader, options.from ?? 0);
    this.#since = Number.isFinite(options.at) ? Math.max(options.at!, time) : time;
    this.restart(time);
  }

  set(changes: Partial<SoundSettings>): void {
    if (!this.#active) return;
    this.#own = changed(this.#own, changes);
    this.#remix();
  }

  setPriority(priority: number): void {
    if (this.#active) this.#priority = priorityOf(priority, this.#priority);
  }

  /** Levels that multiply the volume, at times by `Voices.now`. A pause puts them off. */
  setEnvelope(envelope: Curve): void {
    if (!this.#active) return;
    this.#envelope = usable(envelope);
    this.#remix();
  }

  /** Past the end it goes round the loop, or ends. */
  seek(seconds: number): void {
    if (!this.#source || Number.isNaN(seconds)) return;
    const time = this.#time;
    this.#from = sampleOf(this.#source.reader, seconds);
    this.#since = Math.max(this.#since, time);
    this.restart(time);
  }

  pause(): void {
    this.pauseAt(this.#clock.now);
  }

  resume(): void {
    if (!this.#active || this.#pausedAt === undefined) return;
    const { now } = this.#clock;
    const gap = now - this.#pausedAt;
    this.#pausedAt = undefined;
    this.#since += gap;
    this.#freeAt += gap;
    this.#envelope = delayed(this.#envelope, gap);
    this.restart(now);
  }

  /** Stops it and gives it back: at once, or at a time by `Voices.now`, which a pause puts off. */
  free(at = -Infinity): void {
    if (!this.#active) return;
    if (at > this.#time) {
      this.#freeAt = Math.min(this.#freeAt, at);
      this.#stopInTime();
    } else {
      this.#end(this.#clock.now);
    }
  }

  /** @internal `time` may be past, when a pause's fade ended between two updates. */
  pauseAt(time: number): void {
    if (!this.#active || this.#pausedAt !== undefined) return;
    this.#moveTo(time);
    this.#pausedAt = time;
    this.#silence(this.#clock.now);
  }

  /** @internal */
  setOuter(outer: OuterMix): void {
    if (!this.#active) return;
    this.#outer = outer;
    this.#remix();
  }

  /** @internal Frees it if its time has come. */
  expire(): void {
    if (!this.#source) return;
    const time = this.#time + SLACK;
    const { length, loopStart } = this.#source.reader;
    if (time >= this.#freeAt) this.#end(this.#clock.now);
    else if (loopStart === undefined && this.#sampleAt(time) >= length)
      this.#end(this.#clock.now + RING);
  }

  /** @internal Plays on from where it is, on whichever output is now heard. */
  restart(now: number): void {
    this.#silence(now);
    const { output, toOutput } = this.#clock;
    if (!this.#source || this.isPaused) return;
    this.#moveTo(now);
    this.#playback = output?.play(this.#source, this.#from, this.#mix(), this.#since + toOutput);
    this.#stopInTime();
  }

  /** Stands still during a pause. */
  get #time(): number {
    return this.#pausedAt ?? this.#clock.now;
  }

  #sampleAt(time: number): number {
    const { reader } = this.#source!;
    const played = Math.max(0, time - this.#since) * reader.sampleRate * this.#settings.pitch;
    return wrapped(reader, this.#from + played);
  }

  #moveTo(time: number): void {
    if (!this.#source) return;
    this.#from = this.#sampleAt(time);
    this.#since = Math.max(this.#since, time);
  }

  #remix(): void {
    const time = this.#time;
    const settings = combined(this.#own, this.#outer.settings);
    if (settings.pitch !== this.#settings.pitch) this.#moveTo(time);
    this.#settings = settings;
    this.#playback?.change(this.#mix(), time + this.#clock.toOutput);
  }

  #mix(): VoiceMix {
    const { toOutput } = this.#clock;
    return {
      settings: this.#settings,
      envelope: delayed(this.#envelope, toOutput),
      fade: delayed(this.#outer.fade, toOutput),
      pauseFade: delayed(this.#outer.pauseFade, toOutput),
    };
  }

  #stopInTime(): void {
    if (this.#freeAt < Infinity) this.#playback?.stop(this.#freeAt + this.#clock.toOutput);
  }

  #silence(at: number): void {
    this.#playback?.stop(at + this.#clock.toOutput);
    this.#playback = undefined;
  }

  #end(silentAt: number): void {
    this.#silence(silentAt);
    this.#active = false;
    this.#source = undefined;
    this.#release();
  }
}

/** Where playing straight on for `sample` samples leads. */
export function wrapped({ length, loopStart }: SoundReader, sample: number): number {
  if (sample < length) return sample;
  if (loopStart === undefined || loopStart >= length) return length;
  return loopStart + ((sample - loopStart) % (length - loopStart));
}

export function sampleOf(reader: SoundReader, seconds: number): number {
  return wrapped(reader, within(seconds * reader.sampleRate, 0, Number.MAX_SAFE_INTEGER, 0));
}

function usable(envelope: Curve): Curve {
  return envelope
    .filter(({ time }) => Number.isFinite(time))
    .map(({ time, level }) => ({ time, level: within(level, 0, 1, 0) }))
    .sort((a, b) => a.time - b.time);
}
