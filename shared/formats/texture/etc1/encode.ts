import type { Picture } from '../texture.ts';
import { TILE_SIDE } from '../tiling.ts';
import { kernelWith } from './kernel.ts';

/** `best` has the least squared error that ETC1 allows. `fast` comes near it, and never beats it. */
export type Etc1Quality = 'fast' | 'best';

export interface Etc1Options {
  readonly quality: Etc1Quality;
  /** For etc1a4: each pixel's alpha, from 0 to 15. */
  readonly alphas?: Uint8Array;
}

/** Encodes whole tiles, each row of them from its own pixels alone, so a picture may be cut into bands. */
export function encodeEtc1(
  { width, height, rgba }: Picture,
  { quality, alphas }: Etc1Options,
): Uint8Array {
  const bytesPerPixel = alphas ? 1 : 1 / 2;
  const texels = new Uint8Array(width * height * bytesPerPixel);
  // One row of tiles at a time, since WebAssembly's memory never shrinks.
  const pixels = width * TILE_SIDE;
  const kernel = kernelWith(pixels * 6);
  const memory = new Uint8Array(kernel.memory.buffer);
  const rgbaAt = kernel.freeMemory();
  const alphasAt = rgbaAt + pixels * 4;
  const texelsAt = alphasAt + pixels;
  kernel.startPicture(quality === 'best');
  for (let first = 0; first < width * height; first += pixels) {
    memory.set(rgba.subarray(first * 4, (first + pixels) * 4), rgbaAt);
    if (alphas) memory.set(alphas.subarray(first, first + pixels), alphasAt);
    kernel.encodeTiles(rgbaAt, alphas ? alphasAt : 0, width, texelsAt);
    texels.set(memory.subarray(texelsAt, texelsAt + pixels * bytesPerPixel), first * bytesPerPixel);
  }
  return texels;
}
