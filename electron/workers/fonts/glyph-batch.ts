import type { Glyph } from '#shared/formats/font/glyphs.ts';

/** Glyphs in three arrays, which cross between threads far more quickly than objects do. */
export interface GlyphBatch {
  /** Each glyph's left, advance, top, width and height. */
  readonly metrics: Int32Array;
  readonly pixels: Uint8Array;
  /** Each character is followed by its glyph's place in the batch. */
  readonly characters: Uint32Array;
}

const FIELDS = 5;
/** More than a font has glyphs, so that a character and a place sort as one number. */
const PLACES = 0x10000;

/** `places` holds the pairs of a batch's `characters`. */
export function packGlyphs(glyphs: readonly Glyph[], places: readonly number[]): GlyphBatch {
  const metrics = new Int32Array(glyphs.length * FIELDS);
  const pixels = new Uint8Array(glyphs.reduce((sum, glyph) => sum + glyph.pixels.length, 0));
  let offset = 0;
  let at = 0;
  for (const glyph of glyphs) {
    metrics[at++] = glyph.left;
    metrics[at++] = glyph.advance;
    metrics[at++] = glyph.top;
    metrics[at++] = glyph.width;
    metrics[at++] = glyph.height;
    pixels.set(glyph.pixels, offset);
    offset += glyph.pixels.length;
  }
  return { metrics, pixels, characters: Uint32Array.from(places) };
}

/** In the order of their characters, however they were shared among batches. */
export function unpackGlyphs(batches: readonly GlyphBatch[]): Map<number, Glyph> {
  const glyphs: Glyph[] = [];
  const keys: number[] = [];
  for (const { metrics, pixels, characters } of batches) {
    for (let at = 0; at < characters.length; at += 2) {
      keys.push((characters[at] ?? 0) * PLACES + glyphs.length + (characters[at + 1] ?? 0));
    }
    for (let at = 0, offset = 0; at < metrics.length; at += FIELDS) {
      const width = metrics[at + 3] ?? 0;
      const height = metrics[at + 4] ?? 0;
      glyphs.push({
        left: metrics[at] ?? 0,
        advance: metrics[at + 1] ?? 0,
        top: metrics[at + 2] ?? 0,
        width,
        height,
        pixels: pixels.subarray(offset, (offset += width * height)),
      });
    }
  }
  const inOrder = new Map<number, Glyph>();
  for (const key of new Float64Array(keys).sort()) {
    const glyph = glyphs[key % PLACES];
    if (glyph) inOrder.set(Math.floor(key / PLACES), glyph);
  }
  return inOrder;
}
