import { NONE, type Member } from '../../formats/package/scene-data.ts';
import type { Channel } from '../animation/channel.ts';
import type { SceneAnimation } from '../animation/scene-animation.ts';
import type { SceneNode } from '../node.ts';
import { RateIntegral } from './keyed-rate.ts';
import { AT, fieldOf, type Tuning } from './tuning.ts';

/** A camera that aims turns its node, and so whatever hangs from it. */
const MOVING: ReadonlySet<Member> = new Set([
  'node.position',
  'node.rotation',
  'node.scale',
  'camera.target',
  'camera.twist',
  'camera.up',
] as const);

/** The part of an animation that one effect depends on, which it can pose for any of its steps. */
export class EffectKeys {
  /** For each emitter whose rate the timeline's first animation keys. */
  readonly integrals: readonly (RateIntegral | undefined)[];

  readonly #animation: SceneAnimation;
  /** The places among the data's nodes of the effect, then of its emitters. */
  readonly #places: readonly number[];
  /** Whether the animation is a copy that goes by this effect's time, not by the scene's. */
  readonly #isOwn: boolean;
  #moving: Channel[] = [];
  #tuned: { readonly channel: Channel; readonly at: number }[][] = [];
  #anyTuned = false;
  #channelCount = 0;

  constructor(animation: SceneAnimation, places: readonly number[], original?: EffectKeys) {
    this.#animation = animation;
    this.#places = places;
    this.#isOwn = original !== undefined;
    this.integrals = original?.integrals ?? places.slice(1).map((at) => integralOf(animation, at));
  }

  /** Whether keys move any of its nodes. */
  get movesNodes(): boolean {
    if (this.#channelCount !== this.#animation.channelCount) this.#findChannels();
    return this.#moving.length > 0;
  }

  get affectEffect(): boolean {
    return this.movesNodes || this.#anyTuned;
  }

  /** Says which of its own frames the effect is going to. Returns how far ahead of that the keys are. */
  goTo(frame: number): number {
    if (this.#isOwn) this.#animation.goTo(frame);
    return this.#animation.clock.now - frame;
  }

  /** Poses its nodes as they were so long ago. Before frame 0, everything is as at frame 0. */
  pose(halfStepsAgo: number): void {
    const { clock } = this.#animation;
    clock.frame = Math.max(0, clock.now - halfStepsAgo / 2);
    for (let i = 0; i < this.#moving.length; i++) this.#moving[i]!.update();
  }

  /** Writes an emitter's keyed values, as of the last `pose`. Returns whether it has any. */
  tune(emitter: number, tuning: Tuning): boolean {
    const tuned = this.#tuned[emitter]!;
    for (let i = 0; i < tuned.length; i++) {
      const { channel, at } = tuned[i]!;
      channel.update();
      for (let c = 0; c < channel.value.length; c++) tuning[at + c] = channel.value[c]!;
    }
    return tuned.length > 0;
  }

  /** For a copy of the effect, which plays the timeline's keys from its own start. */
  copyFor(copies: ReadonlyMap<SceneNode | undefined, SceneNode>): EffectKeys | undefined {
    if (!this.affectEffect) return undefined;
    return new EffectKeys(this.#animation.copyFor(copies), this.#places, this);
  }

  /** After something else has posed its nodes. */
  reassert(): void {
    this.#animation.reassert();
  }

  #findChannels(): void {
    const animation = this.#animation;
    const { nodes } = animation.cast.data;
    const above = new Set<number>();
    for (const place of this.#places) {
      for (let at = place; at !== NONE && !above.has(at); at = nodes[at]!.parent) above.add(at);
    }
    this.#moving = [...above]
      .flatMap((at) => animation.channelsOn(at))
      .filter(({ member }) => MOVING.has(member));
    this.#tuned = this.#places.slice(1).map((place) =>
      animation.channelsOn(place).flatMap((channel) => {
        const field = fieldOf(channel.member);
        return field ? { channel, at: AT[field] } : [];
      }),
    );
    this.#anyTuned = this.#tuned.some(({ length }) => length > 0);
    this.#channelCount = animation.channelCount;
  }
}

function integralOf(animation: SceneAnimation, node: number): RateIntegral | undefined {
  if (!animation.channelsOn(node).some(({ member }) => member === 'emitter.rate')) return undefined;
  const { animators, clips } = animation.cast.data;
  const timeline = animators.findLast((animator) => animator.node === NONE);
  const clip = timeline && clips[timeline.clips[timeline.playing[0]!]!];
  const track = clip?.tracks.findLast(
    ({ member, target }) => member === 'emitter.rate' && timeline!.targets[target]?.node === node,
  );
  return track && new RateIntegral(track, clip!.frames, timeline!.loop);
}
