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

/** `places` holds the pairs of a batch's `characters`. */
export function packGlyphs(glyphs: readonly Glyph[], places: readonly number[]): GlyphBatch {
  const metrics = new Int32Array(glyphs.length * FIELDS);
  const pixels = new Uint8Array(glyphs.reduce((sum, glyph) => sum + glyph.pixels.length, 0));
  let offset = 0;
  for (const [index, glyph] of glyphs.entries()) {
    metrics.set([glyph.left, glyph.advance, glyph.top, glyph.width, glyph.height], index * FIELDS);
    pixels.set(glyph.pixels, offset);
    offset += glyph.pixels.length;
  }
  return { metrics, pixels, characters: Uint32Array.from(places) };
}

/** In the order of their characters, however they were shared among batches. */
export function unpackGlyphs(batches: readonly GlyphBatch[]): Map<number, Glyph> {
  const entries: [number, Glyph][] = [];
  for (const { metrics, pixels, characters } of batches) {
    const glyphs: Glyph[] = [];
    for (let at = 0, offset = 0; at < metrics.length; at += FIELDS) {
      const field = (index: number) => metrics[at + index] ?? 0;
      const [width, height] = [field(3), field(4)];
      const own = pixels.subarray(offset, (offset += width * height));
      glyphs.push({ left: field(0), advance: field(1), top: field(2), width, height, pixels: own });
    }
    for (let at = 0; at < characters.length; at += 2) {
      const glyph = glyphs[characters[at + 1] ?? 0];
      if (glyph) entries.push([characters[at] ?? 0, glyph]);
    }
  }
  return new Map(entries.sort((a, b) => a[0] - b[0]));
}
