import { reduceTrack } from '#shared/compile/animation/reduce.ts';
import type { Member } from '#shared/formats/package/scene-data.ts';
import type { RawClip, RawNode, RawTrack } from '../raw-model.ts';
import { quoted, type Warnings } from '../warnings.ts';
import { toFrames, type Curve } from './curves.ts';
import type { EverTrue } from './inheritance.ts';
import { REST, type Pose } from './pose.ts';
import { corrupt } from './records.ts';
import type { Stack } from './stacks.ts';

/** A member of a node, and how its value follows from the file's properties. */
export interface Driver {
  readonly node: RawNode;
  readonly member: Member;
  readonly read: (pose: Pose) => readonly number[];
}

type Range = readonly [first: number, last: number];

/** Keys this close, as a bake at 24 a second leaves them, are joined directly. */
const BAKED_SPACING = 2.51;
/** A clip of over ten minutes is sampled more coarsely between its keys. */
const MOST_SAMPLES = 36_000;
/** How long a jump takes, in frames, in a track that does not only jump. */
const INSTANT = 0.002;
const ROTATION_TOLERANCE = 0.005;
/** Of a track's largest value. */
const RELATIVE_TOLERANCE = 1e-5;

/** Stacks with no curves, such as the empty take that Maya always writes, make no clip. */
export function readClips(
  stacks: readonly Stack[],
  drivers: readonly Driver[],
  ticksPerSecond: number,
  warnings: Warnings,
): RawClip[] {
  return stacks.flatMap((stack) => {
    const driven = drivers
      .map((driver) => ({ driver, curves: stack.curvesBehind(driver.read) }))
      .filter(({ curves }) => curves.length > 0);
    const used = new Set(driven.flatMap(({ curves }) => curves));
    noteUnused(stack, used, warnings);
    if (used.size === 0) return [];
    const range = rangeOf(stack, used, ticksPerSecond);
    const tracks = driven.map(({ driver, curves }) => trackOf(driver, stack, curves, range));
    return { name: stack.object.name, frames: range[1] - range[0], tracks };
  });
}

export function everIn(stacks: readonly Stack[]): EverTrue {
  return (test) =>
    test(REST) ||
    stacks.some((stack) => {
      const curves = stack.curvesBehind(test);
      const frames = new Set(
        curves.flatMap(({ times, varies }) => (varies ? [...times] : times[0]!)),
      );
      return [...frames].some((frame) => test(stack.poseAt(frame)));
    });
}

function rangeOf({ object }: Stack, curves: ReadonlySet<Curve>, ticksPerSecond: number): Range {
  for (const kind of ['Local', 'Reference']) {
    const frameOf = (end: string) => toFrames(object.number(kind + end, 0), ticksPerSecond);
    if (frameOf('Stop') > frameOf('Start')) return [frameOf('Start'), frameOf('Stop')];
  }
  return [...curves].reduce<Range>(
    ([first, last], { times }) => [Math.min(first, times[0]!), Math.max(last, times.at(-1)!)],
    [Infinity, -Infinity],
  );
}

function trackOf(
  { node, member, read }: Driver,
  stack: Stack,
  curves: readonly Curve[],
  range: Range,
): RawTrack {
  const moving = curves.filter(({ varies }) => varies);
  const jumps = moving.every(({ spans }) =>
    spans.every((span) => span === 'hold' || span === 'jump'),
  );
  const frames = moving.length > 0 ? sampleFrames(moving, range, jumps) : [range[0]];
  const size = read(REST).length;
  const values = new Float32Array(frames.length * size);
  frames.forEach((frame, key) => values.set(read(stack.poseAt(frame)), key * size));
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (!Number.isFinite(largest)) {
    throw corrupt(`the clip ${stack.object.label} takes ${quoted(node.name)} out of all range`);
  }

  const turns = member === 'node.rotation';
  if (turns) keepToOneSide(values);
  const interpolation = jumps || member === 'node.visible' ? 'step' : 'linear';
  const times = Float32Array.from(frames, (frame) => frame - range[0]);
  const track: RawTrack = { node, member, interpolation, times, values };
  return reduceTrack(track, turns ? ROTATION_TOLERANCE : largest * RELATIVE_TOLERANCE);
}

/** Every key in the range, both sides of every jump, and each frame of the clip between keys. */
function sampleFrames(curves: readonly Curve[], [first, last]: Range, jumps: boolean): number[] {
  const keys = new Set([first, last]);
  let [from, to] = [Infinity, -Infinity];
  for (const { times, spans, before, after } of curves) {
    for (const time of times) keys.add(time);
    spans.forEach((span, key) => {
      if (span === 'jump') keys.add(times[key]! + INSTANT);
      else if (span === 'hold' && !jumps) keys.add(times[key + 1]! - INSTANT);
    });
    if (jumps && !before && !after) continue;
    from = Math.min(from, before ? first : times[0]!);
    to = Math.max(to, after ? last : times.at(-1)!);
  }

  const step = Math.ceil((last - first) / MOST_SAMPLES);
  const frames: number[] = [];
  for (const key of Float64Array.from(keys).sort()) {
    if (key < first || key > last) continue;
    const previous = frames.at(-1) ?? key;
    if (key - previous > BAKED_SPACING && previous >= from && key <= to) {
      for (let n = Math.floor((previous - first) / step) + 1; first + n * step < key; n++) {
        frames.push(first + n * step);
      }
    }
    frames.push(key);
  }
  return frames;
}

/** A quaternion and its negative are one rotation. Neighbours should be the nearer of the two. */
function keepToOneSide(quaternions: Float32Array): void {
  for (let at = 4; at < quaternions.length; at += 4) {
    let dot = 0;
    for (let c = at; c < at + 4; c++) dot += quaternions[c]! * quaternions[c - 4]!;
    for (let c = at; dot < 0 && c < at + 4; c++) quaternions[c]! *= -1;
  }
}

function noteUnused(stack: Stack, used: ReadonlySet<Curve>, warnings: Warnings): void {
  for (const [object, properties] of stack.channels) {
    // A mesh only repeats the curves of its blend shapes.
    if (object.type === 'Geometry') continue;
    for (const property of properties.keys()) {
      if (stack.curvesOf(object, property).some((curve) => curve.varies && !used.has(curve))) {
        warnings.add('This animation is dropped', `${quoted(property)} of ${object.label}`);
      }
    }
  }
}
