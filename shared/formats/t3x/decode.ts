import type { TextureData } from '../package/scene-data.ts';
import { decodeLevel, decodeTexture, type Picture } from '../texture/texture.ts';
import { crossOfFaces, uprightFace, type CrossKind } from './cross.ts';
import { blank, cropped, paste, turned } from './cut.ts';
import { regionOf } from './regions.ts';
import { CUBE_FACES, type CubeFace, type T3x } from './t3x.ts';

export interface T3xSelection {
  /** The default is 0, the largest. */
  readonly level?: number;
  /** An index, or `sheet` for the whole texture even when it holds a single picture. */
  readonly subTexture?: number | 'sheet';
  readonly face?: CubeFace;
  /** How a cube's faces were laid out. The default is `cubemap`. */
  readonly cross?: CrossKind;
}

/**
 * A part of a .t3x, upright. With nothing selected, that is a single picture at its own size, an
 * atlas's whole sheet, or a cube map's cross.
 *
 * @throws RangeError when the file has no such part. The message follows the file's name.
 */
export function decodeT3x({ faces, subTextures }: T3x, selection: T3xSelection = {}): Picture {
  const { level = 0, face, cross = 'cubemap' } = selection;
  const isCube = faces.length > 1;
  const { subTexture = subTextures.length === 1 && !isCube ? 0 : 'sheet' } = selection;
  checkIndex('mip level', level, faces[0]!.levels);
  if (subTexture !== 'sheet')
    checkIndex('sub-texture', subTexture, isCube ? 0 : subTextures.length);

  if (face !== undefined) {
    const index = CUBE_FACES.indexOf(face);
    if (!isCube || index < 0) throw new RangeError(`it is no cube map with a ${face} face`);
    return uprightFace(decodeLevel(faces[index]!, level), index, cross);
  }
  const pictures = faces.map((each) => decodeLevel(each, level));
  if (isCube) return crossOfFaces(pictures, cross);
  const sheet = pictures[0]!;
  if (subTexture === 'sheet') return sheet;
  const region = regionOf(subTextures[subTexture]!, sheet);
  return turned(cropped(sheet, region), region.rotated ? 'clockwise' : 'none');
}

/** Every mip level in one picture: the largest, and to its right the others, one below another. */
export function previewOf(texture: TextureData): Picture {
  const { width, height, levels } = texture;
  const preview = blank({ width: levels > 1 ? width * 1.5 : width, height });
  decodeTexture(texture).forEach((picture, level) => {
    if (level === 0) paste(preview, picture, 0, 0);
    else paste(preview, picture, width, height - 2 * picture.height);
  });
  return preview;
}

function checkIndex(noun: string, index: number, count: number): void {
  if (Number.isInteger(index) && index >= 0 && index < count) return;
  const others = count === 0 ? 'nor any other' : count === 1 ? 'only 0' : `only 0 to ${count - 1}`;
  throw new RangeError(`it has no ${noun} ${index}, ${others}`);
}
