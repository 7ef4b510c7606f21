import type { TextureData } from '#shared/formats/package/scene-data.ts';
import type { Size } from '#shared/formats/photo/pixels.ts';
import { CROSS_COLUMNS, CROSS_ROWS, crossOfFaces } from '#shared/formats/t3x/cross.ts';
import { facesOf } from '#shared/formats/texture/cube.ts';
import { decodeLevel, type Picture } from '#shared/formats/texture/texture.ts';

/** The studio shows a cube map as a cross, seen from inside. */
export function unfoldedLevel(texture: TextureData, level: number): Picture {
  const faces = facesOf(texture).map((face) => decodeLevel(face, level));
  return texture.cube ? crossOfFaces(faces, 'skybox') : faces[0]!;
}

export const unfoldedSize = ({ width, height, cube }: TextureData): Size =>
  cube ? { width: width * CROSS_COLUMNS, height: height * CROSS_ROWS } : { width, height };
