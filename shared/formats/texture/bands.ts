import type { TextureFormat } from '../package/scene-data.ts';
import type { EncodeOptions } from './encode.ts';
import type { Etc1Options } from './etc1/encode.ts';
import { narrowed } from './narrow.ts';
import { fieldsOf } from './texel-formats.ts';
import type { Picture } from './texture.ts';
import { TILE_SIDE } from './tiling.ts';

/** Some rows of tiles, with all that `encodeEtc1` needs for them. */
export interface Band extends Picture, Etc1Options {}

/**
 * Cuts a mip chain into bands of about `pixels` each, whose ETC1 texels join in order. Each has its
 * own memory, since a thread is sent the whole buffer behind a view.
 */
export function etc1Bands(
  levels: readonly Picture[],
  format: TextureFormat,
  { dither = false, quality = 'best' }: EncodeOptions,
  pixels: number,
): Band[] {
  return levels.flatMap((level) => {
    // Dithering carries errors from row to row, so it comes before the cut.
    const [alphas] = fieldsOf(format).map((field) => narrowed(level, field, dither));
    const { width, height, rgba } = level;
    const rows = Math.min(height, Math.ceil(pixels / width / TILE_SIDE) * TILE_SIDE);
    return Array.from({ length: Math.ceil(height / rows) }, (_, band) => {
      const [from, to] = [band * rows * width, Math.min(height, (band + 1) * rows) * width];
      return {
        width,
        height: (to - from) / width,
        rgba: new Uint8Array(rgba.subarray(from * 4, to * 4)),
        alphas: alphas?.slice(from, to),
        quality,
      };
    });
  });
}
