import { CROSS_COLUMNS, CROSS_ROWS, facesOfCross } from '../../formats/t3x/cross.ts';
import { blank, cropped, paste, turned } from '../../formats/t3x/cut.ts';
import { FACE_COUNT, faceDirection } from '../../formats/texture/cube.ts';
import type { Picture } from '../../formats/texture/texture.ts';
import { CUBE_GRIDS, type CubeLayout } from './cube-layout.ts';
import { resize } from './resize.ts';

type Cell = readonly [column: number, row: number];

/** Right, left, up, down, front and back, which is also the order of a strip. */
// prettier-ignore
const CROSS: readonly Cell[] = [[2, 1], [0, 1], [1, 0], [1, 2], [1, 1], [3, 1]];
const BACK = 5;

const CELLS: Readonly<Record<Exclude<CubeLayout, 'panorama'>, readonly Cell[]>> = {
  cross: CROSS,
  tallCross: CROSS.with(BACK, [1, 3]),
  strip: CROSS.map((_, at) => [at, 0]),
  tallStrip: CROSS.map((_, at) => [0, at]),
};

/** The six faces as they are stored. The picture is seen from inside, with its front along -Z. */
export function cubeFaces(
  picture: Picture,
  layout: CubeLayout,
  side: number,
  byAlpha: boolean,
): Picture[] {
  if (layout === 'panorama') {
    // No finer than twice the faces, so that the samples of a face miss nothing.
    const most = (length: number, faces: number) => Math.min(length, faces * side * 2);
    const panorama = resize(picture, most(picture.width, 4), most(picture.height, 2), byAlpha);
    const sampled = side * 4 < panorama.width ? side * 2 : side;
    return Array.from({ length: FACE_COUNT }, (_, face) =>
      resize(projected(panorama, face, sampled), side, side, byAlpha),
    );
  }
  const cross = blank({ width: side * CROSS_COLUMNS, height: side * CROSS_ROWS });
  CELLS[layout].forEach((cell, at) => {
    const face = resize(cellOf(picture, layout, cell), side, side, byAlpha);
    const isUpsideDown = layout === 'tallCross' && at === BACK;
    const [column, row] = CROSS[at]!;
    paste(cross, turned(face, isUpsideDown ? 'half' : 'none'), column * side, row * side);
  });
  return facesOfCross(cross, 'skybox');
}

/** Leaves out any pixel that it shares with the next cell, which would show as a seam. */
function cellOf(picture: Picture, layout: CubeLayout, [column, row]: Cell): Picture {
  const span = (length: number, count: number, at: number) => {
    const start = Math.min(length - 1, Math.ceil((length * at) / count));
    return [start, Math.max(1, Math.floor((length * (at + 1)) / count) - start)] as const;
  };
  const [columns, rows] = CUBE_GRIDS[layout];
  const [x, width] = span(picture.width, columns, column);
  const [y, height] = span(picture.height, rows, row);
  return cropped(picture, { x, y, width, height });
}

/** A panorama has longitude across it and latitude down it. */
function projected({ width, height, rgba }: Picture, face: number, side: number): Picture {
  const result = blank({ width: side, height: side });
  const within = (pixel: number) => ((pixel + 0.5) / side) * 2 - 1;
  const rowAt = (row: number) => Math.min(height - 1, Math.max(0, row)) * width * 4;
  const columnAt = (column: number) => ((column + width) % width) * 4;
  for (let row = 0, at = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const [x, y, z] = faceDirection(face, within(column), -within(row));
      const u = (0.5 + Math.atan2(x, -z) / (2 * Math.PI)) * width - 0.5;
      const v = (Math.acos(y) / Math.PI) * height - 0.5;
      const [left, right] = [columnAt(Math.floor(u)), columnAt(Math.floor(u) + 1)];
      const [top, bottom] = [rowAt(Math.floor(v)), rowAt(Math.floor(v) + 1)];
      const [across, down] = [u - Math.floor(u), v - Math.floor(v)];
      const along = (start: number) =>
        rgba[start + left]! * (1 - across) + rgba[start + right]! * across;
      for (let channel = 0; channel < 4; channel++) {
        const level = along(top + channel) * (1 - down) + along(bottom + channel) * down;
        result.rgba[at++] = Math.round(level);
      }
    }
  }
  return result;
}

/** Faces one below another, to be judged as one picture. Its tiles are theirs, in order. */
export function stacked(faces: readonly Picture[]): Picture {
  const { width, height } = faces[0]!;
  if (faces.length === 1) return faces[0]!;
  const column = blank({ width, height: height * faces.length });
  faces.forEach((face, at) => paste(column, face, 0, at * height));
  return column;
}
