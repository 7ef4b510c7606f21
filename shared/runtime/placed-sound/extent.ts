import { readMidi } from '../../formats/audio/midi/read.ts';
import type { Sequence } from '../../formats/audio/midi/sequence.ts';
import type { SoundData } from '../../formats/package/sound-data.ts';
import { sourceOf } from '../sound/kinds.ts';

const known = new WeakMap<Uint8Array, Sequence>();

/** How long a sound plays at its own pitch: for ever, if it loops. */
export function secondsOf(sound: SoundData): number {
  const reader = sourceOf(sound)?.reader;
  if (reader) return reader.loopStart === undefined ? reader.length / reader.sampleRate : Infinity;
  const sequence = known.get(sound.bytes) ?? readMidi(sound.bytes);
  known.set(sound.bytes, sequence);
  return (sound.loop ?? sequence.loop) ? Infinity : sequence.duration;
}
