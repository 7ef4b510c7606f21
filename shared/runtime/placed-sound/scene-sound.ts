import { Vector3 } from 'three';
import { FRAMES_PER_SECOND, type SoundNodeData } from '../../formats/package/scene-data.ts';
import type { SoundData } from '../../formats/package/sound-data.ts';
import type { LiveValues } from '../animation/live-values.ts';
import type { SceneNode } from '../node.ts';
import type { ArchivePlayer } from '../sound/archive-player.ts';
import { SequenceHandle } from '../sound/sequence/sequence-handle.ts';
import { secondsOf } from './extent.ts';
import { hear, UNPLACED, type Listener } from './hearing.ts';
import type { Cue, TimelineKeys, Trigger } from './triggers.ts';

export type SoundValues = Pick<
  SoundNodeData,
  'volume' | 'pitch' | 'positioned' | 'near' | 'far' | 'falloff'
>;

export interface SoundSetting {
  readonly archive: ArchivePlayer;
  readonly listener: () => Listener;
  readonly node: SceneNode;
  readonly values: LiveValues<SoundNodeData>;
  readonly trigger: Trigger | undefined;
  readonly keys: TimelineKeys | undefined;
}

/** One playing of a node's sound. */
interface Sounding {
  readonly handle: SequenceHandle;
  readonly place: Vector3;
  readonly byGame: boolean;
  /** Otherwise it stays at `place`. */
  follows: boolean;
}

/** In frames. A start that a slow display made later than this is joined part-way, not played whole. */
const MOST_LATE = 8;
/** In frames, so that joining a sound part-way does not click. */
const JOIN_FADE = 2;

/** A sound node. It takes its node's name and place, and is silent while that is hidden. */
export class SceneSound {
  readonly name: string;
  readonly node: SceneNode;
  readonly sound: SoundData;

  readonly #setting: SoundSetting;
  #soundings: Sounding[] = [];
  #cue: Cue['id'] | undefined;

  /** @internal */
  constructor(setting: SoundSetting) {
    this.name = setting.node.name;
    this.node = setting.node;
    this.sound = setting.archive.sounds[setting.values.current.sound]!;
    this.#setting = setting;
  }

  get values(): SoundNodeData {
    return this.#setting.values.current;
  }

  get playing(): boolean {
    return this.handle !== undefined;
  }

  /** Of its latest sound, while that lasts. The node sets the volume, the pitch and both pans. */
  get handle(): SequenceHandle | undefined {
    return this.#soundings.findLast(({ handle }) => handle.isAttached)?.handle;
  }

  set(values: Partial<SoundValues>): void {
    this.#setting.values.set(values);
    this.#mix();
  }

  /** Starts it from its beginning, whatever else plays it. Returns whether it got a voice. */
  play(): boolean {
    this.stop();
    return this.#start({ byGame: true });
  }

  stop(fadeFrames = 0): void {
    for (const { handle } of this.#soundings) handle.stop(fadeFrames);
  }

  /**
   * After the scene has taken `steps` to reach `frame`.
   * @internal
   */
  follow(frame: number, steps: number): void {
    const { trigger } = this.#setting;
    const place = trigger?.event?.(frame);
    if (!this.node.shown) this.forget();
    else if (trigger) {
      const loops = secondsOf(this.sound) === Infinity;
      const isOver = loops && trigger.over === true;
      const cue = isOver ? undefined : trigger.cue?.(frame);
      if (isOver || place || cue?.id !== this.#cue) this.#letGo(!loops && trigger.overlaps);
      if (cue && cue.id !== this.#cue) this.#join(cue, steps);
      if (place && !isOver && (loops || this.#heardAt(place).gain > 0)) this.#start({ place });
      this.#cue = cue?.id;
    }
    this.#mix();
  }

  /**
   * Ends all that the game did not start. The next step picks up what should be sounding.
   * @internal
   */
  forget(): void {
    this.#letGo(false);
    this.#cue = undefined;
  }

  /**
   * Carries on with what the node's earlier version was playing.
   * @internal
   */
  takeOver(earlier: SceneSound): void {
    this.#soundings = earlier.#soundings.splice(0);
    this.#cue = earlier.#cue;
  }

  #letGo(ringsOut = false): void {
    for (const sounding of this.#soundings) {
      if (sounding.byGame) continue;
      if (ringsOut) sounding.follows = false;
      else sounding.handle.stop();
    }
  }

  #join({ age }: Cue, steps: number): void {
    const isNew = age <= Math.min(steps, MOST_LATE) + 1e-6;
    const pitch = isNew ? 0 : (this.#setting.keys?.meanPitch(age) ?? this.values.pitch);
    const from = (age * pitch) / FRAMES_PER_SECOND;
    if (isNew || from < secondsOf(this.sound)) this.#start({ from });
  }

  #start({ from = 0, place, byGame = false }: StartOptions): boolean {
    const handle = new SequenceHandle();
    const fadeIn = from > 0 ? JOIN_FADE : 0;
    if (!this.#setting.archive.prepare(this.values.sound, handle, { fadeIn })) return false;
    const sounding = { handle, place: place ?? new Vector3(), byGame, follows: !place };
    this.#soundings.push(sounding);
    this.#tune(sounding);
    if (from > 0) handle.seek(from);
    return handle.start();
  }

  #mix(): void {
    if (this.#soundings.length === 0) return;
    this.#soundings = this.#soundings.filter(({ handle }) => handle.isAttached);
    for (const sounding of this.#soundings) this.#tune(sounding);
  }

  #tune({ handle, place, follows }: Sounding): void {
    if (follows) place.setFromMatrixPosition(this.node.worldMatrix);
    const { gain, pan, surroundPan } = this.#heardAt(place);
    const { volume, pitch } = this.#setting.values.live;
    // The sound keeps the volume that it was started with, which an edit may have changed since.
    const edited = this.sound.volume / (handle.data?.volume || 1);
    const wanted = {
      volume: this.node.shown ? volume * gain * edited : 0,
      pitch,
      pan,
      surroundPan,
    };
    const { settings } = handle;
    const keys = Object.keys(wanted) as (keyof typeof wanted)[];
    if (keys.some((key) => wanted[key] !== settings?.[key])) handle.set(wanted);
  }

  #heardAt(place: Vector3) {
    const { values, listener } = this.#setting;
    return values.live.positioned ? hear(place, listener(), values.live) : UNPLACED;
  }
}

interface StartOptions {
  /** In seconds. */
  readonly from?: number;
  readonly place?: Vector3;
  readonly byGame?: boolean;
}
