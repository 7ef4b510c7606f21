import type { GridStyle } from '#shared/contract/font.ts';
import { FormatError } from '#shared/formats/errors.ts';
import type { Glyph, GlyphSet } from '#shared/formats/font/glyphs.ts';
import { nameCharacter } from '#shared/formats/font/encodings.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { checkSize } from '../../import/pictures/decode-picture.ts';
import { inkOf } from '../ink.ts';
import type { LetterOrder } from '../lists/letter-order.ts';
import {
  BOX_ROW,
  CELL_INSET,
  DEFAULT_COLORS,
  EMPTY_MARK,
  MARK,
  PEN_ROW,
  SPARE_COLUMNS,
  SPARE_ROWS,
  WHITE,
  WIDTH_ROW,
} from './blocks.ts';

export interface GridOptions extends GridStyle {
  /**
   * Leaves alpha out of all that is not a coloured glyph. Editors hide, and often erase, the clear
   * pixels of a PNG, and in the usual form those include every line.
   */
  readonly opaque?: boolean;
}

interface Cell {
  readonly width: number;
  readonly height: number;
  /** The column where each glyph starts, and how many rows lie above the baseline. */
  readonly left: number;
  readonly baseline: number;
}

type Fill = (x: number, y: number, width: number, height: number, color: number) => void;

/** A character that the font lacks gets an unused cell. */
export function drawGrid(set: GlyphSet, order: LetterOrder, options: GridOptions = {}): Picture {
  const cell = cellFor(set, order, options);
  const [blockWidth, blockHeight] = [cell.width + SPARE_COLUMNS, cell.height + SPARE_ROWS];
  const [width, height] = [order.columns * blockWidth, order.rows * blockHeight];
  checkSize({ width, height });
  const rgba = new Uint8Array(width * height * 4);
  const view = new DataView(rgba.buffer);
  const colors = colorsOf(options);
  const lineAlpha = options.opaque ? 255 : 0;
  const paperAlpha = set.channels === 1 ? lineAlpha : 0;
  const fillFrom =
    (left: number, top: number, alpha: number): Fill =>
    (x, y, across, down, color) => {
      for (let row = top + y; row < top + y + down; row++) {
        const start = row * width + left + x;
        for (let at = start; at < start + across; at++) view.setInt32(at * 4, (color << 8) | alpha);
      }
    };

  for (let index = 0; index < order.columns * order.rows; index++) {
    const x = (index % order.columns) * blockWidth;
    const y = Math.floor(index / order.columns) * blockHeight;
    const glyph = set.glyphs.get(order.cells[index] ?? -1);
    const block = fillFrom(x, y, lineAlpha);
    block(0, 0, blockWidth, blockHeight, colors.grid);
    block(1, 1, blockWidth - 2, blockHeight - 2, colors.margin);
    const [cellX, cellY] = [x + CELL_INSET, y + CELL_INSET];
    const paper = fillFrom(cellX, cellY, glyph ? paperAlpha : lineAlpha);
    paper(0, 0, cell.width, cell.height, glyph ? WHITE : colors.unused);
    if (!glyph) continue;

    const pen = cell.left - Math.min(0, glyph.left);
    drawSpacing(fillFrom(cellX + pen, cellY + cell.height, lineAlpha), glyph, set.channels, colors);
    for (let row = 0; row < glyph.height; row++) {
      const cellRow = cell.baseline - glyph.top + row;
      if (cellRow < 0 || cellRow >= cell.height) continue;
      const at = ((cellY + cellRow) * width + cellX + pen + glyph.left) * 4;
      const length = glyph.width * set.channels;
      const pixels = glyph.pixels.subarray(row * length, (row + 1) * length);
      if (set.channels === 4) rgba.set(pixels, at);
      else {
        pixels.forEach((coverage, column) => {
          view.setInt32(at + column * 4, ((255 - coverage) * 0x01010100) | coverage | paperAlpha);
        });
      }
    }
  }

  const first = fillFrom(0, 0, lineAlpha);
  fillFrom(0, 0, paperAlpha)(0, 0, 1, 1, WHITE);
  first(0, CELL_INSET + cell.baseline, 1, 1, colors.grid === WHITE ? 0 : WHITE);
  const lineTop = cell.baseline - set.ascent;
  if (lineTop >= 0 && lineTop + set.lineFeed <= cell.height && set.lineFeed < cell.height) {
    first(1, CELL_INSET + lineTop, 1, set.lineFeed, colors.margin ^ MARK);
  }
  return { width, height, rgba };
}

function colorsOf({ grid: hasGrid = true, colors = {} }: GridStyle) {
  const margin = colors.margin ?? DEFAULT_COLORS.margin;
  return {
    margin,
    grid: hasGrid ? (colors.grid ?? DEFAULT_COLORS.grid) : margin,
    widthLine: colors.widthLine ?? DEFAULT_COLORS.widthLine,
    unused: colors.unused ?? DEFAULT_COLORS.unused,
  };
}

/** `fill` counts from the pen, below the cell. */
function drawSpacing(
  fill: Fill,
  glyph: Glyph,
  channels: number,
  { margin, widthLine }: ReturnType<typeof colorsOf>,
): void {
  const { left, width, advance } = glyph;
  fill(0, WIDTH_ROW, advance, 1, widthLine);
  if (advance === 0) fill(0, PEN_ROW, 1, 1, margin ^ MARK);
  const ink = inkOf(glyph, channels);
  if (width !== (ink ? ink.right - ink.left : 0)) fill(left, BOX_ROW, width, 1, margin ^ MARK);
  if (width === 0 && left !== 0) fill(left, BOX_ROW, 1, 1, margin ^ EMPTY_MARK);
}

/** Holds every glyph with its width line and, unless its height is given, a line of text. */
function cellFor(set: GlyphSet, order: LetterOrder, style: GridStyle): Cell {
  const { left = 0, top = 0, right = left, bottom = top } = style.margins ?? {};
  let [widest, across, above, below] = [0, 1, 0, 0];
  for (const character of order.cells) {
    const glyph = set.glyphs.get(character ?? -1);
    if (!glyph) continue;
    const reach = Math.max(glyph.left + glyph.width, glyph.advance) - Math.min(0, glyph.left);
    if (reach > across) [widest, across] = [character!, reach];
    const ink = inkOf(glyph, set.channels);
    if (!ink) continue;
    above = Math.max(above, glyph.top - ink.top);
    below = Math.max(below, ink.bottom - glyph.top);
  }
  const lineAbove = Math.max(above, set.ascent);
  const line = Math.max(1, lineAbove + Math.max(below, set.lineFeed - set.ascent));
  const { cellWidth: width = left + across + right, cellHeight: height = top + line + bottom } =
    style;
  if (width < left + across) {
    const cause = `${nameCharacter(widest)} needs ${left + across}`;
    throw new FormatError('too-large', `its cells are to be ${width} pixels wide, and ${cause}`);
  }
  if (height < top + above + below) {
    const cause = `the glyphs need ${top + above + below}`;
    throw new FormatError('too-large', `its cells are to be ${height} pixels high, and ${cause}`);
  }
  return { width, height, left, baseline: Math.min(top + lineAbove, height - below) };
}
