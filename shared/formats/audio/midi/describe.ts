import { regionOf, type Bank } from './bank.ts';
import type { Note, Sequence, TimeSpan } from './sequence.ts';

export interface TrackSummary {
  /** What the sequence handle calls it. */
  readonly track: number;
  readonly name: string;
  readonly noteCount: number;
  readonly programs: readonly number[];
}

export interface ProgramSummary {
  readonly program: number;
  readonly lowKey: number;
  readonly highKey: number;
  readonly noteCount: number;
  /** How many of them the bank leaves to the built-in instrument. */
  readonly builtInCount: number;
}

export interface SequenceSummary extends Pick<Sequence, 'duration' | 'tempo' | 'loop' | 'notes'> {
  /** Those that have notes. */
  readonly tracks: readonly TrackSummary[];
  readonly programs: readonly ProgramSummary[];
  /** The most notes held at once, and when that first happens. Releases are not counted. */
  readonly peak: { readonly notes: number; readonly time: number };
}

export function describeSequence(sequence: Sequence, bank: Bank<unknown> = []): SequenceSummary {
  const { duration, tempo, loop, notes, trackNames } = sequence;
  const tracks = groupsOf(notes, 'track').map(([track, own]) => ({
    track,
    name: trackNames[track] || `Track ${track + 1}`,
    noteCount: own.length,
    programs: groupsOf(own, 'program').map(([program]) => program),
  }));
  const programs = groupsOf(notes, 'program').map(([program, own]) => ({
    program,
    lowKey: own.reduce((low, { key }) => Math.min(low, key), Infinity),
    highKey: own.reduce((high, { key }) => Math.max(high, key), 0),
    noteCount: own.length,
    builtInCount: own.filter((note) => !regionOf(bank, note)).length,
  }));
  return { duration, tempo, loop, notes, tracks, programs, peak: peakOf(notes) };
}

function groupsOf(notes: readonly Note[], field: 'track' | 'program'): [number, Note[]][] {
  const groups = new Map<number, Note[]>();
  for (const note of notes) {
    const group = groups.get(note[field]);
    if (group) group.push(note);
    else groups.set(note[field], [note]);
  }
  return [...groups].sort(([a], [b]) => a - b);
}

/** A note of no length, as drum hits often are, counts for a moment. */
const MOMENT = 1e-6;

function peakOf(notes: readonly TimeSpan[]): SequenceSummary['peak'] {
  const ends = Float64Array.from(notes, ({ start, end }) => Math.max(end, start + MOMENT)).sort();
  let peak = { notes: 0, time: 0 };
  let ended = 0;
  for (const [index, { start }] of notes.entries()) {
    while (ended < index && ends[ended]! <= start) ended++;
    if (index + 1 - ended > peak.notes) peak = { notes: index + 1 - ended, time: start };
  }
  return peak;
}
