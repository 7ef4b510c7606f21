import { clipFrame, type Moment } from './sample.ts';
import type { Selection } from './selection.ts';

/** A selection as it stands at one frame. All but the lowest of an animator's are fading in. */
export class Layer {
  selection: Selection;
  /** How far it has played, in the clip's frames: below 0 when backwards. */
  played = 0.5;
  fromEnd = false;
  loop = false;
  speed = 0.5;
  /** Frames since it began, and the frames that it fades in over. */
  age = 0.5;
  fade = 0.5;
  weight = 0.5;
  /** The call that began it, unless a key of the timeline did. */
  play: Play | undefined;

  constructor(selection: Selection) {
    this.selection = selection;
  }

  /** Its place in the longest clip, before looping or holding. */
  get position(): number {
    return this.played + (this.fromEnd ? this.selection.frames : 0);
  }

  get frame(): number {
    return clipFrame(this.position, this.selection.frames, this.loop);
  }

  /** Whether it has reached the end that it is going towards, and stays there. */
  get ended(): boolean {
    const { frames, clips } = this.selection;
    if (this.loop && clips.length > 0) return false;
    return this.speed < 0 ? this.position <= 0 : this.position >= frames;
  }
}

export interface PlaySettings {
  readonly loop: boolean;
  readonly speed: number;
  /** In frames. */
  readonly fade: number;
}

/** A selection played from one of the scene's frames on. Its time is worked out, never added up. */
export class Play {
  readonly selection: Selection;
  readonly start: number;
  /** The timeline's cue that was in force when it began, and which it outranks: see `Cues`. */
  run = -1;
  cue = 0;
  /** Whether it is that cue's own clip, taken over so as to change its speed or time. */
  replacesCue = false;

  readonly #loop: boolean;
  readonly #fade: number;
  #speed = 0.5;
  #fromEnd = false;
  /** It had played `#played` at the scene's frame `#since`. */
  #since = 0.5;
  #played = 0.5;

  constructor(selection: Selection, start: number, { loop, speed, fade }: PlaySettings) {
    this.selection = selection;
    this.start = start;
    this.#loop = loop;
    this.#fade = fade;
    this.#speed = speed;
    this.#restart();
  }

  describe({ frame }: Moment, layer: Layer): void {
    layer.selection = this.selection;
    layer.played = this.#played + (frame - this.#since) * this.#speed;
    layer.fromEnd = this.#fromEnd;
    layer.loop = this.#loop;
    layer.speed = this.#speed;
    layer.age = frame - this.start;
    layer.fade = this.#fade;
    layer.play = this;
  }

  /** `layer` is how it stands at `now`. */
  setSpeed(speed: number, now: number, layer: Layer): void {
    this.#speed = speed;
    if (now === this.start && layer.played === 0) return this.#restart();
    // Time spent holding at an end is not played back through.
    this.#played = layer.played - (layer.loop ? 0 : layer.position - layer.frame);
    this.#since = now;
  }

  setFrame(frame: number, now: number): void {
    this.#fromEnd = false;
    this.#played = frame;
    this.#since = now;
  }

  /** Going back before its last change, it is as if it had always had its present speed. */
  forgetAfter(frame: number): void {
    if (frame < this.#since) this.#restart();
  }

  #restart(): void {
    this.#fromEnd = this.#speed < 0;
    this.#played = 0;
    this.#since = this.start;
  }
}
