import type { Picture } from './texture.ts';

/** `color` shows through its alpha, `solid` ignores alpha, and of a `normal` only red and green count. */
export type TextureRole = 'color' | 'solid' | 'normal';

/**
 * The peak signal-to-noise ratio of two pictures of one size, in decibels; Infinity if they look the
 * same. Colour is compared over black and over white, so that alpha counts and hidden colour does
 * not. For opaque pictures that is the usual figure over red, green and blue.
 */
export function psnrOf(source: Picture, result: Picture, role: TextureRole = 'color'): number {
  const [wanted, got] = [source.rgba, result.rgba];
  const channels = role === 'normal' ? 2 : 3;
  let sum = 0;
  for (let at = 0; at < wanted.length; at += 4) {
    const wantedAlpha = role === 'color' ? wanted[at + 3]! : 255;
    const gotAlpha = role === 'color' ? got[at + 3]! : 255;
    for (let channel = at; channel < at + channels; channel++) {
      const overBlack = (wanted[channel]! * wantedAlpha - got[channel]! * gotAlpha) / 255;
      const overWhite = overBlack + gotAlpha - wantedAlpha;
      sum += (overBlack * overBlack + overWhite * overWhite) / 2;
    }
  }
  return 10 * Math.log10((255 * 255 * channels * wanted.length) / 4 / sum);
}
