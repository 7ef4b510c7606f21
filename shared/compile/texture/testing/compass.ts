import type { Picture } from '../../../formats/texture/texture.ts';
import type { CubeLayout } from '../cube-layout.ts';

/** A colour that names a direction. */
export const colorOf = (direction: readonly number[]): number[] =>
  direction.map((part) => 127.5 + (127.5 * part) / Math.hypot(...direction));

/** Where someone inside looks, at x to their right and y above the middle of each wall. */
const WALLS: Record<string, (x: number, y: number) => number[]> = {
  R: (x, y) => [1, y, x],
  L: (x, y) => [-1, y, -x],
  U: (x, y) => [x, 1, y],
  D: (x, y) => [x, -1, -y],
  F: (x, y) => [x, y, -1],
  B: (x, y) => [-x, y, 1],
  /** The back, reached by way of the floor. */
  b: (x, y) => [x, -y, 1],
};

const PLANS = {
  panorama: ['....', '....'],
  cross: ['.U..', 'LFRB', '.D..'],
  tallCross: ['.U.', 'LFR', '.D.', '.b.'],
  strip: ['RLUDFB'],
  tallStrip: ['R', 'L', 'U', 'D', 'F', 'B'],
};

function panoramaAt(column: number, row: number): number[] {
  const [east, north] = [((column - 2) * Math.PI) / 2, ((1 - row) * Math.PI) / 2];
  return [Math.sin(east) * Math.cos(north), Math.sin(north), -Math.cos(east) * Math.cos(north)];
}

/** A picture of `colorOf` every direction, with `cell` pixels to a quarter turn. */
export function compass(layout: CubeLayout, cell: number): Picture {
  const plan = PLANS[layout];
  const [width, height] = [plan[0]!.length * cell, plan.length * cell];
  const rgba = new Uint8Array(width * height * 4).fill(255);
  for (let at = 0; at < width * height; at++) {
    const [column, row] = [((at % width) + 0.5) / cell, (Math.floor(at / width) + 0.5) / cell];
    const wall = WALLS[plan[Math.floor(row)]![Math.floor(column)]!];
    const direction =
      layout === 'panorama'
        ? panoramaAt(column, row)
        : wall?.((column % 1) * 2 - 1, 1 - (row % 1) * 2);
    if (direction) rgba.set(colorOf(direction).map(Math.round), at * 4);
  }
  return { width, height, rgba };
}
