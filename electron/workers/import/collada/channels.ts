import { Quaternion, Vector3, type Matrix4 } from 'three';
import { decomposeMatrix } from '../transforms.ts';
import { quoted } from '../warnings.ts';
import { readCurve, spanAt, type Curve } from './curves.ts';
import type { Document } from './document.ts';
import { visibilityHolder } from './hierarchy.ts';
import { weightsOf } from './morphs.ts';
import { holderOf } from './numbers.ts';
import { fromRows, splitLike } from './transform-stack.ts';
import { childOf, descendantsOf, type Element } from './xml.ts';

/** A curve, and the run of an element's numbers that it replaces. */
export interface Channel {
  /** As the file writes its target. */
  readonly address: string;
  readonly holder: Element;
  readonly first: number;
  readonly curve: Curve;
}

/** An element's numbers at a frame, or just before it. */
export type Motion = (frame: number, before: boolean) => readonly number[];

const MEMBERS = ['X R S U TIME', 'Y G T V', 'Z B P', 'W A Q ANGLE'].map((each) => each.split(' '));
const SELECTION = /(?:\.([A-Z]+)|\((\d+)\)(?:\((\d+)\))?)$/i;
const MOST_NUMBERS = 0xffff;

export function readChannel(document: Document, channel: Element): Channel | undefined {
  const { target: address = '' } = channel.attributes;
  const curve = readCurve(document, document.follow(channel, 'source', 'sampler'));
  if (!curve) return undefined;
  // A name may itself end like a selection, so the whole of it is tried first.
  const whole = holderAt(document, address);
  const [selection = '', member, column, row = 0] = (!whole && SELECTION.exec(address)) || [];
  const holder = whole ?? holderAt(document, address.slice(0, address.length - selection.length));
  let first = Number(column ?? 0) + 4 * Number(row);
  if (member) first = MEMBERS.findIndex((names) => names.includes(member.toUpperCase()));
  // One number for a whole rotation can only be its angle.
  else if (whole?.name === 'rotate' && curve.size === 1) first = 3;
  if (holder && first >= 0 && first < MOST_NUMBERS) return { address, holder, first, curve };
  document.warnings.add('Animation is dropped where its target is missing', quoted(address));
  return undefined;
}

/** Follows an id and then scoped ids to the element whose numbers are meant. */
function holderAt(document: Document, address: string): Element | undefined {
  const [id = '', ...sids] = address.split('/');
  for (const start of document.withId(id)) {
    const found = sids.reduce<Element | undefined>(
      (scope, sid, at) => scope && within(document, scope, sid, at === sids.length - 1),
      start,
    );
    if (found) return found.name === 'float_array' ? found.parent : holderOf(found);
  }
  return undefined;
}

function within(
  document: Document,
  scope: Element,
  sid: string,
  isLast: boolean,
): Element | undefined {
  // A node that lacks a transform must not lend the channel to a child that has it.
  const inside = descendantsOf(scope, ({ name }) => !isLast || name !== 'node');
  const found = inside.find(({ attributes }) => attributes.sid === sid);
  if (found || !isLast) return found;
  if (scope.name === 'node' && sid === 'visibility') return visibilityHolder(scope);
  const morph = childOf(scope, 'morph');
  if (morph && /weights$/i.test(sid)) return weightsOf(document, morph);
  return inside.find(({ name }) => name === sid);
}

/** Every time at which any has a key, in order. */
export function keyTimes(channels: readonly Channel[]): Float32Array {
  const times = new Set<number>();
  for (const { curve } of channels) for (const time of curve.times) times.add(time);
  return Float32Array.from(times).sort();
}

/** What all the channels of one element make of it together. */
export function motionOf(channels: readonly Channel[], rest: readonly number[]): Motion {
  const numbersAt: Motion = (frame, before) => {
    const values = [...rest];
    for (const { first, curve } of channels) {
      curve.at(frame, before).forEach((value, c) => (values[first + c] = value));
    }
    return values;
  };
  if (channels[0]!.holder.name !== 'matrix') return numbersAt;

  const times = keyTimes(channels);
  return (frame, before) => {
    const { key, share } = spanAt(times, frame, before);
    if (share === 0 || share === 1) return numbersAt(frame, before);
    const [from, to] = [numbersAt(times[key]!, false), numbersAt(times[key + 1]!, true)];
    return between(fromRows(from), fromRows(to), share).transpose().elements;
  };
}

/** Moves, turns and scales apart. Blending the matrices' numbers would shrink whatever turns. */
function between(from: Matrix4, to: Matrix4, share: number): Matrix4 {
  const a = decomposeMatrix(from.elements);
  const b = splitLike(to, a.scale);
  return from.compose(
    new Vector3(...a.translation).lerp(new Vector3(...b.translation), share),
    new Quaternion(...a.rotation).slerp(new Quaternion(...b.rotation), share),
    new Vector3(...a.scale).lerp(new Vector3(...b.scale), share),
  );
}
