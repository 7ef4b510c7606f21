import type { Loop } from '#shared/formats/audio/sound.ts';
import { viewOf } from '#shared/formats/bytes.ts';
import { textAt } from './text.ts';

/** Enough for any comment that is read, and spares copying cover art. */
const LONGEST_COMMENT = 80;

/** By name, in capitals and without separators: `Loop_Start` is `LOOPSTART`. */
export type Comments = ReadonlyMap<string, string>;

/** The Vorbis comments of an Ogg or FLAC file, as far as they are whole. */
export function readComments(bytes: Uint8Array): Comments {
  const view = viewOf(bytes);
  const comments = new Map<string, string>();
  if (bytes.length < 4) return comments;
  // After the vendor's name and the count.
  let at = 8 + view.getUint32(0, true);
  while (at + 4 <= bytes.length) {
    const length = view.getUint32(at, true);
    const text = textAt(bytes, at + 4, Math.min(length, LONGEST_COMMENT));
    const [, name, value] = /^([^=]+)=(.+)$/.exec(text) ?? [];
    if (name && value) comments.set(name.toUpperCase().replace(/[-_ ]/g, ''), value.trim());
    at += 4 + length;
  }
  return comments;
}

/** The loop that comments state. It runs to `length` if they give only its start. */
export function commentedLoop(
  comments: Comments,
  sampleRate: number,
  length: number,
): Loop | undefined {
  const [start, span, end] = ['LOOPSTART', 'LOOPLENGTH', 'LOOPEND'].map((name) => {
    const text = comments.get(name);
    return text === undefined ? undefined : positionOf(text, sampleRate);
  });
  if ((start ?? span ?? end) === undefined) return undefined;
  const from = start ?? 0;
  // Taggers write 0 for "to the end".
  if (span !== undefined && span !== 0) return { start: from, end: from + span };
  return { start: from, end: end === undefined || end === 0 ? length : end };
}

/** A count of samples, or a time such as 1:02.5. Anything else is NaN. */
function positionOf(text: string, sampleRate: number): number {
  if (/^\d+$/.test(text)) return Number(text);
  if (!/^(\d+:){0,2}\d+(\.\d+)?$/.test(text)) return NaN;
  return Math.round(text.split(':').reduce((sum, part) => sum * 60 + Number(part), 0) * sampleRate);
}
