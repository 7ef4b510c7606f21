import type { TextureFormat } from '../package/scene-data.ts';
import { encodeTexels } from '../texture/encode.ts';
import { narrowed } from '../texture/narrow.ts';
import { fieldsOf, TEXEL_FORMATS } from '../texture/texel-formats.ts';
import type { Picture } from '../texture/texture.ts';
import { TILE_SIDE, TILE_TEXELS, tileOffsets } from '../texture/tiling.ts';
import { cellOf, cellsPerSheet, sheetBytes } from './cells.ts';
import type { SheetLayout } from './font-file.ts';
import type { Glyph } from './glyphs.ts';

/** Glyphs by their indices, with gaps. */
export type Cells = readonly (Glyph | undefined)[];

const hasAlpha = (format: TextureFormat) => 'a' in TEXEL_FORMATS[format].fields;

/** The texel of each coverage: white ink, over black if the format has no alpha. */
function texelsOfCoverage(format: TextureFormat): Int32Array {
  const rgba = new Uint8Array(256 * 4).map((_, at) =>
    hasAlpha(format) && at % 4 < 3 ? 255 : at >> 2,
  );
  const texels = new Int32Array(256);
  for (const field of fieldsOf(format)) {
    narrowed({ width: 256, height: 1, rgba }, field, false).forEach((value, coverage) => {
      texels[coverage]! |= value << field.shift;
    });
  }
  return texels;
}

/** The least coverage that a format does not round to nothing. */
export function faintestInk(format: TextureFormat): number {
  return texelsOfCoverage(format).findIndex((texel, _, [clear]) => texel !== clear);
}

/** Visits a sheet's glyphs, with the top left pixel of each one's box. */
function forEachBox(
  cells: Cells,
  layout: SheetLayout,
  sheet: number,
  visit: (glyph: Glyph, x: number, y: number) => void,
): void {
  const count = cellsPerSheet(layout);
  cells.slice(sheet * count, (sheet + 1) * count).forEach((glyph, cell) => {
    if (!glyph) return;
    const { x, y } = cellOf(layout, cell);
    visit(glyph, x, y + layout.baseline - glyph.top);
  });
}

/** Most of a large font's sheets are blank, so this writes the ink straight into the tiles. */
export function paintCoverage(
  cells: Cells,
  layout: SheetLayout,
  count: number,
  into: Uint8Array,
): Uint8Array[] {
  const texels = texelsOfCoverage(layout.format);
  const size = TEXEL_FORMATS[layout.format].bitsPerTexel / 8;
  const { ofColumn, ofRow } = tiledPlaces(layout);
  const blank = new Uint8Array(sheetBytes(layout));
  // Clear texels are white too, or filtering would darken the ink's edges.
  if (texels[0] !== 0) blank.forEach((_, at) => (blank[at] = texels[0]! >> ((at % size) * 8)));

  return Array.from({ length: count }, (_, index) => {
    const sheet = into.subarray(index * blank.length, (index + 1) * blank.length);
    if (texels[0] !== 0) sheet.set(blank);
    forEachBox(cells, layout, index, ({ width, height, pixels }, left, top) => {
      for (let y = 0, from = 0; y < height; y++) {
        const row = ofRow[top + y]!;
        for (let x = 0; x < width; x++) {
          const coverage = pixels[from++]!;
          if (coverage === 0) continue;
          const texel = texels[coverage]!;
          const at = row + ofColumn[left + x]!;
          if (size < 1) sheet[at >> 1]! |= texel << ((at & 1) * 4);
          else
            for (let byte = 0; byte < size; byte++) sheet[at * size + byte] = texel >> (byte * 8);
        }
      }
    });
    return sheet;
  });
}

/** A texel's place in a tiled sheet is the sum of a part for its column and one for its row. */
function tiledPlaces({ sheetWidth, sheetHeight }: SheetLayout) {
  const inTile = tileOffsets(TILE_SIDE);
  const places = (length: number, step: number, tileStep: number) =>
    Int32Array.from(
      { length },
      (_, at) => Math.floor(at / TILE_SIDE) * tileStep + inTile.indexOf((at % TILE_SIDE) * step),
    );
  return {
    ofColumn: places(sheetWidth, 1, TILE_TEXELS),
    ofRow: places(sheetHeight, TILE_SIDE, sheetWidth * TILE_SIDE),
  };
}

export function paintColor(
  cells: Cells,
  layout: SheetLayout,
  count: number,
  finishSheet = (picture: Picture) => picture,
): Uint8Array[] {
  const { format, sheetWidth: width, sheetHeight: height } = layout;
  return Array.from({ length: count }, (_, index) => {
    const rgba = new Uint8Array(width * height * 4);
    forEachBox(cells, layout, index, (glyph, left, top) => {
      const pitch = glyph.width * 4;
      for (let y = 0; y < glyph.height; y++) {
        rgba.set(glyph.pixels.subarray(y * pitch, (y + 1) * pitch), ((top + y) * width + left) * 4);
      }
    });
    const picture = { width, height, rgba };
    return encodeTexels(hasAlpha(format) ? finishSheet(picture) : overBlack(picture), format);
  });
}

function overBlack(picture: Picture): Picture {
  const rgba = picture.rgba.map((value, at, all) =>
    at % 4 === 3 ? 255 : Math.round((value * all[at | 3]!) / 255),
  );
  return { ...picture, rgba };
}
