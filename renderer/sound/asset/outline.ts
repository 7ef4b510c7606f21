import { extentOf } from '#shared/formats/audio/peaks.ts';
import type { Note } from '#shared/formats/audio/midi/sequence.ts';
import { shareOf, type Span } from './span.ts';

/** One channel: its samples, or pairs of peaks that each cover `span` of them. */
export interface Lane {
  readonly values: Float32Array;
  readonly span?: number;
}

/** An SVG path of samples `from` to `to`, with x in columns and y from -1 at the top to 1. */
export function wavePath(
  { values, span }: Lane,
  from: number,
  to: number,
  columns: number,
): string {
  const y = (value: number) => Math.max(-1, Math.min(-value, 1)).toFixed(3);
  const perColumn = (to - from) / columns;
  const points: string[] = [];
  if (span === undefined && perColumn < 1) {
    for (let at = Math.floor(from); at <= Math.ceil(to) && at < values.length; at++) {
      points.push(`${((at - from) / perColumn).toFixed(1)} ${y(values[at]!)}`);
    }
    return `M${points.join('L')}`;
  }
  const below: string[] = [];
  const each = span === undefined ? 1 : 2;
  for (let column = 0; column < columns; column++) {
    const first = Math.floor((from + column * perColumn) / (span ?? 1));
    const last = Math.ceil((from + (column + 1) * perColumn) / (span ?? 1));
    const [least, most] = extentOf(values, each * first, each * last);
    points.push(`${column + 0.5} ${y(most)}`);
    below.push(`${column + 0.5} ${y(least)}`);
  }
  return `M${[...points, ...below.reverse()].join('L')}Z`;
}

/** An SVG path with x in columns, in which key k fills y from -k to 1 - k. */
export function notesPath(notes: readonly Note[], span: Span, columns: number): string {
  // Many notes of a long piece fall on the same pixels.
  const bars = new Set<string>();
  const x = (time: number) => Math.round(columns * Math.max(0, Math.min(shareOf(span, time), 1)));
  for (const { start, end, key } of notes) {
    if (end < span.from || start > span.to) continue;
    const width = Math.max(1, x(end) - x(start) - 1);
    bars.add(`M${x(start)} ${-key}h${width}v1h${-width}Z`);
  }
  return [...bars].join('');
}
