import { FormatError } from '../errors.ts';
import { cellsPerSheet, MAX_SHEET_SIDE, MIN_SHEET_SIDE, sheetBytes } from './cells.ts';
import { NO_GLYPH, type SheetLayout } from './font-file.ts';

export type Cell = Omit<SheetLayout, 'sheetWidth' | 'sheetHeight' | 'columns' | 'rows'>;

/** Each sheet is a texture change, so glyphs are not spread over sheets smaller than this. */
const MIN_SPREAD_PIXELS = 16 * 1024;
/** A thousandth more is worth it for fewer sheets: a large font would otherwise have over a thousand. */
const SLACK = 1.001;

export interface SheetChoice {
  readonly layout: SheetLayout;
  readonly count: number;
}

/**
 * The sheets of fewest bytes, or nearly, then the fewest, then the squarest. Each of `runs` is a number of
 * glyphs that start on a sheet of their own. There is no choice if the gaps use up the indices.
 *
 * @throws FormatError if a sheet of `pixels` has no room for a cell.
 */
export function chooseSheets(
  cell: Cell,
  runs: readonly number[],
  pixels: number | undefined,
  preferredMax: number,
): SheetChoice | undefined {
  const layouts = layoutsOf(cell).filter(
    (layout) => pixels === undefined || areaOf(layout) === pixels,
  );
  if (layouts.length === 0) {
    const size = `${cell.cellWidth}×${cell.cellHeight}`;
    throw new FormatError(
      'too-large',
      `a cell of ${size} does not fit a sheet of ${pixels} pixels`,
    );
  }
  const choices = layouts.flatMap((layout) => {
    const cells = cellsPerSheet(layout);
    const count = runs.reduce((sum, run) => sum + Math.ceil(run / cells), 0);
    const spare = (cells - (runs.at(-1)! % cells)) % cells;
    const isScattered = !pixels && count > runs.length && areaOf(layout) < MIN_SPREAD_PIXELS;
    return isScattered || count * cells - spare > NO_GLYPH ? [] : [{ layout, count }];
  });
  const excess = ({ count }: SheetChoice) => Math.max(0, count - preferredMax);
  const bytes = ({ layout, count }: SheetChoice) => count * sheetBytes(layout);
  const girth = ({ layout }: SheetChoice) => layout.sheetWidth + layout.sheetHeight;
  choices.sort((a, b) => excess(a) - excess(b) || bytes(a) - bytes(b));
  const isAsSmall = (choice: SheetChoice) =>
    excess(choice) === excess(choices[0]!) && bytes(choice) <= bytes(choices[0]!) * SLACK;
  return choices
    .filter(isAsSmall)
    .sort((a, b) => a.count - b.count || bytes(a) - bytes(b) || girth(a) - girth(b))[0];
}

const areaOf = ({ sheetWidth, sheetHeight }: SheetLayout) => sheetWidth * sheetHeight;

/** Every sheet that has room for a cell, the widest first. */
function layoutsOf(cell: Cell): SheetLayout[] {
  const layouts: SheetLayout[] = [];
  for (let sheetWidth = MAX_SHEET_SIDE; sheetWidth >= MIN_SHEET_SIDE; sheetWidth /= 2) {
    for (let sheetHeight = MAX_SHEET_SIDE; sheetHeight >= MIN_SHEET_SIDE; sheetHeight /= 2) {
      const columns = Math.floor(sheetWidth / (cell.cellWidth + 1));
      const rows = Math.floor(sheetHeight / (cell.cellHeight + 1));
      if (columns * rows > 0) layouts.push({ ...cell, sheetWidth, sheetHeight, columns, rows });
    }
  }
  return layouts;
}
