import { describe, expect, it } from 'vitest';
import { buildFont } from '#shared/formats/font/build-font.ts';
import { FONT_FORMATS } from '#shared/formats/font/font-options.ts';
import { glyphsOf } from '#shared/formats/font/glyphs-of.ts';
import type { Glyph, GlyphSet } from '#shared/formats/font/glyphs.ts';
import { seededBytes } from '#shared/formats/testing/seeded-bytes.ts';
import { encodeGridImage, readBitmapFont } from '../convert.ts';
import { orderOf } from '../lists/letter-order.ts';
import { readGrid } from './read-grid.ts';

function awkwardSet(channels: 1 | 4): GlyphSet {
  const glyph = (left: number, width: number, advance: number, top: number, blank = 0): Glyph => {
    const pixels = seededBytes(width * 5 * channels, width + top).map((value, at) => {
      const x = Math.floor(at / channels) % width;
      return x < blank || x >= width - blank ? 0 : value;
    });
    return { left, width, advance, top, height: 5, pixels };
  };
  const glyphs = [
    glyph(0, 0, 4, 0),
    glyph(0, 0, 0, 0),
    glyph(2, 0, 3, 0),
    glyph(-2, 6, 3, 5),
    glyph(-7, 4, 0, 9),
    glyph(1, 7, 12, 2, 2),
    glyph(0, 2, 2, -1, 1),
    glyph(3, 4, 0, -1),
  ];
  const entries = glyphs.map((each, at) => [0x20 + at, each] as const);
  return { glyphs: new Map(entries), channels, lineFeed: 9, ascent: 7 };
}

describe.each(FONT_FORMATS)('a font in %s', (format) => {
  it.each(['bmp', 'tga', 'png'] as const)('comes back whole from a %s', async (type) => {
    const { file } = buildFont(awkwardSet(/^a/.test(format) ? 1 : 4), { format });
    const set = glyphsOf(file);
    const order = orderOf(set.glyphs.keys());
    const styles = [
      {},
      { grid: false, margins: { left: 2, top: 3 }, colors: { margin: 0xffffff } },
      { cellWidth: 20, cellHeight: 20, colors: { grid: 0xffffff, widthLine: 0xffffff } },
    ];
    for (const style of styles) {
      const bytes = await encodeGridImage({ set, order, style, type });
      const back = await readBitmapFont({ bytes, order, format });
      expect(back.warnings).toEqual([]);
      expect(buildFont(back.set, { format }).file).toEqual(file);
    }
  });
});

describe("an image in the community's form", () => {
  const COLORS = {
    '#': [0, 0, 0, 0],
    '-': [0x99, 0xaa, 0x99, 0],
    '=': [255, 0, 0, 0],
    ' ': [255, 255, 255, 0],
    n: [255, 127, 127, 0],
    X: [0, 0, 0, 255],
    x: [0xaa, 0xaa, 0xaa, 0x55],
  };
  const ROWS = [
    ' ###############',
    '#------##------#',
    '#-X   -##-nnnn-#',
    '#-Xx  -##-nnnn-#',
    ' - x  -##-nnnn-#',
    '#------##------#',
    '#--===-##------#',
    '#------##------#',
    '################',
  ];
  const order = { columns: 2, rows: 1, cells: [0x6a, 0x6b] };
  const picture = (rows = ROWS) => ({
    width: 16,
    height: 9,
    rgba: Uint8Array.from(
      rows
        .join('')
        .split('')
        .flatMap((mark) => COLORS[mark as 'x']),
    ),
  });
  const pixels = Uint8Array.of(255, 0, 255, 0x55, 0, 0x55);
  const glyphs = new Map([[0x6a, { left: -1, advance: 3, top: 2, width: 2, height: 3, pixels }]]);

  it('reads with its alpha, and without', () => {
    const opaque = picture().rgba.map((value, at) => (at % 4 === 3 ? 255 : value));
    for (const each of [picture(), { ...picture(), rgba: opaque }]) {
      const set = { glyphs, channels: 1, ascent: 2, lineFeed: 3 };
      expect(readGrid(each, order)).toEqual({ set, format: 'a4', warnings: [] });
    }
  });

  it.each([
    [6, '#-=-==-##------#', /U\+006A "j", in row 1 and column 1, .* broken at pixel 3, 6/],
    [3, '#-Xx  -##Xnnnn-#', /U\+006B "k", in row 1 and column 2, .* margin at pixel 9, 3/],
    [3, ' -Xx  -##-nnnn-#', /two baselines/],
  ])('is refused when row %i is "%s"', (row, text, cause) => {
    expect(() => readGrid(picture(ROWS.with(row, text)), order)).toThrow(cause);
  });

  it('is refused with the wrong order', () => {
    expect(() => readGrid(picture(), { ...order, columns: 3 })).toThrow('do not divide');
  });
});
