import type { SoundSource } from '#shared/document/sources.ts';
import { isMidi, readMidi } from '#shared/formats/audio/midi/read.ts';
import { peaksOf } from '#shared/formats/audio/peaks.ts';
import type { Converter } from '../converter.ts';
import type { Task } from '../task.ts';
import type { Bundle } from './bundle.ts';

/** Finds out what the studio shows of a sound file, and that all of it can be read. */
export async function importSound(
  converter: Converter,
  { name, bytes }: Pick<Bundle, 'name' | 'bytes'>,
  task: Task,
): Promise<SoundSource> {
  if (isMidi(bytes)) return { kind: 'sound', sequence: readMidi(bytes), bytes, warnings: [] };
  const { format, codec, sampleRate, channels, loop, warnings } = await converter.decodeSound(
    name,
    bytes,
    task,
  );
  return {
    kind: 'sound',
    format: [...new Set([format, codec])].join(', '),
    sampleRate,
    length: channels[0]!.length,
    loop,
    peaks: peaksOf(channels),
    warnings,
  };
}
