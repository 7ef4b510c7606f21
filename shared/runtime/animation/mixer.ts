import type {
  AnimatorData,
  ClipData,
  Member,
  TargetData,
  TrackData,
} from '../../formats/package/scene-data.ts';
import type { Channel } from './channel.ts';
import type { Layer } from './layer.ts';
import { Playlist, type Clock } from './playlist.ts';
import { componentsOf, fitToClip, type Moment } from './sample.ts';
import { Selection } from './selection.ts';

/** What a scene's mixers share. */
export interface MixerOwner {
  readonly clips: readonly ClipData[];
  readonly clock: Clock;
  channelFor(member: Member, target: TargetData): Channel | undefined;
}

const moment: Moment = { frame: 0.5 };

/** Blends an animator's layers into its channels. A clip is bound only when it is first needed. */
export class Mixer {
  readonly data: AnimatorData;
  /** Of two that drive a channel, the higher wins. */
  readonly order: number;
  readonly playlist: Playlist;

  readonly #owner: MixerOwner;
  readonly #channels: Channel[] = [];
  readonly #slots = new Map<Channel, number>();
  readonly #selections = new Map<string, Selection>();
  /** As long as its longest track or channel. */
  #sampled = new Float64Array(4);
  #beneath = new Float64Array(4);
  /** What `show` last showed, unless that was a blend. */
  #shown: Selection | undefined;
  #shownAt = 0.5;

  constructor(data: AnimatorData, order: number, owner: MixerOwner) {
    this.data = data;
    this.order = order;
    this.#owner = owner;
    this.playlist = new Playlist(data, this.select(data.playing), owner.clock);
  }

  /** By their places in the animator's `clips`. */
  select(places: readonly number[]): Selection {
    let selection = this.#selections.get(places.join());
    if (!selection) {
      const clips = places.flatMap((place) => this.#owner.clips[this.data.clips[place]!] ?? []);
      selection = new Selection(clips, this.#channels, (track) => this.#slotOf(track));
      this.#selections.set(places.join(), selection);
    }
    return selection;
  }

  /** Whether playing on can change anything. */
  get lively(): boolean {
    const { top } = this.playlist;
    // A cued clip goes by the timeline's time.
    if (!top.play && this.playlist.timeline?.top.speed === 0) return false;
    return top.weight < 1 || (top.selection.lively && top.speed !== 0 && !top.ended);
  }

  /** Updates the channels that may have changed since it last did. */
  show(): void {
    const { selection, weight, played, fromEnd, loop } = this.playlist.top;
    const { frames } = selection;
    const steady = weight === 1 && selection === this.#shown;
    // Counting from the end, -1 is the very end, so that no two places share a number.
    const held = fromEnd
      ? Math.max(-frames, Math.min(0, played)) - 1
      : Math.max(0, Math.min(frames, played));
    if (steady && !loop && held === this.#shownAt) return;
    this.#shown = weight === 1 ? selection : undefined;
    this.#shownAt = loop ? NaN : held;
    const channels = steady ? selection.moving : this.#channels;
    for (let i = 0; i < channels.length; i++) channels[i]!.update();
  }

  /** Lays its clips over a channel's value. Returns whether any of them drives it. */
  mixInto(value: Float64Array, slot: number): boolean {
    const { top, layers, depth } = this.playlist;
    if (depth === 1) return sample(top, slot, value);

    const beneath = this.#beneath;
    const sampled = this.#sampled;
    for (let c = 0; c < value.length; c++) beneath[c] = value[c]!;
    let driven = sample(layers[depth - 1]!, slot, value);
    for (let i = depth - 2; i >= 0; i--) {
      const drives = sample(layers[i]!, slot, sampled);
      driven ||= drives;
      if (driven) this.#channels[slot]!.blend(value, drives ? sampled : beneath, layers[i]!);
    }
    return driven;
  }

  #slotOf(track: TrackData): number | undefined {
    const target = this.data.targets[track.target];
    const channel = target && this.#owner.channelFor(track.member, target);
    if (!channel) return undefined;
    const size = Math.max(channel.value.length, componentsOf(track));
    if (size > this.#sampled.length) {
      this.#sampled = new Float64Array(size);
      this.#beneath = new Float64Array(size);
    }
    if (!this.#slots.has(channel)) {
      this.#slots.set(channel, this.#channels.length);
      channel.driveBy(this, this.#channels.push(channel) - 1);
    }
    return this.#slots.get(channel);
  }
}

function sample(layer: Layer, slot: number, out: Float64Array): boolean {
  const { tracks } = layer.selection;
  const track = slot < tracks.length ? tracks[slot] : undefined;
  if (!track) return false;
  const { cursor, frames } = track;
  moment.frame = layer.played + (layer.fromEnd ? frames : 0);
  fitToClip(moment, track, layer.loop);
  cursor.sample(moment, out);
  // Morph weights that a track leaves out are 0.
  for (let c = cursor.size; c < out.length; c++) out[c] = 0;
  return true;
}
