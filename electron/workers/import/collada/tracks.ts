import { reduceTrack } from '#shared/compile/animation/reduce.ts';
import { isMember, type Member } from '#shared/formats/package/members.ts';
import type { Keys } from '#shared/runtime/animation/sample.ts';
import { keyTimes, motionOf, type Channel } from './channels.ts';
import type { Formula } from './placed.ts';
import type { Pose } from './transform-stack.ts';

/** A stretch of the file's timeline, in frames. */
export interface Period {
  readonly start: number;
  readonly end: number;
}

export interface Moment {
  readonly frame: number;
  /** Just before a jump at that frame. */
  readonly before: boolean;
}

/** A longer span between two keys is sampled less often than every frame. */
const MOST_SAMPLES_A_SPAN = 2048;
const DEGREES_TOLERANCE = 0.005;
/** As a share of how far a track ranges. */
const TOLERANCE = 2e-5;
/** As a share of a value: what the six digits that exporters print leave uncertain. */
const NOISE = 2e-6;
const TURNS = ['rotate', 'lookat', 'skew'];

const isStepped = (channels: readonly Channel[]) =>
  channels.every(({ curve }) => curve.spans.slice(0, -1).every((span) => span === 'step'));

/** When to sample: at every key, either side of a jump, and on every frame where linear keys would stray. */
export function* momentsOf(
  formula: Formula,
  channels: readonly Channel[],
  { start, end }: Period,
): Generator<Moment> {
  const all = keyTimes(channels);
  const clamped = (frame: number) => Math.min(end, Math.max(start, frame));
  const keys = [...new Set(all.map(clamped))];
  const stepped = isStepped(channels);
  const holders = new Set(channels.map(({ holder }) => holder));
  const hasMatrix = formula.inputs.some(({ name }) => name === 'matrix');
  const bends =
    formula.curved ||
    (hasMatrix && formula.inputs.length > 1) ||
    [...holders].some(({ name }) => TURNS.includes(name)) ||
    (!hasMatrix && channels.some(({ curve }) => curve.spans.includes('cubic')));
  const jumps = new Set(
    channels.flatMap(({ curve: { times, spans } }) =>
      [...times].filter((time, key) => spans[key - 1] === 'step' || times[key - 1] === time),
    ),
  );

  for (const [at, frame] of keys.entries()) {
    if (at > 0 && !stepped && jumps.has(frame)) yield { frame, before: true };
    yield { frame, before: false };
    const span = (keys[at + 1] ?? frame) - frame;
    if (!bends || stepped) continue;
    const step = Math.ceil(span / MOST_SAMPLES_A_SPAN);
    // Frames are the clip's own, which need not start on one of the file's.
    const lead = step - ((frame - start) % 1);
    for (let past = lead; past > 0 && past < span - 1e-3; past += step)
      yield { frame: frame + past, before: false };
  }
}

/** A track for each member. One that the channels leave at rest has a single key. */
export function sampleFormula(
  formula: Formula,
  channels: readonly Channel[],
  moments: readonly Moment[],
  start: number,
  rest: Pose,
): Keys[] {
  const motions = new Map(
    formula.inputs.map((input) => {
      const own = channels.filter(({ holder }) => holder === input);
      return [input, own.length > 0 ? motionOf(own, rest(input)) : undefined];
    }),
  );
  const samples = moments.map(({ frame, before }) =>
    formula.values((element) => motions.get(element)?.(frame, before) ?? rest(element)),
  );
  const times = Float32Array.from(moments, ({ frame }) => frame - start);
  const stepped = isStepped(channels);

  return Object.entries(formula.values(rest)).flatMap(([member, atRest]): Keys | [] => {
    if (!isMember(member) || !atRest?.length) return [];
    const values = new Float32Array(times.length * atRest.length);
    let previous = atRest;
    samples.forEach((sample, key) => {
      previous = continuing(member, previous, sample[member] ?? atRest);
      values.set(previous, key * atRest.length);
    });
    const size = atRest.length;
    const magnitude = Math.max(1e-3, ...atRest.map(Math.abs));
    if (values.every((value, at) => Math.abs(value - atRest[at % size]!) <= magnitude * NOISE)) {
      return {
        member,
        interpolation: 'step',
        times: Float32Array.of(0),
        values: new Float32Array(atRest),
      };
    }
    const interpolation = stepped || member === 'node.visible' ? 'step' : 'linear';
    const extent = values.reduce(
      (most, value, at) => Math.max(most, Math.abs(value - values[at % size]!)),
      0,
    );
    const tolerance =
      member === 'node.rotation'
        ? DEGREES_TOLERANCE
        : Math.max(extent * TOLERANCE, magnitude * NOISE);
    return reduceTrack<Keys>({ member, interpolation, times, values }, tolerance);
  });
}

/** Of the ways to write one turn, the nearest to the last key's. */
function continuing(member: Member, previous: readonly number[], values: readonly number[]) {
  if (member === 'camera.twist')
    return [values[0]! + 360 * Math.round((previous[0]! - values[0]!) / 360)];
  if (member !== 'node.rotation') return values;
  const dot = values.reduce((sum, value, c) => sum + value * previous[c]!, 0);
  return dot < 0 ? values.map((value) => -value) : values;
}
