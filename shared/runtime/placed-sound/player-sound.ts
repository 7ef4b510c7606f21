import type { Scene } from '../scene.ts';
import type { SoundOutput } from '../sound/output.ts';
import { openSpeakers } from '../sound/web-audio/speakers.ts';

/** A player's way to be heard. With no output the voices keep to the scene's frames, so they wait with it. */
export class PlayerSound {
  readonly #scene: Scene;
  /** The output that the scene came with, which is used in place of speakers of its own. */
  readonly #given: SoundOutput | undefined;
  #own: ReturnType<typeof openSpeakers> | undefined;
  #wanted = false;

  constructor(scene: Scene) {
    this.#scene = scene;
    this.#given = scene.sound.voices.output;
    document.addEventListener('visibilitychange', this.#connect);
  }

  hear(wanted: boolean): void {
    this.#wanted = wanted;
    this.#connect();
  }

  dispose(): void {
    document.removeEventListener('visibilitychange', this.#connect);
    this.#scene.sound.voices.output = this.#given;
    this.#own?.dispose();
  }

  readonly #connect = () => {
    const { sounds, voices } = this.#scene.sound;
    // A hidden page gets no frames, and its loops would play on alone.
    const isHeard = this.#wanted && !document.hidden;
    if (isHeard && !this.#given && sounds.length > 0) this.#own ??= openSpeakers();
    voices.output = isHeard ? (this.#given ?? this.#own) : undefined;
  };
}
