import type { SoundData } from '../../formats/package/sound-data.ts';
import type { LiveSound } from './live-sound.ts';
import type { Performer } from './performer.ts';
import { priorityOf, type Biquad, type SoundEffect, type SoundSettings } from './settings.ts';

/** Controls one sound at a time. Calls on an empty handle do nothing. */
export class SoundHandle {
  #attached: LiveSound | undefined;

  get isAttached(): boolean {
    return this.#sound !== undefined;
  }

  /** It has a sound that waits for `start`. */
  get isPrepared(): boolean {
    return this.#sound?.isPrepared ?? false;
  }

  /** From the call to `pause` until that to `resume`, whatever their fades. */
  get isPaused(): boolean {
    return this.#sound?.isPaused ?? false;
  }

  /** Of a fade in, or of a stop's fade. */
  get fadeFramesLeft(): number {
    return this.#sound?.fadeFramesLeft ?? 0;
  }

  /** Of a pause's fade, or a resume's. */
  get pauseFadeFramesLeft(): number {
    return this.#sound?.pauseFadeFramesLeft ?? 0;
  }

  get data(): SoundData | undefined {
    return this.#sound?.data;
  }

  get settings(): SoundSettings | undefined {
    return this.#sound?.settings;
  }

  get playerPriority(): number | undefined {
    return this.#sound?.playerPriority;
  }

  /** The sound's index in its archive, until `setId`. */
  get id(): number | undefined {
    return this.#sound?.id;
  }

  setId(id: number): void {
    if (this.#sound) this.#sound.id = id;
  }

  /** Starts a prepared sound, and returns whether it began. One that gets no voice ends. */
  start(): boolean {
    return this.#sound?.start() ?? false;
  }

  stop(fadeFrames = 0): void {
    this.#sound?.stop(fadeFrames);
  }

  pause(fadeFrames = 0): void {
    this.#sound?.pause(fadeFrames);
  }

  resume(fadeFrames = 0): void {
    this.#sound?.resume(fadeFrames);
  }

  /** From silence. A prepared or paused sound keeps the fade until it plays. */
  fadeIn(frames: number): void {
    this.#sound?.fadeIn(frames);
  }

  /** Changes several settings at once. */
  set(changes: Partial<SoundSettings>): void {
    this.#sound?.set(changes);
  }

  setVolume(volume: number): void {
    this.set({ volume });
  }

  setPitch(pitch: number): void {
    this.set({ pitch });
  }

  setPan(pan: number): void {
    this.set({ pan });
  }

  setSurroundPan(surroundPan: number): void {
    this.set({ surroundPan });
  }

  /** `Infinity` takes the filter away. */
  setLowPass(hertz: number): void {
    this.set({ lowPass: hertz });
  }

  setBiquad(biquad: Biquad | null): void {
    this.set({ biquad });
  }

  setMainSend(mainSend: number): void {
    this.set({ mainSend });
  }

  setEffectSend(effect: SoundEffect, level: number): void {
    this.set({ [`${effect}Send`]: level });
  }

  setPlayerPriority(priority: number): void {
    const sound = this.#sound;
    if (sound) sound.playerPriority = priorityOf(priority, sound.playerPriority);
  }

  /** The sound plays on. One that is only prepared ends, since nothing could start it. */
  detach(): void {
    if (this.#sound?.isPrepared) this.#sound.end();
    this.#attached = undefined;
  }

  /** @internal */
  attach(sound: LiveSound): void {
    this.detach();
    this.#attached = sound;
  }

  /** For the handles of particular kinds. */
  protected get performer(): Performer | undefined {
    return this.#sound?.performer;
  }

  get #sound(): LiveSound | undefined {
    if (this.#attached?.hasEnded) this.#attached = undefined;
    return this.#attached;
  }
}

/** Adds position and seeking, for every kind of sound. Times are in seconds. */
export class SeekableHandle extends SoundHandle {
  get position(): number {
    return this.performer?.position ?? 0;
  }

  /** To the end of the sound, or of its loop. */
  get duration(): number {
    return this.performer?.duration ?? 0;
  }

  /** Past the end it goes round the loop, or ends the sound. */
  seek(seconds: number): void {
    this.performer?.seek(seconds);
  }
}
