import type { Interpolation } from '../../formats/package/scene-data.ts';
import type { Id, ProjectDocument } from '../document.ts';

/** Stands for the scene's own settings where a node or a material could. */
export const SCENE: Id = '@scene';

/** An hour. */
export const MAX_FRAMES = 216_000;
export const DEFAULT_FRAMES = 300;

export type KeyValue = number | boolean | string | null | readonly number[];

export interface Key {
  /** A whole number from 0. */
  readonly frame: number;
  /** As the property itself is stored. */
  readonly value: KeyValue;
  /** How it goes on to the next key. */
  readonly ease: Interpolation;
  /** Per frame, for each channel. Without them a cubic key is smooth, and never overshoots. */
  readonly slopeIn?: readonly number[];
  readonly slopeOut?: readonly number[];
}

/** What the timeline edits. It ships as a clip. */
export interface Animation {
  readonly name: string;
  readonly frames: number;
  readonly loop: boolean;
  /** By node, material or `SCENE`, then by property. Keys are in order, at most one on a frame. */
  readonly tracks: Readonly<Record<Id, Readonly<Record<string, readonly Key[]>>>>;
}

export interface TrackRef {
  readonly target: Id;
  readonly property: string;
}

export interface KeyRef extends TrackRef {
  readonly frame: number;
}

export const createAnimation = (name = 'Animation'): Animation => ({
  name,
  frames: DEFAULT_FRAMES,
  loop: true,
  tracks: {},
});

/** By name, so that the order is the same after saving. */
export function animationsOf({ animations }: ProjectDocument): [Id, Animation][] {
  const sortKey = ([id, { name }]: [Id, Animation]) => `${name}\0${id}`;
  return Object.entries(animations).sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
}

/** The one that the timeline shows and a player starts with. */
export function currentAnimation(document: ProjectDocument): [Id, Animation] | undefined {
  const all = animationsOf(document);
  return all.find(([id]) => id === document.scene.animation) ?? all[0];
}

export function keysOf(
  animation: Animation | undefined,
  { target, property }: TrackRef,
): readonly Key[] {
  const tracks =
    animation && Object.hasOwn(animation.tracks, target) ? animation.tracks[target] : {};
  return tracks?.[property] ?? [];
}
