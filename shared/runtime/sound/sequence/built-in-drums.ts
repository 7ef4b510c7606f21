import type { Samples } from '../../../formats/audio/sound.ts';
import { combine, PER_KEY } from '../../particles/random.ts';
import { withPeak } from './built-in-keys.ts';

const SAMPLE_RATE = 32_000;
/** How fast a drum dies away: by e to this power over its length. */
const DAMPING = 4;
const GLIDE_SECONDS = 0.03;

interface Drum {
  readonly seconds: number;
  readonly peak: number;
  /** In hertz. */
  readonly partials?: readonly number[];
  /** How much sharper the partials begin, as a share of their frequency. */
  readonly glide?: number;
  /** Its level beside a partial's, and its band in hertz. */
  readonly noise?: readonly [level: number, low: number, high: number];
}

const KICK: Drum = { seconds: 0.25, peak: 0.55, partials: [52], glide: 2 };
const SNARE: Drum = {
  seconds: 0.2,
  peak: 0.42,
  partials: [185],
  glide: 0.4,
  noise: [3, 900, 7000],
};
const CLAP: Drum = { seconds: 0.15, peak: 0.35, noise: [1, 900, 2200] };
const TOM: Drum = {
  seconds: 0.35,
  peak: 0.4,
  partials: [110],
  glide: 0.5,
  noise: [0.3, 200, 2000],
};
const HAT: Drum = { seconds: 0.07, peak: 0.16, noise: [1, 7000, 14_000] };
const OPEN_HAT: Drum = { ...HAT, seconds: 0.35 };
const CRASH: Drum = { seconds: 1.2, peak: 0.25, noise: [1, 3500, 11_000] };
const RIDE: Drum = { seconds: 0.6, peak: 0.13, partials: [3130, 4410], noise: [14, 6000, 12_000] };
const BLOCK: Drum = { seconds: 0.06, peak: 0.25, partials: [820, 1930] };
const BELL: Drum = { seconds: 0.3, peak: 0.18, partials: [560, 845] };

/** General MIDI's keys for each drum, with the semitones by which each key retunes it. */
const KIT: readonly (readonly [Drum, Readonly<Record<number, number>>])[] = [
  [KICK, { 35: -2, 36: 0 }],
  [SNARE, { 38: 0, 40: 2 }],
  [CLAP, { 39: 0, 58: -3, 73: 5, 74: 2 }],
  [TOM, { 41: -6, 43: -3, 45: 0, 47: 3, 48: 6, 50: 9, 86: -4, 87: -7 }],
  [TOM, { 60: 22, 61: 17, 62: 19, 63: 14, 64: 10, 65: 16, 66: 12, 78: 24, 79: 20 }],
  [HAT, { 42: 0, 44: -3, 54: 2, 69: -1, 70: 3, 82: 1 }],
  [OPEN_HAT, { 46: 0 }],
  [CRASH, { 49: 0, 52: -4, 55: 4, 57: -2 }],
  [RIDE, { 51: 0, 53: 3, 59: -1 }],
  [BLOCK, { 37: -4, 75: 12, 76: 2, 77: -3 }],
  [BELL, { 56: 0, 67: 8, 68: 3, 71: 24, 72: 21, 80: 31, 81: 31, 83: 29, 84: 33 }],
];

const waves = new Map<Drum, Samples>();

/** A key outside the kit plays a wood block. */
export function builtInDrum(key: number): { samples: Samples; rootKey: number } {
  const [drum, tunings] = KIT.find(([, keys]) => key in keys) ?? [BLOCK];
  let samples = waves.get(drum);
  if (!samples) waves.set(drum, (samples = waveOf(drum)));
  return { samples, rootKey: key - (tunings?.[key] ?? 0) };
}

function waveOf({ seconds, peak, partials = [], glide = 0, noise = [0, 0, 0] }: Drum): Samples {
  const [level, low, high] = noise;
  const shareOf = (frequency: number) => 1 - Math.exp((-2 * Math.PI * frequency) / SAMPLE_RATE);
  const [lowShare, highShare] = [shareOf(low), shareOf(high)];
  const wave = new Float32Array(Math.round(seconds * SAMPLE_RATE));
  let [belowHigh, belowLow] = [0, 0];
  for (let at = 0; at < wave.length; at++) {
    belowHigh += (2 * combine(low, at) * PER_KEY - 1 - belowHigh) * highShare;
    belowLow += (belowHigh - belowLow) * lowShare;
    const time = at / SAMPLE_RATE;
    const glided = time + glide * GLIDE_SECONDS * (1 - Math.exp(-time / GLIDE_SECONDS));
    let value = level * (belowHigh - belowLow);
    for (const frequency of partials) value += Math.sin(2 * Math.PI * frequency * glided);
    const age = at / wave.length;
    wave[at] = value * Math.exp(-DAMPING * age) * (1 - age);
  }
  return { sampleRate: SAMPLE_RATE, channels: [withPeak(wave, peak)] };
}
