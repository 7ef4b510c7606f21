import type { SoundRecipe } from '#shared/contract/sound.ts';

/** About 0.1 dB under full scale. */
const NORMAL_PEAK = 0.99;

export function peakOf(channels: readonly Float32Array[]): number {
  let peak = 0;
  for (const channel of channels) {
    for (let at = 0; at < channel.length; at++) peak = Math.max(peak, Math.abs(channel[at]!));
  }
  return peak;
}

export function amplified(
  channels: readonly Float32Array[],
  gain: SoundRecipe['gain'],
): Float32Array[] {
  if (gain === 0) return [...channels];
  // Engines may differ in a power's last bit, which single precision drops.
  const factor = Math.fround(
    gain === 'normalise' ? NORMAL_PEAK / Math.max(peakOf(channels), 2 ** -32) : 10 ** (gain / 20),
  );
  return channels.map((channel) => channel.map((sample) => sample * factor));
}

/** Lossy codecs overshoot a little, and that is not worth a warning. */
const HEARD_CLIPPING_DECIBELS = 0.5;

export function clippingWarnings(channels: readonly Float32Array[]): string[] {
  const over = 20 * Math.log10(peakOf(channels));
  if (over < HEARD_CLIPPING_DECIBELS) return [];
  return [`it peaks ${over.toFixed(1)} dB over full scale, and clips: lower its gain or normalise`];
}
