import type { TextureRole } from '#shared/formats/texture/psnr.ts';

export const CHANNELS = ['rgba', 'rgb', 'r', 'g', 'b', 'a'] as const;
export type Channels = (typeof CHANNELS)[number];

/** `rgba` shows a texture as its role uses it, and so as its PSNR judges it. */
export interface Look {
  readonly channels: Channels;
  readonly role: TextureRole;
}

const placeOf = (channels: Channels) => (channels.length === 1 ? 'rgba'.indexOf(channels) : null);

/** Writes `rgba` into `out` as it is shown. One channel alone is grey. */
export function showChannels(out: Uint8ClampedArray, rgba: Uint8Array, look: Look): void {
  const { channels, role } = look;
  const place = placeOf(channels);
  out.set(rgba);
  if (channels === 'rgba' && role === 'color') return;
  const isNormal = channels === 'rgba' && role === 'normal';
  for (let at = 0; at < out.length; at += 4) {
    if (place !== null) out[at] = out[at + 1] = out[at + 2] = rgba[at + place]!;
    else if (isNormal) out[at + 2] = blueOfNormal(rgba[at]!, rgba[at + 1]!);
    out[at + 3] = 255;
  }
}

/** A normal has unit length, which is why two channels are enough to store it. */
function blueOfNormal(red: number, green: number): number {
  const x = red / 127.5 - 1;
  const y = green / 127.5 - 1;
  return (Math.sqrt(Math.max(0, 1 - x * x - y * y)) + 1) * 127.5;
}

/** Writes how far apart two pictures are, times `gain`. Black is no difference. */
export function showDifference(
  out: Uint8ClampedArray,
  source: Uint8Array,
  result: Uint8Array,
  { channels, role }: Look,
  gain: number,
): void {
  const place = placeOf(channels);
  const byAlpha = channels === 'rgba' && role === 'color';
  const count = channels === 'rgba' && role === 'normal' ? 2 : 3;
  for (let at = 0; at < out.length; at += 4) {
    const sourceAlpha = byAlpha ? source[at + 3]! : 255;
    const resultAlpha = byAlpha ? result[at + 3]! : 255;
    for (let channel = 0; channel < count; channel++) {
      const from = at + (place ?? channel);
      const overBlack = (source[from]! * sourceAlpha - result[from]! * resultAlpha) / 255;
      const overWhite = overBlack + resultAlpha - sourceAlpha;
      out[at + channel] = Math.max(Math.abs(overBlack), Math.abs(overWhite)) * gain;
    }
    out[at + 3] = 255;
  }
}
