import { damaged } from './notes.ts';

const [NONE, SUB, UP, AVERAGE, PAETH] = [0, 1, 2, 3, 4];

/** Undoes a row's filter in place. `step` is the bytes of a pixel, and at least one. */
export function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  if (filter === SUB) for (let at = step; at < row.length; at++) row[at]! += row[at - step]!;
  else if (filter === UP) for (let at = 0; at < row.length; at++) row[at]! += above[at]!;
  else if (filter === AVERAGE) addAverages(row, above, step);
  else if (filter === PAETH) addNearest(row, above, step);
  else if (filter !== NONE) throw damaged('PNG');
}

function addAverages(row: Uint8Array, above: Uint8Array, step: number): void {
  for (let at = 0; at < step; at++) row[at]! += above[at]! >> 1;
  for (let at = step; at < row.length; at++) row[at]! += (row[at - step]! + above[at]!) >> 1;
}

/** Adds whichever of three neighbours is nearest to left + up − corner. */
function addNearest(row: Uint8Array, above: Uint8Array, step: number): void {
  for (let at = 0; at < step; at++) row[at]! += above[at]!;
  for (let at = step; at < row.length; at++) {
    const left = row[at - step]!;
    const up = above[at]!;
    const corner = above[at - step]!;
    const toLeft = Math.abs(up - corner);
    const toUp = Math.abs(left - corner);
    const toCorner = Math.abs(left + up - 2 * corner);
    row[at]! += toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
  }
}
