import { FRAMES_PER_SECOND } from '../../formats/package/scene-data.ts';
import type { Mixer } from './mixer.ts';
import type { SceneAnimation } from './scene-animation.ts';

export interface AnimatorClip {
  readonly name: string;
  /** In seconds. */
  readonly duration: number;
}

export interface PlayOptions {
  /** Seconds over which it takes over from what is playing. The default is 0. */
  readonly fade?: number;
  /** The defaults are as set in the studio. A negative speed starts from the clip's end. */
  readonly loop?: boolean;
  readonly speed?: number;
}

/** Plays the clips of one placed model, or of the timeline. Every change shows at once. */
export class SceneAnimator {
  readonly name: string;
  readonly clips: readonly AnimatorClip[];

  readonly #mixer: Mixer;
  readonly #animation: SceneAnimation;

  /** @internal */
  constructor(name: string, mixer: Mixer, animation: SceneAnimation) {
    this.name = name;
    this.clips = mixer.data.clips.map((index) => {
      const { name, frames } = animation.clips[index]!;
      return { name, duration: frames / FRAMES_PER_SECOND };
    });
    this.#mixer = mixer;
    this.#animation = animation;
  }

  /** The name of the clip that is playing or fading in; of the first, when several play together. */
  get clip(): string | undefined {
    return this.#mixer.playlist.top.selection.clips[0]?.name;
  }

  /** Seconds into the clip. */
  get time(): number {
    return this.#mixer.playlist.top.frame / FRAMES_PER_SECOND;
  }

  set time(seconds: number) {
    this.#mixer.playlist.setFrame(toFrames(finite('time', seconds)));
    this.#animation.show();
  }

  /** Of the present clip, which goes on from where it is. 0 pauses it. */
  get speed(): number {
    return this.#mixer.playlist.top.speed;
  }

  set speed(speed: number) {
    if (finite('speed', speed) === this.speed) return;
    this.#mixer.playlist.setSpeed(speed);
    this.#animation.show();
  }

  /** Whether it is stopped, or holds the end of a clip that does not loop, with no fade under way. */
  get done(): boolean {
    const { top } = this.#mixer.playlist;
    return top.weight === 1 && (top.ended || top.selection.clips.length === 0);
  }

  /** Starts a clip from its beginning, even if it is the one that is playing. */
  play(name: string, options?: PlayOptions): void {
    const place = this.clips.findIndex((clip) => clip.name === name);
    if (place < 0) throw new RangeError(`“${this.name}” has no clip named “${name}”.`);
    this.#start([place], options);
  }

  /** Returns what it drives to the rest pose. To hold the present pose, set `speed` to 0. */
  stop(options?: Pick<PlayOptions, 'fade'>): void {
    this.#start([], options);
  }

  #start(places: readonly number[], options: PlayOptions = {}): void {
    const { data, playlist } = this.#mixer;
    const { fade = 0, loop = data.loop, speed = data.speed } = options;
    const settings = { loop, speed: finite('speed', speed), fade: toFrames(finite('fade', fade)) };
    playlist.play(this.#mixer.select(places), settings);
    this.#animation.bindCues();
    this.#animation.show();
  }
}

function finite(name: string, value: number): number {
  if (Number.isFinite(value)) return value;
  throw new RangeError(`An animator’s ${name} must be a finite number, not ${value}.`);
}

/** Rounding must not leave a time just short of the key that it means. */
function toFrames(seconds: number): number {
  const frames = seconds * FRAMES_PER_SECOND;
  return Math.abs(frames - Math.round(frames)) < 1e-9 ? Math.round(frames) : frames;
}
