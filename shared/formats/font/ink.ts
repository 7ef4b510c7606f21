import type { Glyph, GlyphSet } from './glyphs.ts';

/** The glyph without the rows, at its top and bottom, whose alpha all stays under `faintest`. */
export function withoutBlankRows(
  glyph: Glyph,
  channels: GlyphSet['channels'],
  faintest = 1,
): Glyph {
  const { left, advance, width, height, pixels } = glyph;
  const pitch = width * channels;
  let start = channels - 1;
  let end = height * pitch - 1;
  while (start <= end && pixels[start]! < faintest) start += channels;
  if (start > end) return { left, advance, top: 0, width, height: 0, pixels: new Uint8Array() };
  while (pixels[end]! < faintest) end -= channels;

  const first = Math.floor(start / pitch);
  const past = Math.floor(end / pitch) + 1;
  if (first === 0 && past === height) return glyph;
  const kept = pixels.subarray(first * pitch, past * pitch);
  return { left, advance, top: glyph.top - first, width, height: past - first, pixels: kept };
}

/** For each glyph, the place of the first that has the same pixels and spacing. */
export function firstTwins(glyphs: readonly Glyph[]): Int32Array {
  const firstOfHash = new Map<number, number>();
  const twins = new Int32Array(glyphs.length);
  glyphs.forEach((glyph, place) => {
    for (let hash = hashOf(glyph); ; hash++) {
      const first = firstOfHash.get(hash);
      if (first !== undefined && !areSame(glyphs[first]!, glyph)) continue;
      if (first === undefined) firstOfHash.set(hash, place);
      twins[place] = first ?? place;
      return;
    }
  });
  return twins;
}

function hashOf({ left, advance, top, width, pixels }: Glyph): number {
  let hash = (left << 24) ^ (advance << 16) ^ (top << 8) ^ width;
  for (let at = 0; at < pixels.length; at++) hash = Math.imul(hash, 0x0100_0193) ^ pixels[at]!;
  return hash >> 2;
}

function areSame(a: Glyph, b: Glyph): boolean {
  return (
    a.left === b.left &&
    a.advance === b.advance &&
    a.top === b.top &&
    a.width === b.width &&
    a.height === b.height &&
    a.pixels.every((value, at) => value === b.pixels[at])
  );
}
