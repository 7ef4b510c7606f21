import type { TextureData } from '../../formats/package/scene-data.ts';
import { MAX_TEXTURE_SIDE, MIN_TEXTURE_SIDE } from '../../formats/texture/levels.ts';
import { encodeTexture, type Picture } from '../../formats/texture/texture.ts';
import { bleed } from './bleed.ts';
import { resize, SMALL_SIDE } from './resize.ts';

export interface TextureOptions {
  /** For a picture that is drawn with its alpha ignored, so that its clear texels show too. */
  readonly keepHiddenColor?: boolean;
}

/** Makes a device texture, with mip levels, of a picture of any size. Only resizing loses detail. */
export function buildTexture(
  name: string,
  picture: Picture,
  options: TextureOptions = {},
): TextureData {
  const opaque = isOpaque(picture);
  const byAlpha = !opaque && !options.keepHiddenColor;
  const levels: Picture[] = [];
  let level = picture;
  let width = deviceSide(picture.width);
  let height = deviceSide(picture.height);
  for (; Math.min(width, height) >= MIN_TEXTURE_SIDE; width /= 2, height /= 2) {
    level = resize(level, width, height, byAlpha);
    levels.push(byAlpha ? bleed(level) : level);
  }
  return encodeTexture(name, opaque ? 'rgb8' : 'rgba8', levels);
}

/** The nearest power of two that the device takes. A small side grows, to keep every texel. */
function deviceSide(side: number): number {
  const least = side <= SMALL_SIDE ? side : side / Math.SQRT2;
  let power = MIN_TEXTURE_SIDE;
  while (power < least && power < MAX_TEXTURE_SIDE) power *= 2;
  return power;
}

function isOpaque({ rgba }: Picture): boolean {
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] !== 255) return false;
  return true;
}
