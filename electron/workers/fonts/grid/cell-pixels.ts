import { viewOf } from '#shared/formats/bytes.ts';
import type { FontFormat } from '#shared/formats/font/font-options.ts';
import { luminancePlane } from '#shared/formats/texture/luminance.ts';

/** A palette may tint a grey by this much. */
const TINT = 8;
const [SOLID_WHITE, CLEAR_WHITE] = [0xffffffff, 0xffffff00];

/** Whether the ink lies on opaque white, as it does once an editor has dropped the alpha. */
export function isOnPaper(cells: readonly Uint8Array[]): boolean {
  let lead = 0;
  for (const cell of cells) {
    const view = viewOf(cell);
    for (let at = 0; at < cell.length; at += 4) {
      if (cell[at + 3] === 0) lead--;
      else if (view.getUint32(at) === SOLID_WHITE) lead++;
    }
  }
  return lead >= 0;
}

/** Shows RGBA over white, in place, and makes what is then white clear. */
export function liftFromPaper(cell: Uint8Array): void {
  const view = viewOf(cell);
  for (let at = 0; at < cell.length; at += 4) {
    const opacity = cell[at + 3]! / 255;
    for (let to = at; to < at + 3; to++) cell[to] = Math.round(255 - (255 - cell[to]!) * opacity);
    cell[at + 3] = 255;
    if (view.getUint32(at) === SOLID_WHITE) view.setUint32(at, CLEAR_WHITE);
  }
}

export function coverageOf(cell: Uint8Array, onPaper: boolean): Uint8Array {
  if (!onPaper) return new Uint8Array(cell.length / 4).map((_, at) => cell[at * 4 + 3]!);
  const isGrey = cell.every((value, at) => at % 4 > 1 || value === cell[at + 1]);
  const grey = isGrey ? cell.filter((_, at) => at % 4 === 0) : luminancePlane(cell);
  return grey.map((value) => 255 - value);
}

/** The smallest format that loses nothing. Black ink is coverage, which text tints. */
export function formatFor(cells: readonly Uint8Array[], onPaper: boolean): FontFormat {
  let [isGrey, isInk, isCoarse] = [true, true, true];
  for (const cell of cells) {
    for (let at = 0; at < cell.length; at += 4) {
      const [red, green, blue, alpha] = [cell[at]!, cell[at + 1]!, cell[at + 2]!, cell[at + 3]!];
      if (alpha === 0) continue;
      isGrey &&= Math.max(red, green, blue) - Math.min(red, green, blue) <= (onPaper ? TINT : 0);
      isInk &&= onPaper || red === 0 || red + alpha === 255;
      isCoarse &&= red % 17 === 0 && green % 17 === 0 && blue % 17 === 0 && alpha % 17 === 0;
    }
  }
  if (!isGrey) return isCoarse ? 'rgba4' : 'rgba8';
  if (isInk) return isCoarse ? 'a4' : 'a8';
  return isCoarse ? 'la4' : 'la8';
}
