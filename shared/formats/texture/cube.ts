import type { TextureData, Vec3 } from '../package/scene-data.ts';

export const FACE_COUNT = 6;

/** A cube map's faces as flat textures that share its bytes. Any other texture is its only face. */
export function facesOf(texture: TextureData): TextureData[] {
  const { cube, texels, ...shape } = texture;
  if (!cube) return [texture];
  const bytes = texels.length / FACE_COUNT;
  return Array.from({ length: FACE_COUNT }, (_, face) => ({
    ...shape,
    texels: texels.subarray(face * bytes, (face + 1) * bytes),
  }));
}

/** The reverse of `facesOf`. */
export function joinFaces(faces: readonly TextureData[]): TextureData {
  const first = faces[0]!;
  if (faces.length === 1) return first;
  const texels = new Uint8Array(first.texels.length * faces.length);
  faces.forEach((face, at) => texels.set(face.texels, at * first.texels.length));
  return { ...first, texels, cube: true };
}

/** The unit direction that finds a stored face at x and y, from -1 to 1 with y up. */
export function faceDirection(face: number, x: number, y: number): Vec3 {
  const one = 1 / Math.sqrt(1 + x * x + y * y);
  const sign = face % 2 === 0 ? 1 : -1;
  const [s, t] = [x * one, y * one];
  if (face < 2) return [sign * one, -t, -sign * s];
  return face < 4 ? [s, sign * one, sign * t] : [sign * s, -t, sign * one];
}
