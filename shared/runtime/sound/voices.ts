import { DEFAULT_PRIORITY } from '../../formats/package/sound-data.ts';
import { SoundClock } from './clock.ts';
import type { SoundOutput } from './output.ts';
import { weakestFirst } from './ranking.ts';
import { priorityOf, within } from './settings.ts';
import { Voice, type VoiceRequest } from './voice.ts';

export const VOICE_COUNT = 24;
const DROPS_KEPT = 64;

export type DropReason =
  /** Its voice went to another sound. */
  | 'voice-taken'
  | 'over-budget'
  /** Its place in a player went to another sound, or the player's limit came down. */
  | 'player-limit'
  /** It never began, since no voice would give way. */
  | 'no-voice'
  /** It never began, since no sound in its player would give way. */
  | 'player-full';

export interface Contender {
  readonly name: string;
  /** The player priority, where a player was the reason. */
  readonly priority: number;
}

export interface SoundDrop extends Contender {
  /** Counts up from 1. */
  readonly serial: number;
  readonly reason: DropReason;
  /** Who took its place. */
  readonly winner?: Contender;
  /** By `Voices.now`. */
  readonly time: number;
}

/** Takes part in every update. */
export interface UpdateListener {
  /** Before the voices that have run out are freed. */
  settle(): void;
  /** After that, and before the budget is applied. */
  advance(): void;
}

/** The device's 24 voices. The rules are the same with an output and with none. */
export class Voices {
  readonly #clock = new SoundClock();
  readonly #slots = new Array<Voice | undefined>(VOICE_COUNT).fill(undefined);
  /** The voices in use, oldest first, with their drop callbacks. */
  readonly #inUse = new Map<Voice, () => void>();
  readonly #listeners = new Set<UpdateListener>();
  readonly #callbacks: (() => void)[] = [];
  /** Allocated since the drop callbacks that are now running began. */
  readonly #newcomers = new Set<Voice>();
  #callingBack = false;
  #output: SoundOutput | undefined;
  #budget = Infinity;
  #drops: readonly SoundDrop[] = [];

  constructor(output?: SoundOutput) {
    this.output = output;
  }

  get output(): SoundOutput | undefined {
    return this.#output;
  }

  /** Voices carry on from where they are. */
  set output(output: SoundOutput | undefined) {
    this.#output = output;
    this.#followOutput();
  }

  /** In seconds: the output's clock while it plays, and otherwise the frames of `update`. */
  get now(): number {
    return this.#clock.now;
  }

  /** What has each of the 24. A voice that takes two is there twice. */
  get slots(): readonly (Voice | undefined)[] {
    return [...this.#slots];
  }

  get freeCount(): number {
    return this.#slots.filter((voice) => !voice).length;
  }

  /** The last 64, oldest first. It is the same array until there is another drop. */
  get recentDrops(): readonly SoundDrop[] {
    return this.#drops;
  }

  /** What the voices cost now, in the budget's units. */
  get load(): number {
    let load = 0;
    for (const voice of this.#inUse.keys()) load += voice.cost;
    return load;
  }

  /** The most `load` allowed. It begins as `Infinity`. */
  get budget(): number {
    return this.#budget;
  }

  set budget(budget: number) {
    this.#budget = within(budget, 0, Infinity, this.#budget);
    this.keepToBudget();
  }

  /** Gives nothing, and drops nothing, unless enough voices are free or give way. */
  allocate<User = undefined>(request: VoiceRequest<User>): Voice<User> | undefined {
    this.#followOutput();
    const count = Math.ceil(within(request.count, 1, Infinity, 1));
    const asker = {
      name: request.name ?? '',
      priority: priorityOf(request.priority, DEFAULT_PRIORITY),
    };
    const losers = this.#losersTo(asker.priority, count);
    if (!losers) {
      this.recordDrop(asker, 'no-voice');
      return undefined;
    }
    for (const loser of losers) this.#drop(loser, 'voice-taken', asker);

    const slots = this.#slots.flatMap((taken, slot) => (taken ? [] : [slot])).slice(0, count);
    const voice: Voice<User> = new Voice(request, slots, this.#clock, () => {
      this.#inUse.delete(voice);
      for (const slot of slots) this.#slots[slot] = undefined;
    });
    for (const slot of slots) this.#slots[slot] = voice;
    this.#inUse.set(voice, () => request.onDrop?.(voice, voice.user));
    this.#newcomers.add(voice);
    try {
      this.#callBack();
    } catch (error) {
      voice.free();
      throw error;
    }
    return voice;
  }

  /** Call it about once a frame. `frames` is the time that has passed if no output is playing. */
  update(frames = 1): void {
    this.#clock.count(frames);
    this.#followOutput();
    for (const listener of [...this.#listeners]) listener.settle();
    for (const voice of this.#inUse.keys()) voice.expire();
    for (const listener of [...this.#listeners]) listener.advance();
    this.#clock.output?.update();
    this.keepToBudget();
  }

  /** @internal */
  keepToBudget(): void {
    // A callback that plays its sound again would otherwise be dropped again without end.
    if (this.#callingBack) return;
    let excess = this.load - this.#budget;
    if (excess <= 0) return;
    for (const voice of this.#droppable()) {
      if (excess <= 0 || voice.cost === 0) continue;
      excess -= voice.cost;
      this.#drop(voice, 'over-budget');
    }
    this.#callBack();
  }

  /** @internal Returns what ends it. */
  listen(listener: UpdateListener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** @internal */
  recordDrop({ name, priority }: Contender, reason: DropReason, winner?: Contender): void {
    const serial = (this.#drops.at(-1)?.serial ?? 0) + 1;
    const drop = { serial, name, priority, reason, winner, time: this.now };
    this.#drops = [...this.#drops.slice(1 - DROPS_KEPT), drop];
  }

  #followOutput(): void {
    if (!this.#clock.follow(this.#output)) return;
    const { now } = this;
    for (const voice of this.#inUse.keys()) voice.restart(now);
  }

  #droppable(): Voice[] {
    return weakestFirst(this.#inUse.keys(), (voice) => voice.priority).filter((v) => !v.noDrop);
  }

  #losersTo(priority: number, count: number): Voice[] | undefined {
    const losers: Voice[] = [];
    let missing = count - this.freeCount;
    if (missing <= 0) return losers;
    for (const voice of this.#droppable()) {
      if (voice.priority > priority) break;
      // Equals whose callbacks ask again would otherwise take each other's voices without end.
      if (voice.priority === priority && this.#newcomers.has(voice)) continue;
      losers.push(voice);
      missing -= voice.slots.length;
      if (missing <= 0) return losers;
    }
    return undefined;
  }

  #drop(voice: Voice, reason: DropReason, winner?: Contender): void {
    this.#callbacks.push(this.#inUse.get(voice)!);
    this.recordDrop(voice, reason, winner);
    voice.free();
  }

  /** Callbacks run one after another with everything in order, so that they may call back in. */
  #callBack(): void {
    if (this.#callingBack) return;
    this.#callingBack = true;
    const errors: unknown[] = [];
    for (const callback of this.#callbacks) {
      try {
        callback();
      } catch (error) {
        errors.push(error);
      }
    }
    this.#callbacks.length = 0;
    this.#newcomers.clear();
    this.#callingBack = false;
    if (errors.length > 0) throw errors[0];
  }
}
