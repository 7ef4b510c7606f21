import type { Envelope } from '../../../formats/audio/midi/bank.ts';
import type { Samples } from '../../../formats/audio/sound.ts';

/** Every A has a whole number of samples to a cycle, so a loop is exactly in tune. */
const SAMPLE_RATE = 440 * 64;
const STRIKE_SAMPLES = 8192;
/** One cycle of the lowest root, and so whole cycles of the others. */
const LOOP_SAMPLES = 512;
const PEAK = 0.35;

/** A wave serves two octaves. Higher ones have fewer harmonics, which would otherwise alias. */
const ZONES = [
  { highKey: 44, rootKey: 33, harmonics: 16 },
  { highKey: 68, rootKey: 57, harmonics: 10 },
  { highKey: 92, rootKey: 81, harmonics: 4 },
  { highKey: 127, rootKey: 105, harmonics: 1 },
] as const;

export const KEYS_ENVELOPE: Envelope = { attack: 0.003, decay: 0.9, sustain: 0.5, release: 0.12 };

const waves = new Map<number, Samples>();

/** A soft electric piano: a bright strike that mellows into a steady loop. */
export function builtInKey(key: number): { samples: Samples; rootKey: number } {
  const { rootKey, harmonics } = ZONES.find(({ highKey }) => key <= highKey)!;
  let samples = waves.get(rootKey);
  if (!samples) waves.set(rootKey, (samples = waveOf(440 * 2 ** ((rootKey - 69) / 12), harmonics)));
  return { samples, rootKey };
}

function waveOf(frequency: number, harmonics: number): Samples {
  const wave = new Float32Array(STRIKE_SAMPLES + LOOP_SAMPLES);
  for (let harmonic = 1; harmonic <= harmonics; harmonic++) {
    const step = (2 * Math.PI * frequency * harmonic) / SAMPLE_RATE;
    const [struck, steady] = [harmonic ** -1.2, harmonic ** -2.2];
    for (let at = 0; at < wave.length; at++) {
      const brightness = Math.max(0, 1 - at / STRIKE_SAMPLES) ** (2 + harmonic / 2);
      wave[at]! += Math.sin(step * at) * (steady + (struck - steady) * brightness);
    }
  }
  const loop = { start: STRIKE_SAMPLES, end: wave.length };
  return { sampleRate: SAMPLE_RATE, channels: [withPeak(wave, PEAK)], loop };
}

export function withPeak(wave: Float32Array, peak: number): Float32Array {
  const scale = peak / wave.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return wave.map((value) => value * scale);
}
