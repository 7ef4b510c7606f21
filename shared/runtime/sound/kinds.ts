import { openSound } from '../../formats/audio/decode.ts';
import type { SoundReader } from '../../formats/audio/sound.ts';
import type { SoundData } from '../../formats/package/sound-data.ts';
import type { VoiceSource } from './output.ts';
import type { Performer, Stage } from './performer.ts';
import { SamplePerformer } from './sample-performer.ts';
import { SequencePerformer } from './sequence/sequence-performer.ts';

/** By the file, so that a wave is decoded once however many archives hold it. */
const readers = new WeakMap<Uint8Array, SoundReader>();

export function sourceOf({ kind, bytes }: SoundData): VoiceSource | undefined {
  if (kind === 'sequence') return undefined;
  const reader = readers.get(bytes) ?? openSound(bytes);
  readers.set(bytes, reader);
  return { reader, streamed: kind === 'stream' };
}

export function performerFor(stage: Stage): Performer {
  const source = sourceOf(stage.data);
  return source ? new SamplePerformer(stage, source) : new SequencePerformer(stage);
}
