import type { TextureData, TextureFormat } from '../package/scene-data.ts';
import { encodeEtc1, type Etc1Quality } from './etc1/encode.ts';
import { levelOffset, shapeProblem } from './levels.ts';
import { narrowed } from './narrow.ts';
import { fieldsOf, isEtc1, TEXEL_FORMATS, TEXTURE_FORMATS } from './texel-formats.ts';
import type { Picture } from './texture.ts';
import { TILE_SIDE, TILE_TEXELS, tileOffsets } from './tiling.ts';

export interface EncodeOptions {
  /** Trades bands for grain in channels of 4 to 6 bits. ETC1's colour is never dithered. */
  readonly dither?: boolean;
  /** How hard ETC1 searches. The default is `best`. */
  readonly quality?: Etc1Quality;
}

/**
 * Tiles a mip chain, largest level first, in one of the device's formats.
 *
 * @throws RangeError unless the sides are powers of two from 8 to 1024 that halve at each level.
 */
export function encodeTexture(
  name: string,
  format: TextureFormat,
  levels: readonly Picture[],
  options: EncodeOptions = {},
): TextureData {
  const texture = blankTexture(name, format, levels);
  levels.forEach((picture, level) => {
    texture.texels.set(encodeTexels(picture, format, options), levelOffset(texture, level));
  });
  return texture;
}

/** A texture with room for these levels. Throws as `encodeTexture` does. */
export function blankTexture(
  name: string,
  format: TextureFormat,
  levels: readonly Picture[],
): TextureData {
  const [base] = levels;
  if (!base) throw new RangeError(`texture "${name}" needs at least one picture`);
  if (!TEXTURE_FORMATS.includes(format)) throw new RangeError(`"${format}" is no texture format`);
  const shape = { format, width: base.width, height: base.height, levels: levels.length };
  const problem = shapeProblem(shape);
  if (problem) throw new RangeError(`texture "${name}" ${problem}`);

  levels.forEach((picture, level) => {
    const [width, height] = [base.width >> level, base.height >> level];
    const isWhole = picture.rgba.length === width * height * 4;
    if (picture.width !== width || picture.height !== height || !isWhole) {
      throw new RangeError(`level ${level} of texture "${name}" must be ${width}×${height} RGBA`);
    }
  });
  return { name, ...shape, texels: new Uint8Array(levelOffset(shape, levels.length)) };
}

/** Tiles one picture, whose sides are any multiples of 8. */
export function encodeTexels(
  picture: Picture,
  format: TextureFormat,
  { dither = false, quality = 'best' }: EncodeOptions = {},
): Uint8Array {
  const fields = fieldsOf(format);
  if (isEtc1(format)) {
    const [alphas] = fields.map((field) => narrowed(picture, field, dither));
    return encodeEtc1(picture, { quality, alphas });
  }
  const words = new Int32Array(picture.width * picture.height);
  for (const field of fields) {
    const values = narrowed(picture, field, dither);
    for (let pixel = 0; pixel < words.length; pixel++)
      words[pixel]! |= values[pixel]! << field.shift;
  }
  return tiled(words, picture.width, TEXEL_FORMATS[format].bitsPerTexel);
}

function tiled(words: Int32Array, width: number, bitsPerTexel: number): Uint8Array {
  const texels = new Uint8Array((words.length * bitsPerTexel) / 8);
  const offsets = tileOffsets(width);
  let at = 0;
  for (let row = 0; row < words.length; row += width * TILE_SIDE) {
    for (let corner = row; corner < row + width; corner += TILE_SIDE) {
      for (let texel = 0; texel < TILE_TEXELS; texel++) {
        const word = words[corner + offsets[texel]!]!;
        // Two texels share a byte, and the even one is the low nibble.
        if (bitsPerTexel === 4) texels[at++] = word | (words[corner + offsets[++texel]!]! << 4);
        else for (let bit = 0; bit < bitsPerTexel; bit += 8) texels[at++] = word >> bit;
      }
    }
  }
  return texels;
}
