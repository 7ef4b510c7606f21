import type { DecodedSound, SoundShape } from '#shared/contract/sound.ts';
import { prepareSamples } from '#shared/formats/audio/prepare.ts';
import type { Samples } from '#shared/formats/audio/sound.ts';
import { amplified } from './gain.ts';
import { fitLoop } from './loop.ts';
import { checkShape } from './track.ts';

/** The device mixes at 32728.5 Hz, so a higher rate only costs memory. */
const DEVICE_RATE = 32_728;

/** What a shape comes to for one sound. */
export interface Target extends Pick<Samples, 'sampleRate' | 'loop'>, Pick<SoundShape, 'gain'> {
  readonly channelCount: number;
}

export function targetOf(sound: DecodedSound, shape: SoundShape, warnings: string[]): Target {
  const { sampleRate: rate, channels, loop, gain } = shape;
  const [count, length] = [sound.channels.length, sound.channels[0]!.length];
  const rates = { file: sound.sampleRate, auto: Math.min(sound.sampleRate, DEVICE_RATE) };
  const loops = { file: sound.loop, off: undefined };
  const sampleRate = typeof rate === 'number' ? Math.round(rate) : rates[rate];
  const channelCount = { file: count, auto: Math.min(count, 2), mono: 1, stereo: 2 }[channels];
  checkShape(sampleRate, channelCount, (length * sampleRate) / sound.sampleRate);
  return {
    sampleRate,
    channelCount,
    loop: typeof loop === 'string' ? loops[loop] : fitLoop(loop, length, warnings),
    gain,
  };
}

/** Gain comes last, so that normalising measures what is stored. It drops what follows a loop. */
export function shaped(sound: Samples, { sampleRate, channelCount, loop, gain }: Target): Samples {
  const samples = prepareSamples(sound, { sampleRate, channels: channelCount, loop: loop ?? null });
  return { ...samples, channels: amplified(samples.channels, gain) };
}
