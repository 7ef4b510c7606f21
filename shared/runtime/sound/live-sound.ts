import { DEFAULT_PRIORITY, type SoundData } from '../../formats/package/sound-data.ts';
import { framesIn, secondsIn, SLACK } from './clock.ts';
import { delayed, FULL, levelAt, steady, type Curve } from './curve.ts';
import { performerFor, sourceOf } from './kinds.ts';
import type { VoiceSource } from './output.ts';
import type { Performer, Stage } from './performer.ts';
import { changed, combined, PLAIN, priorityOf, type SoundSettings } from './settings.ts';
import type { OuterMix, Voice, VoiceRequest } from './voice.ts';
import type { UpdateListener, Voices } from './voices.ts';

const endOf = (fade: Curve): number => fade.at(-1)!.time;

const ramp = (from: number, to: number, time: number, seconds: number): Curve => [
  { time, level: from },
  { time: time + seconds, level: to },
];

/** One playing of a sound, from being prepared until it ends, whether or not a handle has it. */
export class LiveSound implements Stage, UpdateListener {
  readonly data: SoundData;
  readonly performer: Performer;
  id = 0;
  playerPriority: number;
  readonly #voices: Voices;
  readonly #archive: readonly SoundData[];
  readonly #held = new Set<Voice>();
  #state: 'prepared' | 'started' | 'ended' = 'prepared';
  #settings = PLAIN;
  #fade = FULL;
  #pauseFade = FULL;
  #stopping = false;
  #paused = false;
  /** When `elapsed` was 0, had there been no pause. */
  #origin = 0;
  /** Since when it has stood still: while it is prepared, and once a pause's fade is over. */
  #stillSince: number | undefined = 0;
  #unlisten: (() => void) | undefined;

  constructor(data: SoundData, archive: readonly SoundData[], voices: Voices) {
    this.data = data;
    this.playerPriority = priorityOf(data.playerPriority, DEFAULT_PRIORITY);
    this.#archive = archive;
    this.#voices = voices;
    this.performer = performerFor(this);
  }

  get isPrepared(): boolean {
    return this.#state === 'prepared';
  }

  get hasEnded(): boolean {
    return this.#state === 'ended';
  }

  get isPaused(): boolean {
    return this.#paused;
  }

  get settings(): SoundSettings {
    return this.#settings;
  }

  get fadeFramesLeft(): number {
    return framesIn(endOf(this.#fade) - this.#time);
  }

  get pauseFadeFramesLeft(): number {
    return framesIn(endOf(this.#pauseFade) - this.#time);
  }

  get elapsed(): number {
    return this.#time - this.#origin;
  }

  timeAt(elapsed: number): number {
    return this.#origin + elapsed;
  }

  source(sound: number): VoiceSource | undefined {
    const data = this.#archive[sound];
    return data && sourceOf(data);
  }

  prepare(source: VoiceSource): void {
    this.#voices.output?.prepare(source);
  }

  get freeVoices(): number {
    return this.#voices.freeCount;
  }

  allocate(request: Partial<VoiceRequest> = {}): Voice | undefined {
    if (this.hasEnded) return undefined;
    const { name, priority, noDrop } = this.data;
    const voice = this.#voices.allocate({ name, priority, noDrop, ...request });
    if (!voice) return undefined;
    // Another voice's drop callback may have stopped or paused this sound.
    if (this.hasEnded) voice.free();
    if (this.#stillSince !== undefined) voice.pauseAt(this.#stillSince);
    voice.setOuter(this.#outer());
    this.#held.add(voice);
    return voice;
  }

  start(): boolean {
    if (!this.isPrepared) return false;
    this.#state = 'started';
    this.#unlisten = this.#voices.listen(this);
    if (!this.#paused) this.#moveOn();
    try {
      if (!this.performer.start()) this.end();
    } catch (error) {
      this.end();
      throw error;
    }
    this.#voices.keepToBudget();
    return !this.hasEnded;
  }

  stop(frames: number): void {
    const seconds = secondsIn(frames);
    if (seconds === 0 || this.#stillSince !== undefined) return this.end();
    const { now } = this.#voices;
    if (this.#stopping && endOf(this.#fade) <= now + seconds) return;
    this.#stopping = true;
    this.#fade = ramp(levelAt(this.#fade, now), 0, now, seconds);
    this.#remix();
  }

  fadeIn(frames: number): void {
    const seconds = secondsIn(frames);
    if (this.#stopping) return;
    this.#fade = seconds > 0 ? ramp(0, 1, this.#time, seconds) : FULL;
    this.#remix();
  }

  pause(frames: number): void {
    const seconds = secondsIn(frames);
    const { now } = this.#voices;
    if (this.#paused && endOf(this.#pauseFade) <= now + seconds) return;
    this.#paused = true;
    if (seconds === 0 || this.#stillSince !== undefined) return this.#standStill(now);
    this.#pauseFade = ramp(levelAt(this.#pauseFade, now), 0, now, seconds);
    this.#remix();
  }

  resume(frames: number): void {
    if (!this.#paused) return;
    this.#paused = false;
    if (this.isPrepared) {
      this.#pauseFade = FULL;
      return;
    }
    this.#moveOn();
    const seconds = secondsIn(frames);
    const { now } = this.#voices;
    this.#pauseFade = seconds > 0 ? ramp(levelAt(this.#pauseFade, now), 1, now, seconds) : FULL;
    this.#remix();
    for (const voice of this.#held) voice.resume();
  }

  set(changes: Partial<SoundSettings>): void {
    this.#settings = changed(this.#settings, changes);
    this.#remix();
  }

  end(): void {
    this.#state = 'ended';
    this.#unlisten?.();
    for (const voice of this.#held) voice.free();
    this.#held.clear();
  }

  settle(): void {
    if (this.#stillSince !== undefined) return;
    const now = this.#voices.now + SLACK;
    if (this.#stopping && now >= endOf(this.#fade)) this.end();
    else if (this.#paused && now >= endOf(this.#pauseFade))
      this.#standStill(endOf(this.#pauseFade));
  }

  advance(): void {
    for (const voice of this.#held) if (!voice.isActive) this.#held.delete(voice);
    if (this.performer.isOver) this.end();
    if (!this.hasEnded && this.#stillSince === undefined) this.performer.update?.();
  }

  get #time(): number {
    return this.#stillSince ?? this.#voices.now;
  }

  #standStill(time: number): void {
    // The rest of a stop's fade would never be heard.
    if (this.#stopping) return this.end();
    this.#stillSince ??= time;
    this.#pauseFade = steady(0);
    for (const voice of this.#held) voice.pauseAt(this.#stillSince);
  }

  #moveOn(): void {
    if (this.#stillSince === undefined) return;
    const gap = this.#voices.now - this.#stillSince;
    this.#stillSince = undefined;
    this.#origin += gap;
    this.#fade = delayed(this.#fade, gap);
  }

  #outer(): OuterMix {
    const settings = combined(changed(PLAIN, { volume: this.data.volume }), this.#settings);
    return { settings, fade: this.#fade, pauseFade: this.#pauseFade };
  }

  #remix(): void {
    const outer = this.#outer();
    for (const voice of this.#held) voice.setOuter(outer);
  }
}
