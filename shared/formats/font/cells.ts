import { TEXEL_FORMATS } from '../texture/texel-formats.ts';
import type { SheetLayout } from './font-file.ts';

export const MIN_SHEET_SIDE = 8;
export const MAX_SHEET_SIDE = 1024;

export const cellsPerSheet = ({ columns, rows }: SheetLayout): number => columns * rows;

export const sheetBytes = ({ format, sheetWidth, sheetHeight }: SheetLayout): number =>
  (sheetWidth * sheetHeight * TEXEL_FORMATS[format].bitsPerTexel) / 8;

export const sheetOf = (layout: SheetLayout, index: number): number =>
  Math.floor(index / cellsPerSheet(layout));

/** A clear line runs above and to the left of each cell. */
export function cellOf(layout: SheetLayout, index: number): { x: number; y: number } {
  const cell = index % cellsPerSheet(layout);
  return {
    x: (cell % layout.columns) * (layout.cellWidth + 1) + 1,
    y: Math.floor(cell / layout.columns) * (layout.cellHeight + 1) + 1,
  };
}
