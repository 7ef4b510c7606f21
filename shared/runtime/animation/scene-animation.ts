import {
  NONE,
  type ClipData,
  type Member,
  type TargetData,
} from '../../formats/package/scene-data.ts';
import type { SceneNode } from '../node.ts';
import { SceneAnimator } from './animator.ts';
import { bind, keyOf, type Cast } from './bindings.ts';
import { Channel } from './channel.ts';
import { Cues } from './cues.ts';
import { Mixer, type MixerOwner } from './mixer.ts';
import type { Clock } from './playlist.ts';

/** A scene's animators. A pose depends on the frame alone, so seeking and playing cannot differ. */
export class SceneAnimation implements MixerOwner {
  readonly cast: Cast;
  readonly clips: readonly ClipData[];
  readonly clock: Clock = { frame: 0.5, now: 0, revision: 0 };
  /** The models'. */
  readonly animators: readonly SceneAnimator[];
  readonly timeline: SceneAnimator | undefined;

  /** The models', then the timeline's. */
  readonly #mixers: readonly Mixer[];
  readonly #timeline: Mixer | undefined;
  readonly #channels = new Map<string, Channel | undefined>();
  readonly #bound: Channel[] = [];
  readonly #channelsByNode = new Map<number, Channel[]>();

  constructor(cast: Cast, frame: number, played = cast.data.animators) {
    const models = played.filter(({ node }) => node !== NONE);
    const timelines = played.filter(({ node }) => node === NONE);
    this.cast = cast;
    this.clips = cast.data.clips;
    this.clock.frame = this.clock.now = frame;
    this.#mixers = [...models, ...timelines].map((data, order) => new Mixer(data, order, this));
    this.#timeline = timelines.length > 0 ? this.#mixers.at(-1) : undefined;
    this.animators = models.map(
      ({ node }, at) => new SceneAnimator(cast.data.nodes[node]!.name, this.#mixers[at]!, this),
    );
    this.timeline = this.#timeline && new SceneAnimator('Timeline', this.#timeline, this);
    this.bindCues();
    this.show();
  }

  get timelineMixer(): Mixer | undefined {
    return this.#timeline;
  }

  get lively(): boolean {
    for (let i = 0; i < this.#mixers.length; i++) if (this.#mixers[i]!.lively) return true;
    return false;
  }

  /** Grows as clips are first played. */
  get channelCount(): number {
    return this.#bound.length;
  }

  /** Poses everything for a frame. Going back forgets what the game asked for after it. */
  goTo(frame: number): void {
    const goesBack = frame < this.clock.now;
    for (let i = 0; goesBack && i < this.#mixers.length; i++) {
      this.#mixers[i]!.playlist.forgetAfter(frame);
    }
    this.clock.frame = this.clock.now = frame;
    this.show();
  }

  show(): void {
    for (let i = 0; i < this.#mixers.length; i++) this.#mixers[i]!.show();
  }

  /** Writes every value again, over whatever has been set since. */
  reassert(): void {
    for (let i = 0; i < this.#bound.length; i++) this.#bound[i]!.write();
  }

  /** Gives the models their keys from the clip that the timeline is playing. */
  bindCues(): void {
    if (!this.#timeline) return;
    const { data, playlist: timeline } = this.#timeline;
    const { selection } = timeline.top;
    for (const track of selection.clips.flatMap(({ tracks }) => tracks)) {
      if (track.member !== 'animator.clip' || track.times.length === 0) continue;
      const node = data.targets[track.target]?.node;
      const model = this.#mixers.find((mixer) => node !== NONE && mixer.data.node === node);
      if (!model || model.playlist.cues.has(selection)) continue;
      const cues = new Cues(track, selection.frames, (place) => model.select([place]));
      model.playlist.timeline = timeline;
      model.playlist.cues.set(selection, cues);
    }
  }

  channelFor(member: Member, target: TargetData): Channel | undefined {
    const key = keyOf(member, target);
    if (this.#channels.has(key)) return this.#channels.get(key);
    const binding = bind(this.cast, member, target);
    const channel = binding && new Channel(member, binding);
    this.#channels.set(key, channel);
    if (!channel) return undefined;
    this.#bound.push(channel);
    if (target.node !== NONE)
      this.#channelsByNode.set(target.node, [...this.channelsOn(target.node), channel]);
    return channel;
  }

  channelsOn(node: number): readonly Channel[] {
    return this.#channelsByNode.get(node) ?? [];
  }

  /** A timeline of its own, for copies of some nodes. */
  copyFor(copies: ReadonlyMap<SceneNode | undefined, SceneNode>): SceneAnimation {
    const { data, nodes } = this.cast;
    const cast = { data, nodes: nodes.map((node) => copies.get(node)) };
    return new SceneAnimation(cast, 0, this.#timeline ? [this.#timeline.data] : []);
  }
}
