/**
 * A grid image is a block for each cell of a letter order. Across, a block is a grid line, a margin,
 * the cell, a margin and a grid line. Down, the width line and another margin follow the cell's.
 */
export const CELL_INSET = 2;
export const SPARE_COLUMNS = 4;
export const SPARE_ROWS = 6;

/** Counted from the first row below the cell. */
export const [BOX_ROW, WIDTH_ROW, PEN_ROW] = [0, 1, 2];

export const WHITE = 0xffffff;
export const DEFAULT_COLORS = {
  grid: 0x000000,
  margin: 0x99aa99,
  widthLine: 0xff0000,
  unused: 0xff7f7f,
} as const;

/**
 * What the ink and the width line cannot say is marked in the margins, by one bit of their colour.
 * Other tools and the eye pass over it, and an image without it reads in the usual way.
 *
 * - In `BOX_ROW`, the columns of a box with blank edges; `EMPTY_MARK` places a box of no width.
 * - In `PEN_ROW`, the pen of a glyph that does not advance.
 * - In the first block's left margin, the rows of a line of text, if the cell is taller.
 */
export const MARK = 0x000001;
export const EMPTY_MARK = 0x000100;

/** The largest difference in any channel. */
export function distance(a: number, b: number): number {
  const gap = (shift: number) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255));
  return a === b ? 0 : Math.max(gap(0), gap(8), gap(16));
}

/** The first index that passes and the one after the last, or undefined if none does. */
export function spanOf(
  from: number,
  to: number,
  passes: (index: number) => boolean,
): [number, number] | undefined {
  while (from < to && !passes(from)) from++;
  while (from < to && !passes(to - 1)) to--;
  return from < to ? [from, to] : undefined;
}
