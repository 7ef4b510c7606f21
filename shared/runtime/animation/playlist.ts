import type { AnimatorData } from '../../formats/package/scene-data.ts';
import type { Cues } from './cues.ts';
import { Layer, Play, type PlaySettings } from './layer.ts';
import type { Moment } from './sample.ts';
import type { Selection } from './selection.ts';

/** The scene's time. `frame` is the one being posed, which effects set back as they replay steps. */
export interface Clock extends Moment {
  now: number;
  /** Changes whenever the game changes what plays. */
  revision: number;
}

/** Fades within fades. */
const MOST_LAYERS = 16;
const MOST_REMEMBERED = 64;

/** What an animator plays at any frame: its first clips, the game's calls and the timeline's cues. */
export class Playlist {
  /** The newest first. Only the first `depth` count. */
  readonly layers: Layer[];
  depth = 0;
  /** By the timeline's selection that they belong to. */
  readonly cues = new Map<Selection, Cues>();
  timeline: Playlist | undefined;

  readonly #data: AnimatorData;
  readonly #clock: Clock;
  readonly #plays: Play[];
  /** Counts jumps in its time, after which its cues are new ones. */
  #run = 0;
  #arrangedAt = -0.5;
  #revision = 0;

  constructor(data: AnimatorData, first: Selection, clock: Clock) {
    this.layers = [new Layer(first)];
    this.#data = data;
    this.#clock = clock;
    this.#plays = [new Play(first, 0, { loop: data.loop, speed: data.speed, fade: 0 })];
  }

  /** The newest layer at the clock's frame, with `layers` brought up to date. */
  get top(): Layer {
    const { frame, revision } = this.#clock;
    if (frame !== this.#arrangedAt || revision !== this.#revision) this.#arrange();
    return this.layers[0]!;
  }

  get run(): number {
    return this.#run;
  }

  play(selection: Selection, settings: PlaySettings): void {
    this.#add(new Play(selection, this.#clock.now, settings));
    this.#run++;
  }

  setSpeed(speed: number): void {
    const { top } = this;
    (top.play ?? this.#takeOver(top)).setSpeed(speed, this.#clock.now, top);
    this.#clock.revision++;
  }

  setFrame(frame: number): void {
    const { top } = this;
    (top.play ?? this.#takeOver(top)).setFrame(frame, this.#clock.now);
    this.#clock.revision++;
    this.#run++;
  }

  forgetAfter(frame: number): void {
    const plays = this.#plays;
    while (plays.length > 1 && plays[plays.length - 1]!.start > frame) plays.pop();
    plays[plays.length - 1]!.forgetAfter(frame);
    this.#clock.revision++;
  }

  #takeOver(cued: Layer): Play {
    const play = new Play(cued.selection, this.#clock.now - cued.age, cued);
    play.replacesCue = true;
    this.#add(play);
    return play;
  }

  #add(play: Play): void {
    const cues = this.#findCue();
    if (cues) {
      play.run = this.timeline!.#run;
      play.cue = cues.ordinal;
    }
    if (this.#plays.push(play) > MOST_REMEMBERED) this.#plays.splice(1, 1);
    this.#clock.revision++;
  }

  #findCue(): Cues | undefined {
    const timeline = this.cues.size > 0 ? this.timeline?.top : undefined;
    const cues = timeline && this.cues.get(timeline.selection);
    cues?.find(timeline!);
    return cues;
  }

  /** Goes back through calls and cues, latest first, until it meets one that has faded in. */
  #arrange(): void {
    const clock = this.#clock;
    let cues = this.#findCue();
    let at = this.#plays.length - 1;
    while (at > 0 && this.#plays[at]!.start > clock.frame) at--;

    for (this.depth = 0; ;) {
      const play = this.#plays[at]!;
      if (this.depth === this.layers.length) this.layers.push(new Layer(play.selection));
      const layer = this.layers[this.depth++]!;
      if (cues && !(play.run === this.timeline!.#run && play.cue >= cues.ordinal)) {
        this.#describeCue(cues, layer);
        if (!cues.back()) cues = undefined;
      } else {
        play.describe(clock, layer);
        if (play.replacesCue && play.cue === cues?.ordinal && !cues.back()) cues = undefined;
        at--;
      }
      const fades = layer.age < layer.fade && at >= 0 && this.depth < MOST_LAYERS;
      layer.weight = fades ? layer.age / layer.fade : 1;
      if (!fades) break;
    }
    this.#arrangedAt = clock.frame;
    this.#revision = clock.revision;
  }

  #describeCue(cues: Cues, layer: Layer): void {
    const { loop, speed, fade } = this.#data;
    const timeline = this.timeline!;
    const opensScene = cues.ordinal === 0 && timeline.top.play === timeline.#plays[0];
    cues.describe(timeline.top, layer);
    layer.played = layer.age * speed;
    layer.fromEnd = speed < 0;
    layer.loop = loop;
    layer.speed = speed;
    layer.fade = opensScene ? 0 : fade;
    layer.play = undefined;
  }
}
