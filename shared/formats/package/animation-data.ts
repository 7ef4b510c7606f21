import type { Member } from './members.ts';

export type { Member };

export type Interpolation = 'step' | 'linear' | 'cubic';

/** Keys for one member of one target. Before the first key and after the last, it holds still. */
export interface TrackData {
  /** A place in the `targets` of whichever animator plays it. */
  readonly target: number;
  readonly member: Member;
  /** A linear `node.rotation` turns spherically, the short way; a cubic one is normalised. */
  readonly interpolation: Interpolation;
  /** In frames, and never decreasing. Of two keys at one time, the later applies from then on. */
  readonly times: Float32Array;
  /** Each key's components. A cubic key has its slopes in, its values, then its slopes out, per frame. */
  readonly values: Float32Array;
}

export interface ClipData {
  readonly name: string;
  /** Its length, which need not be whole. */
  readonly frames: number;
  readonly tracks: readonly TrackData[];
}

/** What a track drives. With neither, as for a part that the artist deleted, only `scene` members apply. */
export interface TargetData {
  readonly node: number;
  readonly material: number;
}

/** Plays clips. Every placement of a model has its own, and they share the clips. */
export interface AnimatorData {
  /** The model's node, whose name it takes. `NONE` for the timeline, whose values win over a model's. */
  readonly node: number;
  readonly targets: readonly TargetData[];
  readonly clips: readonly number[];
  /** Places in `clips` of those that play from frame 0. */
  readonly playing: readonly number[];
  /** A loop shows its very end, then goes on from its start: of 10 frames, frame 11 is frame 1. */
  readonly loop: boolean;
  readonly speed: number;
  /** In frames, for when the timeline switches its clip. */
  readonly fade: number;
}

/** Joint × inverse bind takes a vertex to the scene's space, wherever the mesh's own node is. */
export interface SkinData {
  /** Nodes. A joint that is `NONE` leaves its vertices where the mesh's node puts them. */
  readonly joints: readonly number[];
  /** A column-major 4×4 matrix for each joint. */
  readonly inverseBinds: Float32Array;
}
