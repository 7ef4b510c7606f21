import type { BuiltSound, DecodedSound, SoundRecipe } from '#shared/contract/sound.ts';
import { FRAME_SAMPLES } from '#shared/formats/audio/adpcm/frames.ts';
import { decodeSound } from '#shared/formats/audio/decode.ts';
import { alignedFor, encodeSound } from '#shared/formats/audio/encode.ts';
import type { EncodedSound, Samples } from '#shared/formats/audio/sound.ts';
import { readDeviceSound, writeDeviceSound } from './device.ts';
import { clippingWarnings } from './gain.ts';
import { shaped, targetOf, type Target } from './shape.ts';
import type { Report } from './track.ts';

export interface SoundJob {
  readonly sound: DecodedSound;
  /** The source, if it is in the recipe's encoding already. */
  readonly encoded?: Uint8Array;
  readonly recipe: SoundRecipe;
}

/** Assets and the command line both end here, so they make the same bytes. */
export function buildSound({ sound, encoded, recipe }: SoundJob, report: Report): BuiltSound {
  const warnings = [...sound.warnings];
  const target = targetOf(sound, recipe, warnings);
  const built = (result: EncodedSound, snr: number | null): BuiltSound => {
    const { channels, ...facts } = result;
    const bytes = writeDeviceSound(result, recipe.container);
    return { ...facts, bytes, channelCount: channels.length, snr, warnings };
  };
  if (encoded && canCopy(sound, target)) {
    return built({ ...readDeviceSound(encoded), loopStart: target.loop?.start }, null);
  }

  const samples = shaped(sound, target);
  warnings.push(...clippingWarnings(samples.channels));
  report(0.4);
  const result = encodeSound(samples, recipe.encoding);
  report(0.9);
  return built(result, snrOf(alignedFor(recipe.encoding, samples), decodeSound(result)));
}

/** Encoding ADPCM again would add noise. A loop can restart it only at a frame. */
function canCopy(sound: DecodedSound, { sampleRate, channelCount, loop, gain }: Target): boolean {
  const keepsSamples =
    sampleRate === sound.sampleRate && channelCount === sound.channels.length && gain === 0;
  if (!keepsSamples || !loop) return keepsSamples;
  const isAligned = sound.encoding !== 'adpcm' || loop.start % FRAME_SAMPLES === 0;
  return isAligned && loop.start === sound.loop?.start && loop.end === sound.loop.end;
}

function snrOf(wanted: Samples, heard: Samples): number | null {
  let [signal, noise] = [0, 0];
  for (const [index, channel] of wanted.channels.entries()) {
    const other = heard.channels[index]!;
    for (let at = 0; at < channel.length; at++) {
      signal += channel[at]! ** 2;
      noise += (channel[at]! - other[at]!) ** 2;
    }
  }
  return noise === 0 ? null : 10 * Math.log10(signal / noise);
}
