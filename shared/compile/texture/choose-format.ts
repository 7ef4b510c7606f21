import type { TextureFormat } from '../../formats/package/scene-data.ts';
import { framed, type Size } from '../../formats/photo/pixels.ts';
import { encodeTexels, type EncodeOptions } from '../../formats/texture/encode.ts';
import { psnrOf, type TextureRole } from '../../formats/texture/psnr.ts';
import { TEXEL_FORMATS, TEXTURE_FORMATS } from '../../formats/texture/texel-formats.ts';
import { decodeTexels, type Picture } from '../../formats/texture/texture.ts';
import { isGrey, isOpaque } from './picture-traits.ts';
import type { TextureRecipe } from './recipe.ts';

const SIZES = [4, 8, 16, 24];

/** `base` is the largest level, as it will be encoded. Only its `content` counts, not its padding. */
export function chooseFormat(
  base: Picture,
  recipe: TextureRecipe,
  content: Size = base,
): TextureFormat {
  if (recipe.format === 'auto') return autoFormat(framed(base, content), recipe.role);
  return recipe.format === 'smallest' ? smallestFormat(base, recipe, content) : recipe.format;
}

export function autoFormat(picture: Picture, role: TextureRole): TextureFormat {
  if (role === 'normal') return 'hilo8';
  if (isGrey(picture, role === 'color')) return 'la8';
  return isOpaque(picture) ? 'rgb565' : 'rgba4';
}

export function psnrIn(
  format: TextureFormat,
  picture: Picture,
  options: EncodeOptions & { readonly role: TextureRole },
  content: Size = picture,
): number {
  const texels = encodeTexels(picture, format, options);
  const decoded = decodeTexels({ ...picture, format, texels });
  return psnrOf(framed(picture, content), framed(decoded, content), options.role);
}

/**
 * The best of the smallest formats that reach the floor. ETC1 is judged by its fast encode, so that
 * a preview has the format that ships.
 */
function smallestFormat(
  base: Picture,
  { floor, role, dither }: TextureRecipe,
  content: Size,
): TextureFormat {
  const options = { role, dither, quality: 'fast' } as const;
  return smallestBy((format) => psnrIn(format, base, options, content), floor);
}

export function smallestBy(
  psnrFor: (format: TextureFormat) => number,
  floor: number,
): TextureFormat {
  for (const size of SIZES) {
    const [best] = TEXTURE_FORMATS.filter((format) => TEXEL_FORMATS[format].bitsPerTexel === size)
      .map((format) => ({ format, psnr: psnrFor(format) }))
      .filter(({ psnr }) => psnr >= floor)
      .sort((a, b) => (a.psnr === b.psnr ? 0 : b.psnr - a.psnr));
    if (best) return best.format;
  }
  return 'rgba8';
}
