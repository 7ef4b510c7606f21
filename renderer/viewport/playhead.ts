import type { Scene } from '#shared/runtime/scene.ts';
import { usePlayback } from '../store/playback.ts';

/** Keeps the runtime's frame and the playback store's the same. */
export class Playhead {
  #lastTime: number | undefined;
  /** Particles trail behind a node that is moved while playing; a package's never do. */
  #mayDifferFromPackage = false;

  sceneChanged(): void {
    this.#mayDifferFromPackage = true;
  }

  /** Returns whether the picture will go on changing. A paused one is exactly the package's frame. */
  tick(scene: Scene, now: number): boolean {
    const { playing, frame } = usePlayback.getState();
    if (frame !== scene.frame || (!playing && this.#mayDifferFromPackage)) {
      scene.seek(frame);
      this.#mayDifferFromPackage = false;
    }
    const isMoving = playing && scene.animated;
    if (isMoving && scene.advance((now - (this.#lastTime ?? now)) / 1000) > 0) {
      usePlayback.setState({ frame: scene.frame });
    }
    this.#lastTime = isMoving ? now : undefined;
    return isMoving;
  }
}
