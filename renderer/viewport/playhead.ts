import type { SceneEffect } from '#shared/runtime/particles/effect.ts';
import type { Scene } from '#shared/runtime/scene.ts';
import { restart, usePlayback } from '../store/playback.ts';
import type { Stage } from './stage.ts';

const PAUSE_BEFORE_REPEAT_MS = 400;
/** Uneven on purpose, as a struggling game's frames are. */
const STALLS_MS = [0, 0, 70, 0, 35, 0, 0, 120, 0, 50, 200];

/** Keeps the runtime's time and the playback store's the same. */
export class Playhead {
  #lastTime: number | undefined;
  /** Particles trail behind a node that is moved while playing; a package's never do. */
  #mayDifferFromPackage = false;
  #stopped: { effect: SceneEffect; at: number } | undefined;
  #doneSince: number | undefined;
  #stalls = 0;
  /** Sounds start only as the scene steps, so a still one takes a step after an edit or a seek. */
  #owesStep = true;
  #movedOnlySound = false;

  /** Whether the last tick left the picture as it was, and kept time for sounds alone. */
  get movedOnlySound(): boolean {
    return this.#movedOnlySound;
  }

  sceneChanged(): void {
    this.#mayDifferFromPackage = true;
    this.#owesStep = true;
  }

  /** Returns whether the picture or the sound will go on changing. A paused picture is exactly the package's frame. */
  tick(stage: Stage, now: number): boolean {
    const { scene } = stage;
    const effect = stage.effect(usePlayback.getState().effect);
    const { playing, frame, stoppedAt } = usePlayback.getState();
    this.#stop(effect, stoppedAt, frame);
    const seeks = frame !== scene.frame || (!playing && this.#mayDifferFromPackage);
    this.#movedOnlySound = false;
    if (seeks) {
      scene.seek(frame);
      this.#mayDifferFromPackage = false;
      this.#owesStep = true;
    }

    // After the seek, which may be what ends the effect.
    const waitsToRepeat = this.#repeat(effect, now);
    if (frame !== usePlayback.getState().frame) return true;
    const sounds = scene.soundNodes.some((sound) => this.#owesStep || sound.playing);
    if (playing && (scene.animated || sounds)) {
      this.#movedOnlySound = !seeks && !effect && !scene.animated;
      this.#advance(scene, effect !== undefined, now);
      return true;
    }
    this.#lastTime = undefined;
    return waitsToRepeat;
  }

  #advance(scene: Scene, hasEffect: boolean, now: number): void {
    const { speed, dropsFrames } = usePlayback.getState();
    const elapsed = now - (this.#lastTime ??= now);
    if (hasEffect && dropsFrames && elapsed < STALLS_MS[this.#stalls % STALLS_MS.length]!) return;
    this.#stalls++;
    this.#lastTime = now;
    if (scene.advance((elapsed / 1000) * (hasEffect ? speed : 1)) > 0) {
      this.#owesStep = false;
      usePlayback.setState({ frame: scene.frame });
    }
  }

  /** An edit replaces the effect's instance, and the new one must stop where the old one did. */
  #stop(effect: SceneEffect | undefined, at: number | null, frame: number): void {
    const before = this.#stopped;
    const wanted = effect && at !== null ? { effect, at } : undefined;
    if (before?.effect === wanted?.effect && before?.at === wanted?.at) return;
    this.#stopped = wanted;
    if (before && !before.effect.destroyed) {
      before.effect.chokeAt(undefined);
      before.effect.seek(frame);
    }
    wanted?.effect.chokeAt(wanted.at);
    if (wanted && wanted.at < frame) wanted.effect.seek(frame);
  }

  /** Restarts soon after a one-shot ends, so that there is always something to look at while editing. */
  #repeat(effect: SceneEffect | undefined, now: number): boolean {
    const { playing, repeats, stoppedAt, frame } = usePlayback.getState();
    const emits = effect?.template.emitters.some(
      ({ values, schedule }) => values.enabled && schedule.emitsAnything,
    );
    const waits =
      playing &&
      repeats &&
      stoppedAt === null &&
      frame > 0 &&
      emits === true &&
      effect?.done === true;
    this.#doneSince = waits ? (this.#doneSince ?? now) : undefined;
    if (now - (this.#doneSince ?? now) > PAUSE_BEFORE_REPEAT_MS) restart();
    return waits;
  }
}
