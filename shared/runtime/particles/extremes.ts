/** What keys can ask of an emitter at most, so that its streams and the budget allow for it. */
import {
  NONE,
  type ClipData,
  type EmitterData,
  type SceneData,
  type TrackData,
} from '../../formats/package/scene-data.ts';
import { boundsOf } from '../animation/member-bounds.ts';
import { componentsOf } from '../animation/sample.ts';
import { fieldOf, type KeyableField } from './tuning.ts';

export interface Extremes {
  /** For each field that has keys, the largest size that it reaches. */
  readonly peaks: Partial<Record<KeyableField, number>>;
  /** About the farthest that keys move it in a step, if it emits by distance. */
  readonly stride: number;
}

const byTarget = new WeakMap<ClipData, Map<number, TrackData[]>>();

export function extremesIn(data: SceneData): (emitter: EmitterData) => Extremes {
  let places: Map<number, { clips: readonly number[]; target: number }[]> | undefined;
  const tracksOn = (node: number) =>
    ((places ??= placesIn(data)).get(node) ?? []).flatMap(({ clips, target }) =>
      clips.flatMap((clip) => tracksOf(data.clips[clip]!).get(target) ?? []),
    );

  return ({ node, perDistance }) => {
    const peaks: Extremes['peaks'] = {};
    for (const track of tracksOn(node)) {
      const field = fieldOf(track.member);
      if (field) peaks[field] = Math.max(peaks[field] ?? 0, peakOf(track));
    }
    let [stride, lever] = [0, 0];
    const moves = perDistance > 0 || peaks.perDistance !== undefined;
    for (let at = moves ? node : NONE; at !== NONE; at = data.nodes[at]!.parent) {
      const tracks = tracksOn(at);
      // A quaternion moves half as fast as its rotation turns.
      stride += topSpeed(tracks, 'node.position') + topSpeed(tracks, 'node.rotation') * 2 * lever;
      lever += Math.hypot(...data.nodes[at]!.position);
    }
    return { peaks, stride };
  };
}

function placesIn({ animators }: SceneData) {
  const places = new Map<number, { clips: readonly number[]; target: number }[]>();
  for (const { clips, targets } of animators) {
    targets.forEach(({ node }, target) => addTo(places, node, { clips, target }));
  }
  return places;
}

function tracksOf(clip: ClipData): Map<number, TrackData[]> {
  let tracks = byTarget.get(clip);
  if (!tracks) {
    byTarget.set(clip, (tracks = new Map<number, TrackData[]>()));
    for (const track of clip.tracks) addTo(tracks, track.target, track);
  }
  return tracks;
}

function addTo<Item>(lists: Map<number, Item[]>, key: number, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** A cubic stays among its Bézier points: its keys, and a third of the way along their slopes. */
function peakOf(track: TrackData): number {
  const { times, values, member, interpolation } = track;
  const { min, max } = boundsOf(member)!;
  const size = componentsOf(track);
  let peak = 0;
  const meet = (value: number) =>
    (peak = Math.max(peak, Math.abs(Math.max(min, Math.min(max, value)))));
  if (interpolation !== 'cubic') values.forEach(meet);
  else {
    times.forEach((time, key) => {
      const [before, after] = [time - (times[key - 1] ?? time), (times[key + 1] ?? time) - time];
      for (let at = (key * 3 + 1) * size; at < (key * 3 + 2) * size; at++) {
        meet(values[at]!);
        meet(values[at]! - (values[at - size]! * before) / 3);
        meet(values[at]! + (values[at + size]! * after) / 3);
      }
    });
  }
  return peak;
}

/** Between keys, in a straight line. A stepped track only jumps, which is not travel. */
function topSpeed(tracks: readonly TrackData[], member: TrackData['member']): number {
  let top = 0;
  for (const track of tracks) {
    if (track.member !== member || track.interpolation === 'step') continue;
    const { times, values } = track;
    const size = componentsOf(track);
    const [first, stride] = track.interpolation === 'cubic' ? [size, size * 3] : [0, size];
    for (let key = 1; key < times.length; key++) {
      let [apart, opposed] = [0, member === 'node.rotation' ? 0 : Infinity];
      for (let at = first + key * stride; at < first + key * stride + size; at++) {
        apart += (values[at]! - values[at - stride]!) ** 2;
        opposed += (values[at]! + values[at - stride]!) ** 2;
      }
      const span = times[key]! - times[key - 1]!;
      if (span > 0) top = Math.max(top, Math.sqrt(Math.min(apart, opposed)) / Math.max(1, span));
    }
  }
  return top;
}
