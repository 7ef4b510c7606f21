import type { Interpolation } from '../../formats/package/scene-data.ts';
import { sampleTrack, type Keys } from '../../runtime/animation/sample.ts';
import { hexToRgb, rgbToHex } from '../color.ts';
import { tidy } from '../rotation.ts';
import { withinBounds, type Property } from '../schema/property.ts';
import type { Key, KeyValue } from './animation.ts';

export type Curve = Omit<Keys, 'member'>;

/** Whether its values only ever jump, and so have no curve to edit. */
export const isStepped = ({ type }: Property): boolean => type === 'flag' || type === 'reference';

/** The numbers that a value is animated as. A colour's are from 0 to 255. */
export function channelsOf(value: KeyValue): readonly number[] {
  if (typeof value === 'string') return hexToRgb(value);
  return typeof value === 'object' ? (value ?? []) : [Number(value)];
}

/** The nearest value that the property can hold. */
export function fromChannels(property: Property, channels: readonly number[]): KeyValue {
  const [first = 0, second = 0, third = 0] = channels;
  if (property.type === 'color') return rgbToHex([first, second, third]);
  const numbers = property.type === 'range' ? [first, Math.max(first, second)] : channels;
  const value = property.type === 'number' ? tidy(first) : numbers.map(tidy);
  return withinBounds({ value: property }, { value }).value;
}

/** A key's own slopes, or else the smooth ones: level at each end, peak and trough. */
export function slopesOf(
  keys: readonly Key[],
  at: number,
): Required<Pick<Key, 'slopeIn' | 'slopeOut'>> {
  const key = keys[at]!;
  const [before, after] = [keys[at - 1], keys[at + 1]];
  const smooth = channelsOf(key.value).map((_, channel) => {
    if (!before || !after) return 0;
    const [arriving, leaving] = [chord(before, key, channel), chord(key, after, channel)];
    if (arriving * leaving <= 0) return 0;
    // Past three times the gentler side, the curve would overshoot a key.
    const most = 3 * Math.min(Math.abs(arriving), Math.abs(leaving));
    const through = chord(before, after, channel);
    return Math.sign(through) * Math.min(Math.abs(through), most);
  });
  return { slopeIn: key.slopeIn ?? smooth, slopeOut: key.slopeOut ?? smooth };
}

function chord(from: Key, to: Key, channel: number): number {
  const rise = (channelsOf(to.value)[channel] ?? 0) - (channelsOf(from.value)[channel] ?? 0);
  return rise / (to.frame - from.frame);
}

const curves = new WeakMap<readonly Key[], Curve>();

/** The keys as the runtime plays them. It has one interpolation a track, so a mixture becomes cubic. */
export function curveOf(keys: readonly Key[]): Curve {
  const curve = curves.get(keys) ?? buildCurve(keys);
  curves.set(keys, curve);
  return curve;
}

function buildCurve(keys: readonly Key[]): Curve {
  const eases = new Set(keys.slice(0, -1).map(({ ease }) => ease));
  const [only = 'step'] = eases;
  const interpolation: Interpolation = eases.size > 1 ? 'cubic' : only;
  const size = keys.reduce((most, { value }) => Math.max(most, channelsOf(value).length), 0);
  const times: number[] = [];
  const values: number[] = [];
  const add = (frame: number, ...rows: (readonly number[])[]) => {
    times.push(frame);
    for (const row of rows) for (let c = 0; c < size; c++) values.push(row[c] ?? 0);
  };
  const straight = (from: Key, to: Key) =>
    from.ease === 'linear' ? Array.from({ length: size }, (_, c) => chord(from, to, c)) : [];

  keys.forEach((key, at) => {
    const value = channelsOf(key.value);
    if (interpolation !== 'cubic') return add(key.frame, value);
    const [before, after] = [keys[at - 1], keys[at + 1]];
    const { slopeIn, slopeOut } = slopesOf(keys, at);
    if (before?.ease === 'step') add(key.frame, [], channelsOf(before.value), []);
    add(
      key.frame,
      before && before.ease !== 'cubic' ? straight(before, key) : slopeIn,
      value,
      after && key.ease !== 'cubic' ? straight(key, after) : slopeOut,
    );
  });
  return { interpolation, times: Float32Array.from(times), values: Float32Array.from(values) };
}

/** A curve's channels, which may lie outside the property's bounds. */
export const channelsAt = (keys: readonly Key[], frame: number): number[] =>
  sampleTrack(curveOf(keys), frame);

/** `keys` must not be empty. */
export function valueAt(property: Property, keys: readonly Key[], frame: number): KeyValue {
  const last = keys.findLast((key) => key.frame <= frame) ?? keys[0]!;
  const holds = last.frame >= frame || last === keys.at(-1) || last.ease === 'step';
  return holds || isStepped(property)
    ? last.value
    : fromChannels(property, channelsAt(keys, frame));
}
