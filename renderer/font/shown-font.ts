import { LRUCache } from 'lru-cache';
import { cellsPerSheet } from '#shared/formats/font/cells.ts';
import type { Font, FontFile, FontTables, PlacedGlyph } from '#shared/formats/font/font-file.ts';
import { charactersOf } from '#shared/formats/font/glyphs-of.ts';
import { openFont, placeGlyph } from '#shared/formats/font/look-up.ts';
import { rowsOf, type SheetRows } from '#shared/formats/font/sheet-rows.ts';
import { decodeTexels } from '#shared/formats/texture/texture.ts';
import { TILE_SIDE } from '#shared/formats/texture/tiling.ts';
import type { Point } from '../texture/framing.ts';

const MOST_KEPT_PIXELS = 4 * 1024 * 1024;

/** A font for the viewers. It reads and decodes only the rows of its sheets that they show. */
export class ShownFont {
  readonly tables: FontTables;
  readonly sheets: number;
  readonly metrics: Omit<Font, 'sheet'>;
  /** Whether the glyphs have colours of their own. */
  readonly ink: 'own' | 'none';
  readonly #read: (rows: SheetRows) => Promise<Uint8Array>;
  readonly #images = new LRUCache<string, Promise<ImageBitmap>>({ maxSize: MOST_KEPT_PIXELS });
  /** By glyph index. Of characters that share a glyph, the lowest. */
  #characters: Map<number, number> | undefined;

  static of(file: FontFile): ShownFont {
    return new ShownFont(file, file.sheets.length, (rows) => Promise.resolve(rowsOf(file, rows)));
  }

  constructor(tables: FontTables, sheets: number, read: (rows: SheetRows) => Promise<Uint8Array>) {
    this.tables = tables;
    this.sheets = sheets;
    this.metrics = openFont({ ...tables, sheets: [] });
    this.ink = ['a4', 'a8'].includes(tables.layout.format) ? 'none' : 'own';
    this.#read = read;
  }

  sheet(sheet: number): Promise<ImageBitmap> {
    return this.#image({ sheet, top: 0, rows: this.tables.layout.sheetHeight });
  }

  /** Gives what draws the glyph, with its cell's top left at a point. */
  async brush(glyph: PlacedGlyph) {
    const height = this.tables.layout.cellHeight;
    const top = glyph.y - (glyph.y % TILE_SIDE);
    const rows = Math.ceil((glyph.y + height - top) / TILE_SIDE) * TILE_SIDE;
    const image = await this.#image({ sheet: glyph.sheet, top, rows });
    const { width } = glyph;
    return (context: CanvasRenderingContext2D, { x, y }: Point) =>
      context.drawImage(image, glyph.x, glyph.y - top, width, height, x, y, width, height);
  }

  /** The glyph whose cell holds a texel, if any character leads to it. */
  glyphAt(sheet: number, { x, y }: Point): (PlacedGlyph & { character: number }) | undefined {
    const { layout } = this.tables;
    const column = Math.floor(x / (layout.cellWidth + 1));
    const row = Math.floor(y / (layout.cellHeight + 1));
    if (column >= layout.columns || row >= layout.rows) return undefined;
    const index = sheet * cellsPerSheet(layout) + row * layout.columns + column;
    this.#characters ??= new Map(
      [...charactersOf(this.tables)].reverse().map(([character, at]) => [at, character]),
    );
    const character = this.#characters.get(index);
    return character === undefined ? undefined : { ...placeGlyph(this.tables, index), character };
  }

  #image(band: SheetRows): Promise<ImageBitmap> {
    const { format, sheetWidth: width } = this.tables.layout;
    const key = `${band.sheet} ${band.top} ${band.rows}`;
    const image =
      this.#images.get(key) ??
      this.#read(band).then((texels) => {
        const { rgba } = decodeTexels({ format, width, height: band.rows, texels });
        return createImageBitmap(new ImageData(new Uint8ClampedArray(rgba), width));
      });
    this.#images.set(key, image, { size: width * band.rows });
    return image;
  }
}
