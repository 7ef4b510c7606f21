import type { Glyph } from '#shared/formats/font/glyphs.ts';

/** The columns and rows of a glyph's box that show, each from the first to after the last. */
export interface Ink {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export function inkOf(
  { width, height, pixels }: Pick<Glyph, 'width' | 'height' | 'pixels'>,
  channels: number,
): Ink | undefined {
  let [left, right, top, bottom] = [width, 0, height, 0];
  for (let y = 0, at = channels - 1; y < height; y++) {
    for (let x = 0; x < width; x++, at += channels) {
      if (pixels[at] === 0) continue;
      left = Math.min(left, x);
      right = Math.max(right, x + 1);
      top = Math.min(top, y);
      bottom = y + 1;
    }
  }
  return right > 0 ? { left, right, top, bottom } : undefined;
}

/** A part of a glyph's box, which stays where it was. */
export function cropped(glyph: Glyph, channels: number, { left, right, top, bottom }: Ink): Glyph {
  const [width, height] = [right - left, bottom - top];
  const pixels = new Uint8Array(width * height * channels);
  for (let y = 0; y < height; y++) {
    const from = ((top + y) * glyph.width + left) * channels;
    pixels.set(glyph.pixels.subarray(from, from + width * channels), y * width * channels);
  }
  return { ...glyph, left: glyph.left + left, top: glyph.top - top, width, height, pixels };
}
