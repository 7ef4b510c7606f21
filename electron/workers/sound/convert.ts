import type { DecodedSound, SoundContainer, SoundShape } from '#shared/contract/sound.ts';
import type { Loop, SoundEncoding } from '#shared/formats/audio/sound.ts';
import { FormatError } from '#shared/formats/errors.ts';
import { buildSound } from './build.ts';
import { decodeSoundFile } from './decode.ts';
import { clippingWarnings } from './gain.ts';
import { shaped, targetOf } from './shape.ts';
import { seconds, type Report } from './track.ts';
import { writeWav } from './write-wav.ts';

export interface SoundConversion extends SoundShape {
  readonly container: SoundContainer | 'wav';
  /** If none is given, whichever loses least. */
  readonly encoding?: SoundEncoding;
}

interface ConvertedSound {
  readonly bytes: Uint8Array;
  readonly warnings: readonly string[];
}

const DECODING_SHARE = 0.4;

/** From file to file in one job, so that the samples never cross threads. */
export async function convertSound(
  bytes: Uint8Array,
  conversion: SoundConversion,
  report: Report,
): Promise<ConvertedSound> {
  const sound = await decodeSoundFile(bytes, (share) => report(share * DECODING_SHARE));
  const loop = checkedLoop(conversion.loop, sound.channels[0]!.length);
  const { container } = conversion;
  if (container === 'wav') return toWav(sound, { ...conversion, loop });

  const encoding = conversion.encoding ?? sound.encoding ?? (sound.depth === 8 ? 'pcm8' : 'pcm16');
  const recipe = { ...conversion, container, encoding, loop };
  const encoded = sound.encoding === encoding ? bytes : undefined;
  const built = buildSound({ sound, encoded, recipe }, (share) => {
    report(DECODING_SHARE + share * (1 - DECODING_SHARE));
  });
  const tail = tailWarnings(sound, targetOf(sound, recipe, []).loop);
  return { bytes: built.bytes, warnings: [...built.warnings, ...tail] };
}

/** An end of infinity is the sound's own. */
function checkedLoop(loop: SoundShape['loop'], length: number): SoundShape['loop'] {
  if (typeof loop === 'string') return loop;
  const end = loop.end === Infinity ? length : loop.end;
  if (loop.start < end && end <= length) return { start: loop.start, end };
  throw new FormatError('unsupported', `the loop does not fit in its ${length} samples`);
}

function toWav(sound: DecodedSound, conversion: SoundConversion): ConvertedSound {
  const warnings = [...sound.warnings];
  const target = targetOf(sound, conversion, warnings);
  // A WAV can hold a sampler's release after its loop, unless resampling must join the loop's ends.
  const keepsTail = target.sampleRate === sound.sampleRate;
  const samples = keepsTail
    ? { ...shaped(sound, { ...target, loop: undefined }), loop: target.loop }
    : shaped(sound, target);
  if (!keepsTail) warnings.push(...tailWarnings(sound, target.loop));
  const depth = conversion.encoding ? (conversion.encoding === 'pcm8' ? 8 : 16) : sound.depth;
  if (depth !== 32) warnings.push(...clippingWarnings(samples.channels));
  const speakers = target.channelCount === sound.channels.length ? sound.speakers : undefined;
  return { bytes: writeWav({ ...samples, speakers }, depth), warnings };
}

function tailWarnings({ channels, sampleRate }: DecodedSound, loop: Loop | undefined): string[] {
  const tail = loop ? channels[0]!.length - loop.end : 0;
  if (tail === 0) return [];
  return [`the ${seconds(tail, sampleRate)} after its loop would never play, and was left out`];
}
