/** Checks on skins, morph targets and clips. Each is linear, however much the records share. */
import { checkEach, type Problem } from './layout.ts';
import { MAX_PALETTE, MAX_RECORDS, tally } from './limits.ts';
import { MEMBER_SIZES } from './members.ts';
import type * as Data from './scene-data.ts';

const STEPPED: readonly Data.Member[] = ['scene.camera', 'animator.clip', 'sound.playing'];

const outside = (value: number, count: number, list: string): Problem =>
  value < count ? undefined : ` is ${value}, but the number of ${list} is ${count}`;

const under = (path: string, problem: Problem): Problem => problem && path + problem;

export function bonesFit({ streams, palette }: Data.GeometryData): Problem {
  const [bones, weights] = ['bones', 'weights'].map(
    (name) => streams.find(({ attribute }) => attribute === name)?.values,
  );
  if (!bones && !weights && palette.length === 0) return undefined;
  if (!bones || !weights || palette.length === 0) {
    return ' needs all of bones, weights and a palette, or none';
  }
  if (!(bones instanceof Uint8Array && weights instanceof Uint8Array)) {
    return ' has bones or weights that are not unsigned bytes';
  }
  if (palette.length > MAX_PALETTE) {
    return ` has ${palette.length} joints in its palette, but the most is ${MAX_PALETTE}`;
  }
  for (let at = 0; at < bones.length; at += 4) {
    const last = Math.max(bones[at]!, bones[at + 1]!, bones[at + 2]!, bones[at + 3]!);
    if (last >= palette.length) {
      return ` has bone ${last} at vertex ${at / 4}, but its palette holds ${palette.length}`;
    }
    const total = weights[at]! + weights[at + 1]! + weights[at + 2]! + weights[at + 3]!;
    if (total !== 100) return ` has weights that add up to ${total} at vertex ${at / 4}, not 100`;
  }
  return undefined;
}

export function morphsFit({ vertexCount, morphs }: Data.GeometryData): Problem {
  const fits = ({ length }: Float32Array) =>
    length === 0 || length === vertexCount * 3
      ? undefined
      : ` has ${length} values, but its vertices need ${vertexCount * 3} or none`;
  const check = ({ positions, normals }: Data.MorphData) =>
    under('.positions', fits(positions)) ?? under('.normals', fits(normals));
  return under('.morphs', checkEach(morphs, check));
}

export function morphsAgree({ parts }: Data.MeshData, { geometries }: Data.SceneData): Problem {
  const counts = parts.map(({ geometry }) => geometries[geometry]!.morphs.length);
  const [first, other] = new Set(counts.filter((count) => count > 0));
  return other ? ` has parts with ${first} morph targets and with ${other}` : undefined;
}

export function bindsEveryJoint({ joints, inverseBinds }: Data.SkinData): Problem {
  if (inverseBinds.length === joints.length * 16) return undefined;
  return ` has ${inverseBinds.length} inverse bind values, but its joints need ${joints.length * 16}`;
}

export function keysFit(track: Data.TrackData, { cameras }: Data.SceneData): Problem {
  const { member, interpolation, times, values } = track;
  if (times.length === 0) return ' has no keys';
  for (let at = 1; at < times.length; at++) {
    if (times[at]! < times[at - 1]!) return `.times[${at}] is earlier than the key before it`;
  }
  const slots = times.length * (interpolation === 'cubic' ? 3 : 1);
  const size = MEMBER_SIZES[member] || Math.max(Math.round(values.length / slots), 1);
  if (values.length !== slots * size) {
    return ` has ${values.length} values, but its keys need ${slots * size}`;
  }

  if (!STEPPED.includes(member)) return undefined;
  if (interpolation !== 'step') return ` is ${interpolation}, but ${member} can only step`;
  if (member === 'sound.playing') return undefined;
  const count = member === 'scene.camera' ? cameras.length : Infinity;
  const check = (value: number) =>
    Number.isInteger(value) && value >= 0
      ? outside(value, count, 'cameras')
      : ` is ${value}, not a place in a list`;
  return under('.values', checkEach(values, check));
}

export function playsOwnClips({ clips, playing }: Data.AnimatorData): Problem {
  if (new Set(playing).size < playing.length) return ' plays a clip twice at once';
  const check = (place: number) => outside(place, clips.length, 'its clips');
  return under('.playing', checkEach(playing, check));
}

/** For `nodes`, once every record has passed its own checks. */
export function skinsCoverPalettes({ nodes, meshes, geometries, skins }: Data.SceneData): Problem {
  const ofGeometry = geometries.map(({ palette }) => Math.max(-1, ...palette));
  const lastJoints = meshes.map(({ parts }) =>
    parts.reduce((last, { geometry }) => Math.max(last, ofGeometry[geometry]!), -1),
  );
  return checkEach(nodes, ({ mesh, skin }) => {
    const [last = -1, count = Infinity] = [lastJoints[mesh], skins[skin]?.joints.length];
    return last < count ? undefined : ` has a mesh that uses joint ${last} of a skin of ${count}`;
  });
}

/** For `animators`, once every record has passed its own checks. */
export function animatorsCoverClips({ animators, clips }: Data.SceneData): Problem {
  const needs = clips.map(({ tracks }) => ({
    lastTarget: tracks.reduce((last, { target }) => Math.max(last, target), -1),
    switches: tracks
      .filter(({ member }) => member === 'animator.clip')
      .map(({ target, values }) => ({ target, last: values.reduce((a, b) => Math.max(a, b)) })),
  }));
  const clipCounts = new Map<number, number>();
  for (const { node, clips: own } of animators) {
    if (node >= 0) clipCounts.set(node, Math.min(own.length, clipCounts.get(node) ?? Infinity));
  }
  const countTracks = tally(MAX_RECORDS, 'tracks that play at once or switch clips');

  return checkEach(animators, ({ targets, clips: own, playing }) => {
    for (const place of playing) countTracks(clips[own[place]!]!.tracks.length);
    for (const clip of own) {
      const { lastTarget, switches } = needs[clip]!;
      if (lastTarget >= targets.length) {
        return ` has ${targets.length} targets, but clip ${clip} drives target ${lastTarget}`;
      }
      countTracks(switches.length);
      for (const { target, last } of switches) {
        const count = clipCounts.get(targets[target]!.node) ?? Infinity;
        if (last >= count) return ` switches an animator to clip ${last} of its ${count}`;
      }
    }
    return undefined;
  });
}
