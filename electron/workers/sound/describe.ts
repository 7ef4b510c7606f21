import { decodeSoundFile } from './decode.ts';
import { peakOf } from './gain.ts';
import type { Report } from './track.ts';

/** Decodes all of a file, since only that finds its true length and its damage. */
export async function describeSound(bytes: Uint8Array, report: Report) {
  const sound = await decodeSoundFile(bytes, report);
  const { format, codec, encoding, sampleRate, channels, loop, warnings } = sound;
  const samples = channels[0]!.length;
  return {
    type: format.toLowerCase(),
    codec,
    encoding: encoding ?? null,
    sampleRate,
    channels: channels.length,
    samples,
    seconds: samples / sampleRate,
    loop: loop ?? null,
    peak: peakOf(channels),
    warnings,
  };
}
