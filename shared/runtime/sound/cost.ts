import type { SoundReader } from '../../formats/audio/sound.ts';
import type { SoundSettings } from './settings.ts';

/** An ADPCM voice is mono, and a PCM voice may be stereo. */
export function voicesFor({
  encoding,
  channelCount,
}: Pick<SoundReader, 'encoding' | 'channelCount'>): number {
  return encoding === 'adpcm' ? channelCount : Math.ceil(channelCount / 2);
}

/** Diorama's own model, not a measure of hardware. A plain channel of PCM costs 1. */
export function processingCost(reader: SoundReader, settings: SoundSettings): number {
  const perChannel =
    1 +
    (reader.encoding === 'adpcm' ? 0.5 : 0) +
    (settings.lowPass < Infinity ? 0.25 : 0) +
    (settings.biquad ? 0.5 : 0) +
    (settings.reverbSend > 0 ? 0.25 : 0) +
    (settings.delaySend > 0 ? 0.25 : 0);
  return perChannel * reader.channelCount;
}
