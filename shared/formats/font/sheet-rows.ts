import { sheetBytes } from './cells.ts';
import type { FontFile } from './font-file.ts';

/** Whole rows of a sheet's tiles, so `top` and `rows` are multiples of 8. */
export interface SheetRows {
  readonly sheet: number;
  readonly top: number;
  readonly rows: number;
}

/** They are a tiled picture by themselves. */
export function rowsOf({ layout, sheets }: FontFile, { sheet, top, rows }: SheetRows): Uint8Array {
  const texels = sheets[sheet];
  if (!texels || top + rows > layout.sheetHeight) {
    throw new RangeError(`The font has no row ${top + rows - 1} on sheet ${sheet}`);
  }
  const pitch = sheetBytes(layout) / layout.sheetHeight;
  // A copy, since sending a view to another process would send all of the file behind it.
  return texels.slice(top * pitch, (top + rows) * pitch);
}
