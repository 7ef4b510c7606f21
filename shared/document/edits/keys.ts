import { castDraft, type Draft } from 'immer';
import type { Interpolation } from '../../formats/package/scene-data.ts';
import {
  createAnimation,
  currentAnimation,
  keysOf,
  MAX_FRAMES,
  type Animation,
  type Key,
  type KeyValue,
  type TrackRef,
} from '../animation/animation.ts';
import { isStepped } from '../animation/curve.ts';
import { keyableOf } from '../animation/tracks.ts';
import type { Id } from '../document.ts';
import { isEqual } from '../equal.ts';
import type { Project } from '../resolve.ts';
import type { Values } from '../schema/property.ts';
import { removeWhere, type DocumentDraft, type Edit } from './edit.ts';

/** The same in every branch of a project, so that their first keys merge into one animation. */
const FIRST_ANIMATION: Id = 'timeline';

export function draftedAnimation(draft: DocumentDraft, { document }: Project): Draft<Animation> {
  const id = currentAnimation(document)?.[0] ?? FIRST_ANIMATION;
  return (draft.animations[id] ??= castDraft(createAnimation()));
}

/**
 * Rewrites one track of the current animation, making either if need be. Of two keys on a frame the
 * later in the list wins. The animation grows to hold its keys, and an empty track goes.
 */
export function changeKeys(
  track: TrackRef,
  change: (keys: readonly Key[]) => readonly Key[],
): Edit {
  return (draft, project) => {
    const animation = draftedAnimation(draft, project);
    const byFrame = new Map(
      change(keysOf(animation, track)).map((key) => {
        const frame = Math.min(MAX_FRAMES, Math.max(0, Math.round(key.frame)));
        return [frame, frame === key.frame ? key : { ...key, frame }];
      }),
    );
    const keys = [...byFrame.values()].sort((a, b) => a.frame - b.frame);
    const { target, property } = track;
    const tracks = { ...(Object.hasOwn(animation.tracks, target) && animation.tracks[target]) };
    tracks[property] = castDraft(keys);
    removeWhere(tracks, (each) => tracks[each]?.length === 0);
    if (Object.keys(tracks).length > 0) animation.tracks[target] = tracks;
    else Reflect.deleteProperty(animation.tracks, target);
    animation.frames = Math.max(animation.frames, keys.at(-1)?.frame ?? 0);
  };
}

/** A key that is there keeps its shape. A new one eases like the key before it. */
export function setKey(track: TrackRef, frame: number, value: KeyValue): Edit {
  return (draft, project) => {
    const property = keyableOf(project, track.target)?.schema[track.property];
    if (!property?.animates) return;
    changeKeys(track, (keys) => {
      const before = keys.findLast((key) => key.frame <= frame);
      const ease: Interpolation = isStepped(property) ? 'step' : (before?.ease ?? 'cubic');
      return [...keys, before?.frame === frame ? { ...before, value } : { frame, value, ease }];
    })(draft, project);
  };
}

/**
 * Keys those of the changes that belong on the timeline, and returns the others. A value that is
 * already moving is always keyed, since setting its rest value would show nothing.
 */
export function keyChanges(
  draft: DocumentDraft,
  project: Project,
  target: Id,
  changes: Values,
): Values {
  const { moment } = project;
  const keyable = keyableOf(project, target);
  if (!moment || !keyable) return changes;
  const driven = moment.driven.get(target) ?? {};
  const rest = Object.entries(changes).filter(([property, value]) => {
    const { animates, triggers } = keyable.schema[property] ?? {};
    const moves = property in driven || triggers;
    if (!moves && !(moment.autoKey && animates)) return true;
    const before = keyable.values[property];
    if (isEqual(before, value)) return false;
    // A lone key would hold its value from the start, and nothing would move.
    if (!moves) setKey({ target, property }, 0, before as KeyValue)(draft, project);
    setKey({ target, property }, moment.frame, value as KeyValue)(draft, project);
    return false;
  });
  return Object.fromEntries(rest);
}

/** For edits that rearrange a scene rather than pose it. */
export const withoutAutoKey = (project: Project): Project =>
  project.moment?.autoKey ? { ...project, moment: { ...project.moment, autoKey: false } } : project;

/** Drops the matching targets' tracks from every animation. */
export function removeTracks(draft: DocumentDraft, matches: (target: Id) => boolean): void {
  for (const { tracks } of Object.values(draft.animations)) removeWhere(tracks, matches);
}
