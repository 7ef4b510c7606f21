import type { ClipData } from '../../formats/package/scene-data.ts';
import type { Id } from '../document.ts';
import type { PlacedModel } from '../resolve.ts';

const automatic = new WeakMap<readonly ClipData[], number[]>();

/** Places among a model's clips of those that its Clip setting plays. */
export function chosenClips(
  { source: { clips }, clipIds }: PlacedModel,
  clip: Id | null,
): number[] {
  if (clip !== null && clipIds.includes(clip)) return [clipIds.indexOf(clip)];
  const chosen = automatic.get(clips) ?? (overlap(clips) ? [0] : [...clips.keys()]);
  automatic.set(clips, chosen);
  return chosen;
}

/** Blender writes a clip for each moving object, and those are meant to play together. */
function overlap(clips: readonly ClipData[]): boolean {
  const driven = clips.flatMap(({ tracks }) =>
    tracks.map(({ target, member }) => `${target} ${member}`),
  );
  return new Set(driven).size < driven.length;
}
