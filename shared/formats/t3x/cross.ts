import type { Picture } from '../texture/texture.ts';
import { blank, cropped, paste, turned, type Turn } from './cut.ts';

/** A cube map is drawn as seen from outside, and a skybox from inside. A .t3x does not say which. */
export type CrossKind = 'cubemap' | 'skybox';

export const CROSS_COLUMNS = 4;
export const CROSS_ROWS = 3;

/** Each face's cell in the cross, and how it is stored. Every one of these turns undoes itself. */
const CELLS: Readonly<Record<CrossKind, readonly [column: number, row: number, turn: Turn][]>> = {
  cubemap: [
    [2, 1, 'flip'],
    [0, 1, 'flip'],
    [1, 0, 'flip'],
    [1, 2, 'flip'],
    [1, 1, 'flip'],
    [3, 1, 'flip'],
  ],
  skybox: [
    [2, 1, 'half'],
    [0, 1, 'half'],
    [1, 0, 'none'],
    [1, 2, 'none'],
    [3, 1, 'half'],
    [1, 1, 'half'],
  ],
};

/** The six faces as they are stored, from a cross of whole cells. */
export function facesOfCross(cross: Picture, kind: CrossKind): Picture[] {
  const [width, height] = [cross.width / CROSS_COLUMNS, cross.height / CROSS_ROWS];
  return CELLS[kind].map(([column, row, turn]) =>
    turned(cropped(cross, { x: column * width, y: row * height, width, height }), turn),
  );
}

/** A stored face, the way up that it has in the cross. */
export function uprightFace(face: Picture, index: number, kind: CrossKind): Picture {
  return turned(face, CELLS[kind][index]![2]);
}

export function crossOfFaces(faces: readonly Picture[], kind: CrossKind): Picture {
  const { width, height } = faces[0]!;
  const cross = blank({ width: width * CROSS_COLUMNS, height: height * CROSS_ROWS });
  CELLS[kind].forEach(([column, row, turn], index) => {
    paste(cross, turned(faces[index]!, turn), column * width, row * height);
  });
  return cross;
}
