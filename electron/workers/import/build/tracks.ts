import { componentsOf, type Keys } from '#shared/runtime/animation/sample.ts';
import { isSound, mapKeys } from '../keys.ts';
import type { RawClip, RawTrack } from '../raw-model.ts';
import { quoted } from '../warnings.ts';
import { aimTracks, targetOf, type Motion } from './aim.ts';
import { cameraKeys } from './cameras.ts';
import type { BuildContext } from './context.ts';
import { holderOf, type PlacedNode } from './hierarchy.ts';
import type { NodeContents } from './nodes.ts';
import { reframeKeys, unitTurn } from './space.ts';

/** Files give seconds to a few digits, so a key this near a whole frame is meant to be on it. */
const ROUNDING = 0.005;

export const snapped = (frame: number): number =>
  Math.abs(frame - Math.round(frame)) < ROUNDING ? Math.round(frame) + 0 : frame;

/** A clip's tracks in our space and terms, on the nodes that they drive. */
export function bindTracks(
  clip: RawClip,
  name: string,
  contents: NodeContents,
  { hierarchy, warnings }: BuildContext,
): Motion {
  const motion: Motion = new Map();
  const add = (node: PlacedNode, keys: Keys) => {
    if (!motion.has(node)) motion.set(node, new Map());
    motion.get(node)!.set(keys.member, keys);
  };
  for (const track of clip.tracks) {
    const node = hierarchy.placed.get(track.node);
    if (!node || track.times.length === 0) continue;
    const bound = isSound(track) ? bind(cleaned(track), node, contents) : 'unsound';
    if (bound === 'unsound' || (bound && !isSound(bound[1]))) {
      const statement =
        'Tracks with keys out of order, not finite or beyond an hour are dropped from';
      warnings.add(statement, quoted(name));
    } else if (bound) add(...bound);
  }

  const aimed = hierarchy.nodes.flatMap((node) => {
    const target = targetOf(node, hierarchy);
    return target ? { node, tracks: aimTracks(node, target, motion) } : [];
  });
  for (const { node, tracks } of aimed) {
    motion.get(node)?.delete('node.rotation');
    for (const keys of tracks) add(node, keys);
  }
  return motion;
}

function cleaned({ member, interpolation, times, values }: RawTrack): Keys {
  const keys = { member, interpolation, times: times.map(snapped), values };
  // A cubic rotation is normalised once it is sampled, and its keys must stay in step with their slopes.
  const loose = member === 'node.rotation' && interpolation !== 'cubic' && !allUnit(values);
  return loose ? mapKeys(keys, unitTurn) : keys;
}

function allUnit(turns: Float32Array): boolean {
  for (let at = 0; at < turns.length; at += 4) {
    const squared =
      turns[at]! ** 2 + turns[at + 1]! ** 2 + turns[at + 2]! ** 2 + turns[at + 3]! ** 2;
    if (Math.abs(squared - 1) > 1e-6) return false;
  }
  return true;
}

/** Nothing, for a track of something that the node does not have. */
function bind(
  keys: Keys,
  node: PlacedNode,
  { meshes, lights }: NodeContents,
): [PlacedNode, Keys] | undefined {
  if (keys.member === 'node.morphWeights') {
    const holder = holderOf(node, 'mesh');
    const count = holder && meshes.get(holder)?.morphNames?.length;
    return count ? [holder, withComponents(keys, count)] : undefined;
  }
  if (keys.member.startsWith('camera.')) {
    const holder = holderOf(node, 'camera');
    return holder && [holder, cameraKeys(keys, holder.camera!, holder.reframing.metres)];
  }
  if (keys.member.startsWith('light.')) {
    const holder = holderOf(node, 'light');
    return holder && [holder, lights.get(holder)!.keys(keys)];
  }
  return [node, reframeKeys(keys, node.reframing)];
}

function withComponents(keys: Keys, count: number): Keys {
  const size = componentsOf(keys);
  if (size === count) return keys;
  const values = new Float32Array((keys.values.length / size) * count).map((_, at) =>
    at % count < size ? keys.values[Math.floor(at / count) * size + (at % count)]! : 0,
  );
  return { ...keys, values };
}
