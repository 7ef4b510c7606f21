/** Texture coordinates and the nearest texel of the largest level. */
import type { TextureBinding, TextureData } from '../../../formats/package/scene-data.ts';
import { facesOf } from '../../../formats/texture/cube.ts';
import { decodeLevel, type Picture } from '../../../formats/texture/texture.ts';
import { clamp, type Vector } from './vectors.ts';

/** `undefined` on the border. */
export function wrapped(mode: string, coordinate: number, size: number): number | undefined {
  const texel = Math.floor(coordinate * size);
  const inPair = ((texel % (2 * size)) + 2 * size) % (2 * size);
  if (mode === 'clamp') return clamp(texel, 0, size - 1);
  if (mode === 'border') return texel >= 0 && texel < size ? texel : undefined;
  return mode === 'repeat' || inPair < size ? inPair % size : 2 * size - 1 - inPair;
}

function texelAt(
  { width, height, rgba }: Picture,
  { wrapU, wrapV, border }: TextureBinding,
  u: number,
  v: number,
): Vector {
  const [x, y] = [wrapped(wrapU, u, width), wrapped(wrapV, v, height)];
  if (x === undefined || y === undefined) return border;
  const at = ((height - 1 - y) * width + x) * 4;
  return [rgba[at], rgba[at + 1], rgba[at + 2], rgba[at + 3]];
}

/** The face, u and v that a direction finds, by OpenGL's rule. */
export function onCube([x, y, z]: Vector): Vector {
  const most = Math.max(Math.abs(x), Math.abs(y), Math.abs(z));
  const face = [x, -x, y, -y, z, -z].indexOf(most);
  const [s, t] = [[-z, z, x, x, x, -x][face], [-y, -y, z, -z, -y, -y][face]];
  return [face, (s / most + 1) / 2, (t / most + 1) / 2];
}

/** Takes the mapping's coordinate, before the binding's transform. */
export function samplerOf(binding: TextureBinding, texture: TextureData) {
  const faces = facesOf(texture).map((face) => decodeLevel(face, 0));
  const { scale, rotation, offset } = binding;
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((rotation * Math.PI) / 180));
  return (coordinate: Vector): Vector => {
    if (texture.cube) {
      const [face, u, v] = onCube(coordinate);
      return texelAt(faces[face], binding, u, v);
    }
    const [u, v] = [coordinate[0] * scale[0], coordinate[1] * scale[1]];
    return texelAt(faces[0], binding, u * cos - v * sin + offset[0], u * sin + v * cos + offset[1]);
  };
}
