import type { EncodedChannel } from '../sound.ts';

export const RATE = 32000;

/** Equal sines that together reach no more than `peak`. */
export const tones = (hertz: number[], length: number, peak = 0.9, rate = RATE) =>
  Float32Array.from(
    { length },
    (_, i) =>
      (hertz.reduce((sum, f, k) => sum + Math.sin((2 * Math.PI * f * i) / rate + k), 0) * peak) /
      hertz.length,
  );

export function snr(signal: Float32Array, copy: Float32Array): number {
  const noise = signal.reduce((sum, x, i) => sum + (x - copy[i]) ** 2, 0);
  return 10 * Math.log10(signal.reduce((sum, x) => sum + x * x, 0) / noise);
}

export const worstError = (a: ArrayLike<number>, b: ArrayLike<number>) =>
  Array.from(a).reduce((worst, x, i) => Math.max(worst, Math.abs(x - b[i])), 0);

/** The format's formula, written apart from the product's decoder. */
export function byFormula(
  { bytes, adpcm }: EncodedChannel,
  end: number,
  { from = 0, history = [0, 0], rounding = 1024 } = {},
): number[] {
  const y = [...history];
  for (let i = from; i < end; i++) {
    const frame = Math.floor(i / 14) * 8;
    const byte = bytes[frame + 1 + Math.floor((i % 14) / 2)];
    const nibble = ((i % 2 ? byte % 16 : byte >> 4) ^ 8) - 8;
    const pair = 2 * (bytes[frame] >> 4);
    const past = adpcm!.coefficients[pair] * y.at(-1)! + adpcm!.coefficients[pair + 1] * y.at(-2)!;
    const sum = nibble * 2 ** (bytes[frame] % 16) * 2048 + rounding + past;
    y.push(Math.max(-32768, Math.min(32767, Math.floor(sum / 2048))));
  }
  return y.slice(2);
}
