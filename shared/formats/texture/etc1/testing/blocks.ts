import { decodeTexels, type Picture } from '../../texture.ts';
import { encodeEtc1, type Etc1Quality } from '../encode.ts';

export function painted(
  width: number,
  height: number,
  colorAt: (x: number, y: number) => number[],
): Picture {
  const rgba = new Uint8ClampedArray(width * height * 4).fill(255);
  for (let at = 0; at < width * height; at++)
    rgba.set(colorAt(at % width, Math.floor(at / width)), at * 4);
  return { width, height, rgba: new Uint8Array(rgba.buffer) };
}

/** The red, green and blue of a block's 16 pixels, in rows. Blocks are numbered in rows too. */
export function blockOf({ width, rgba }: Picture, block: number): number[][] {
  const corner = Math.floor((block * 4) / width) * 4 * width + ((block * 4) % width);
  return Array.from({ length: 16 }, (_, pixel) => {
    const at = (corner + (pixel >> 2) * width + (pixel & 3)) * 4;
    return [...rgba.subarray(at, at + 3)];
  });
}

/** The squared error of each block, as the decoder sees it. */
export function blockErrors(picture: Picture, quality: Etc1Quality): number[] {
  const texels = encodeEtc1(picture, { quality });
  const decoded = decodeTexels({ ...picture, format: 'etc1', texels });
  return Array.from({ length: texels.length / 8 }, (_, block) => {
    const wanted = blockOf(picture, block).flat();
    return blockOf(decoded, block)
      .flat()
      .reduce((sum, level, at) => sum + (level - wanted[at]!) ** 2, 0);
  });
}
