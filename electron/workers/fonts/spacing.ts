import type { SpacingMode } from '#shared/contract/font.ts';
import type { Glyph, GlyphSet } from '#shared/formats/font/glyphs.ts';
import { cropped, inkOf } from './ink.ts';

const NO_INK = { left: 0, right: 0, top: 0, bottom: 0 };

/** Changes every glyph. Characters that shared one still do. */
export function mapGlyphs(set: GlyphSet, change: (glyph: Glyph) => Glyph): GlyphSet {
  const changed = new Map([...new Set(set.glyphs.values())].map((each) => [each, change(each)]));
  const glyphs = [...set.glyphs].map(([code, glyph]) => [code, changed.get(glyph)!] as const);
  return { ...set, glyphs: new Map(glyphs) };
}

export function respaced(set: GlyphSet, mode: SpacingMode = 'char', fixedWidth?: number): GlyphSet {
  if (mode === 'char') return set;
  if (mode === 'fixed') {
    const advances = [...set.glyphs.values()].map((glyph) => glyph.advance);
    const advance = fixedWidth ?? advances.reduce((a, b) => Math.max(a, b), 0);
    // Centring the old advance, not the ink, leaves 「 and 。 to the side where they belong.
    return mapGlyphs(set, (glyph) => {
      const shift = glyph.width > 0 ? Math.floor((advance - glyph.advance) / 2) : 0;
      const room = advance - glyph.width;
      const left = room < 0 ? Math.ceil(room / 2) : Math.min(Math.max(glyph.left + shift, 0), room);
      return { ...glyph, left, advance };
    });
  }
  return mapGlyphs(set, (glyph) => {
    const ink = inkOf(glyph, set.channels);
    if (!ink && mode === 'keepsp') return glyph;
    const tight = cropped(glyph, set.channels, ink ?? NO_INK);
    return { ...tight, left: 0, advance: tight.width };
  });
}
