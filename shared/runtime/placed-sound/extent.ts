import { readMidi } from '../../formats/audio/midi/read.ts';
import type { SoundData } from '../../formats/package/sound-data.ts';
import { sourceOf } from '../sound/kinds.ts';

const known = new WeakMap<Uint8Array, number>();

/** How long a sound plays at its own pitch: for ever, if it loops. */
export function secondsOf(sound: SoundData): number {
  const reader = sourceOf(sound)?.reader;
  if (reader) return reader.loopStart === undefined ? reader.length / reader.sampleRate : Infinity;
  if (!known.has(sound.bytes)) {
    const { duration, loop } = readMidi(sound.bytes);
    known.set(sound.bytes, loop ? Infinity : duration);
  }
  return known.get(sound.bytes)!;
}
