import type { Size } from '../../formats/photo/pixels.ts';

export const CUBE_LAYOUTS = ['panorama', 'cross', 'tallCross', 'strip', 'tallStrip'] as const;
/** How a picture shows all directions. */
export type CubeLayout = (typeof CUBE_LAYOUTS)[number];

/** How many faces' worth of picture each has, across and down. */
export const CUBE_GRIDS: Readonly<Record<CubeLayout, readonly [columns: number, rows: number]>> = {
  panorama: [4, 2],
  cross: [4, 3],
  tallCross: [3, 4],
  strip: [6, 1],
  tallStrip: [1, 6],
};

/** Allows for a picture that was scaled to whole pixels, or lost a row. */
const TOLERANCE = 0.02;

/** Goes by the picture's proportions. */
export function cubeLayoutOf({ width, height }: Size): CubeLayout | undefined {
  return CUBE_LAYOUTS.find((layout) => {
    const [columns, rows] = CUBE_GRIDS[layout];
    return Math.abs(width / columns / (height / rows) - 1) <= TOLERANCE;
  });
}
