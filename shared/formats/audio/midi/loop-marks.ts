import { decodeWindows1252 } from '../../text.ts';
import { CONTROLLER, META_TYPES, type Message, type Meta } from './events.ts';
import type { TimeSpan } from './sequence.ts';

const LOOP_CONTROLLER = 111;
const MARK_TYPES: readonly number[] = [META_TYPES.marker, META_TYPES.cue, META_TYPES.text];
const START = /^(loop[ _-]?(start|begin)?|\[)$/i;
const END = /^(loop[ _-]?end|\])$/i;

/** In ticks. A loop with only one mark runs from the file's start or to its end. */
export function markedLoop(
  metas: readonly Meta[],
  messages: readonly Message[],
  endTick: number,
): TimeSpan | undefined {
  const marked = (words: RegExp) =>
    metas.find(
      ({ type, data }) =>
        MARK_TYPES.includes(type) &&
        words.test(decodeWindows1252(data).replaceAll('\0', '').trim()),
    )?.tick;
  const start =
    marked(START) ??
    messages.find(({ kind, first }) => kind === CONTROLLER && first === LOOP_CONTROLLER)?.tick;
  const end = marked(END);
  if (start === undefined && end === undefined) return undefined;
  const loop = { start: start ?? 0, end: end ?? endTick };
  return loop.end > loop.start ? loop : undefined;
}
