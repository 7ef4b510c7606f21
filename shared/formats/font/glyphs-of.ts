import { decodeTexels, type Picture } from '../texture/texture.ts';
import { codePageOf } from './encodings.ts';
import {
  NO_GLYPH,
  type FontFile,
  type FontTables,
  type PlacedGlyph,
  type SheetLayout,
} from './font-file.ts';
import type { Glyph, GlyphSet } from './glyphs.ts';
import { withoutBlankRows } from './ink.ts';
import { forEachEntry, placeGlyph } from './look-up.ts';

const REPLACEMENT_CHARACTER = 0xfffd;

export function decodeSheet(layout: SheetLayout, texels: Uint8Array): Picture {
  const { format, sheetWidth: width, sheetHeight: height } = layout;
  return decodeTexels({ format, width, height, texels });
}

/** Each Unicode character of a font, in order, with its glyph's index. */
export function charactersOf({ encoding, maps }: FontTables): Map<number, number> {
  const page = codePageOf(encoding);
  const indices = new Int32Array(0x1_0000).fill(-1);
  for (const map of maps) {
    forEachEntry(map, (code, index) => {
      if (indices[code]! < 0) indices[code] = index;
    });
  }
  const found = new Map<number, number>();
  indices.forEach((index, code) => {
    const character = index < 0 || index === NO_GLYPH ? undefined : page.characterOf(code);
    if (character === undefined) return;
    if (!found.has(character) || page.codeOf(character) === code) found.set(character, index);
  });
  return new Map([...found].sort(([a], [b]) => a - b));
}

/** Cuts a font's sheets into glyphs. An alternate that no code leads to becomes U+FFFD. */
export function glyphsOf(file: FontFile): GlyphSet {
  const { layout, lineFeed, ascent, defaults } = file;
  const channels = layout.format === 'a4' || layout.format === 'a8' ? 1 : 4;
  const indices = charactersOf(file);
  const alternate = [...indices].find(([, index]) => index === file.alternate)?.[0];
  if (alternate === undefined && !indices.has(REPLACEMENT_CHARACTER)) {
    indices.set(REPLACEMENT_CHARACTER, file.alternate);
  }

  // In the order of the indices, only one sheet is decoded at a time.
  const cut = new Map<number, Glyph>();
  let open: { sheet: number; picture: Picture } | undefined;
  for (const index of new Set(Uint16Array.from(indices.values()).sort())) {
    const placed = placeGlyph(file, index);
    const { sheet } = placed;
    if (open?.sheet !== sheet) open = { sheet, picture: decodeSheet(layout, file.sheets[sheet]!) };
    cut.set(index, cutGlyph(open.picture, placed, layout, channels));
  }
  return {
    glyphs: new Map([...indices].map(([character, index]) => [character, cut.get(index)!])),
    channels,
    lineFeed,
    ascent: ascent || layout.baseline,
    alternate: alternate ?? REPLACEMENT_CHARACTER,
    defaults,
  };
}

function cutGlyph(
  sheet: Picture,
  { x, y, left, width, advance }: PlacedGlyph,
  { cellWidth, cellHeight: height, baseline: top }: SheetLayout,
  channels: GlyphSet['channels'],
): Glyph {
  const pixels = new Uint8Array(width * height * channels);
  const length = Math.min(width, cellWidth) * channels;
  // Coverage is every fourth byte, from the first alpha on.
  const step = 4 / channels;
  for (let row = 0; row < height; row++) {
    const [from, to] = [((y + row) * sheet.width + x) * 4 + step - 1, row * width * channels];
    for (let at = 0; at < length; at++) pixels[to + at] = sheet.rgba[from + at * step]!;
  }
  return withoutBlankRows({ left, advance, top, width, height, pixels }, channels);
}
