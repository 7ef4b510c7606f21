import { FormatError } from '#shared/formats/errors.ts';
import type { RawClip, RawTrack } from '../raw-model.ts';
import { remembered } from '../remembered.ts';
import { quoted } from '../warnings.ts';
import { readChannel, type Channel } from './channels.ts';
import { toFrames } from './curves.ts';
import type { Document } from './document.ts';
import { numberAttribute } from './numbers.ts';
import type { Formula, Placed } from './placed.ts';
import { momentsOf, sampleFormula, type Moment, type Period } from './tracks.ts';
import type { Pose } from './transform-stack.ts';
import { childrenOf, descendantsOf, nameOf, type Element } from './xml.ts';

const MAX_SAMPLES = 10_000_000;

/** The file's `<animation_clip>`s or, if it has none, all its animation as one clip called `name`. */
export function readClips(
  document: Document,
  scene: readonly Placed[],
  name: string,
  rest: Pose,
): RawClip[] {
  const channelOf = remembered((element: Element) => readChannel(document, element));
  const channelsIn = (elements: readonly Element[]) =>
    elements.flatMap((each) => (each.name === 'channel' && channelOf(each)) || []);
  const all = channelsIn(document.all('channel'));
  if (all.length === 0) return [];

  const drivenBy = remembered((_: Element): { placed: Placed; formula: Formula }[] => []);
  for (const placed of scene) {
    for (const formula of placed.formulas)
      for (const input of formula.inputs) drivenBy(input).push({ placed, formula });
  }
  let samples = 0;
  const clipOf = (clipName: string, channels: readonly Channel[], period: Period): RawClip => {
    const moved = new Map<Formula, { placed: Placed; own: Channel[] }>();
    for (const channel of channels) {
      for (const { placed, formula } of drivenBy(channel.holder)) {
        if (!moved.get(formula)?.own.push(channel)) moved.set(formula, { placed, own: [channel] });
      }
    }
    const tracks = [...moved].flatMap(([formula, { placed, own }]): RawTrack[] => {
      const moments: Moment[] = [];
      for (const moment of momentsOf(formula, own, period)) {
        if (++samples > MAX_SAMPLES)
          throw new FormatError('too-large', `its animation needs over ${MAX_SAMPLES} keys`);
        moments.push(moment);
      }
      return sampleFormula(formula, own, moments, period.start, rest).map((keys) => ({
        ...keys,
        node: placed.node,
      }));
    });
    return { name: clipName, frames: period.end - period.start, tracks };
  };

  const unplayed = new Set(all);
  const stated = document.all('animation_clip').map((clip) => {
    const instances = childrenOf(clip, 'instance_animation');
    const listed = instances.flatMap((each) =>
      descendantsOf(document.instanced(each, 'animation')),
    );
    const channels = instances.length > 0 ? [...new Set(channelsIn(listed))] : all;
    for (const channel of channels) unplayed.delete(channel);
    const start = toFrames(numberAttribute(clip, 'start') ?? 0);
    const end = toFrames(numberAttribute(clip, 'end') ?? 0);
    return clipOf(nameOf(clip), channels, {
      start,
      end: end > start ? end : Math.max(start, periodOf(channels).end),
    });
  });

  for (const channel of all) {
    const warn = (statement: string) => document.warnings.add(statement, quoted(channel.address));
    if (drivenBy(channel.holder).length === 0)
      warn('Animation of materials, of settings and of what the scene does not show is dropped');
    else if (stated.length > 0 && unplayed.has(channel))
      warn('Animation that is in no clip is dropped');
  }
  if (stated.length > 0) return stated;
  return all.some(({ holder }) => drivenBy(holder).length > 0)
    ? [clipOf(name, all, periodOf(all))]
    : [];
}

/** From 0, or an earlier first key, to the last key. */
function periodOf(channels: readonly Channel[]): Period {
  return {
    start: channels.reduce((first, { curve }) => Math.min(first, curve.times[0]!), 0),
    end: channels.reduce((last, { curve }) => Math.max(last, curve.times.at(-1)!), 0),
  };
}
