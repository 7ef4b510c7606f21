import { bakeTrack } from '#shared/compile/animation/bake.ts';
import { reduceTrack } from '#shared/compile/animation/reduce.ts';
import { hexToRgb } from '#shared/document/color.ts';
import type { ImportSettings } from '#shared/document/schema/import-settings.ts';
import type { Values } from '#shared/document/schema/property.ts';
import type { SourceNode } from '#shared/document/sources.ts';
import type { ClipData, Member, TrackData } from '#shared/formats/package/scene-data.ts';
import type { Keys } from '#shared/runtime/animation/sample.ts';
import { LONGEST_CLIP } from '../keys.ts';
import { uniqueNames } from '../names.ts';
import type { RawClip } from '../raw-model.ts';
import type { BuildContext } from './context.ts';
import type { PlacedNode } from './hierarchy.ts';
import type { NodeContents } from './nodes.ts';
import { holds, tidyKeys } from './tidy-keys.ts';
import { bindTracks, snapped } from './tracks.ts';

const ANGLES = /\.(rotation|twist|fovy|innerAngle|outerAngle)$/;

/** Every clip is kept, even one that is left with no tracks. */
export function convertClips(
  raw: readonly RawClip[],
  nodes: readonly SourceNode[],
  contents: NodeContents,
  context: BuildContext,
): ClipData[] {
  const names = uniqueNames(raw, ({ name }) => ({ name, fallback: 'Clip' }));
  const clips = raw.map((clip) => {
    const name = names.get(clip)!;
    const tracks: TrackData[] = [];
    let end = 0;
    for (const [node, members] of bindTracks(clip, name, contents, context)) {
      for (const keys of members.values()) {
        tracks.push({ target: node.index, ...finished(keys, node, context.settings) });
      }
    }
    for (const { times } of clip.tracks) {
      if (times.at(-1)! <= LONGEST_CLIP) end = Math.max(end, times.at(-1)!);
    }
    const frames = Math.min(Math.max(0, clip.frames ?? end) || 0, LONGEST_CLIP);
    return { name, frames: Math.fround(snapped(frames)), tracks };
  });

  // A member that one clip moves keeps its tracks in all, so that switching clips puts it back.
  const keyOf = ({ target, member }: TrackData) => `${target} ${member}`;
  const rests = (track: TrackData) =>
    holds(
      track,
      restingValue(nodes[track.target]!, context.hierarchy.nodes[track.target]!, track.member),
    );
  const moved = new Set(
    clips.flatMap(({ tracks }) => tracks.filter((track) => !rests(track)).map(keyOf)),
  );
  return clips.map((clip) => ({
    ...clip,
    tracks: clip.tracks.filter((track) => moved.has(keyOf(track))),
  }));
}

function finished(keys: Keys, node: PlacedNode, { bakeClips, keyTolerance }: ImportSettings): Keys {
  const baked = bakeClips ? bakeTrack(keys) : keys;
  const reduced =
    keyTolerance > 0 ? reduceTrack(baked, keyTolerance * perMillimetre(keys.member, node)) : baked;
  return tidyKeys(reduced, { keepRuns: bakeClips });
}

/** What a member may stray by for each millimetre of tolerance. */
function perMillimetre(member: Member, { parent }: PlacedNode): number {
  if (ANGLES.test(member)) return 0.1;
  if (member === 'node.visible') return 0;
  if (member === 'light.color') return 0.255;
  const inParent = member === 'node.position' || member === 'camera.target';
  return 0.001 / ((inParent && parent?.world.getMaxScaleOnAxis()) || 1);
}

function restingValue(node: SourceNode, { transform, light }: PlacedNode, member: Member) {
  // A light with a target rests facing it, whatever its own transform says.
  if (member === 'node.rotation') return light?.target ? [] : transform.rotation;
  const value = (node as Values)[member.slice(member.indexOf('.') + 1)];
  return typeof value === 'string' ? hexToRgb(value) : [value].flat().map(Number);
}
