import { basename } from 'node:path';
import { describeSequence } from '#shared/formats/audio/midi/describe.ts';
import { readMidi } from '#shared/formats/audio/midi/read.ts';
import { DRUMS } from '#shared/formats/audio/midi/sequence.ts';
import { withConverter } from '../../services/converter.ts';
import { naming } from '../../services/failures.ts';
import { fileTypeOf } from '../../workers/import/identify.ts';
import { inForeground } from '../foreground.ts';
import { counted, section } from '../summary-text.ts';

interface Description {
  readonly summary: object;
  readonly lines: readonly string[];
}

const rounded = (value: number) => Number(value.toPrecision(6));

/** For `inspect`: a sound or a MIDI file. */
export function describeSoundFile(file: string, bytes: Uint8Array): Promise<Description> {
  const isMidi = (fileTypeOf(bytes) ?? (/\.midi?$/i.test(file) && 'midi')) === 'midi';
  return isMidi ? naming(file, () => describeMidi(bytes)) : describeSamples(file, bytes);
}

async function describeSamples(file: string, bytes: Uint8Array): Promise<Description> {
  const sound = await inForeground(`Reading ${basename(file)}`, (task) =>
    withConverter((converter) => converter.run(file, 'describeSound', { bytes }, task)),
  );
  const summary = { ...sound, seconds: rounded(sound.seconds), peak: rounded(sound.peak) };
  const { type, codec, sampleRate, channels, samples, seconds, loop, peak, warnings } = summary;
  const lines = [
    `${type}: ${codec}, ${sampleRate} Hz, ${counted(channels, 'channel')}`,
    `${counted(samples, 'sample')}, ${seconds} s`,
    loop ? `Loops from sample ${loop.start} to ${loop.end}` : 'No loop',
    peak > 0 ? `Peaks at ${(20 * Math.log10(peak)).toFixed(1)} dB` : 'Silent',
    ...section('Warnings', warnings),
  ];
  return { summary, lines };
}

function describeMidi(bytes: Uint8Array): Description {
  const { duration, tempo, loop, notes, tracks, peak } = describeSequence(readMidi(bytes));
  const summary = {
    type: 'midi',
    seconds: rounded(duration),
    tempo: tempo === undefined ? null : rounded(tempo),
    loop: loop ? { start: rounded(loop.start), end: rounded(loop.end) } : null,
    notes: notes.length,
    mostNotesAtOnce: peak.notes,
    tracks: tracks.map(({ noteCount, ...track }) => ({ ...track, notes: noteCount })),
  };
  const trackLines = tracks.map(({ name, noteCount, programs }) => {
    const played = programs.map((program) => (program === DRUMS ? 'drums' : `program ${program}`));
    return `${name}: ${counted(noteCount, 'note')}, ${played.join(', ')}`;
  });
  const lines = [
    `midi: ${summary.seconds} s${summary.tempo === null ? '' : `, ${summary.tempo} beats a minute`}`,
    `${counted(notes.length, 'note')}, at most ${peak.notes} at once`,
    summary.loop ? `Loops from ${summary.loop.start} s to ${summary.loop.end} s` : 'No loop',
    ...section('Tracks', trackLines),
  ];
  return { summary, lines };
}
