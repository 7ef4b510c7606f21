import { expect, it } from 'vitest';
import { readBcfnt } from '#shared/formats/font/bcfnt.ts';
import { glyphsOf } from '#shared/formats/font/glyphs-of.ts';
import type { GlyphSet } from '#shared/formats/font/glyphs.ts';
import { readVector } from '#shared/formats/testing/corpus.ts';
import { cropped, inkOf } from '../ink.ts';
import { orderOf } from '../lists/letter-order.ts';
import { drawGrid } from './draw-grid.ts';
import { readGrid } from './read-grid.ts';

const set = glyphsOf(readBcfnt(readVector('fonts/dejavu-sans-ascii.bcfnt')));
const order = orderOf(set.glyphs.keys());

it("keeps every glyph of mkbcfnt's font through a grid image", () => {
  const { glyphs, lineFeed, ascent } = readGrid(drawGrid(set, order), order).set;
  expect(glyphs).toEqual(set.glyphs);
  expect([lineFeed, ascent]).toEqual([19, 15]);
});

it('keeps its ink and advances through an image that was made grey', () => {
  const picture = drawGrid(set, order, { opaque: true });
  const rgba = picture.rgba.map((value, at, all) => (at % 4 < 3 ? all[(at & ~3) + 1]! : value));
  const inks = ({ glyphs }: GlyphSet) =>
    [...glyphs.values()].map((glyph) => {
      const ink = inkOf(glyph, 1);
      return ink ? cropped(glyph, 1, ink) : glyph.advance;
    });
  const grey = readGrid({ ...picture, rgba }, order).set;
  expect(inks(grey)).toEqual(inks(set));
  // Blank edge columns are marked in blue alone.
  expect(grey.glyphs).not.toEqual(set.glyphs);
});
