import { buildTexture, type TextureOptions } from '#shared/compile/texture/build-texture.ts';
import type { TextureData } from '#shared/formats/package/scene-data.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { quoted, type Warnings } from '../warnings.ts';
import { sizeText } from './decode-picture.ts';

export function pictureTexture(
  name: string,
  picture: Picture,
  warnings: Warnings,
  options?: TextureOptions,
): TextureData {
  const texture = buildTexture(name, picture, options);
  if (sizeText(texture) !== sizeText(picture)) {
    warnings.add(
      'Pictures were resized, as each side must be a power of two from 8 to 1024',
      `${quoted(name)} (${sizeText(picture)} to ${sizeText(texture)})`,
    );
  }
  return texture;
}

/** A pale chequer that stands in for a picture that cannot be read. */
export function placeholderTexture(name: string): TextureData {
  const side = 64;
  const square = 8;
  const rgba = new Uint8Array(side * side * 4).fill(255);
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      const at = (y * side + x) * 4;
      if ((x ^ y) & square) rgba.fill(204, at, at + 3);
    }
  }
  return buildTexture(name, { width: side, height: side, rgba });
}
