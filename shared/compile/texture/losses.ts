import type { TextureFormat } from '../../formats/package/scene-data.ts';
import type { TextureRole } from '../../formats/texture/psnr.ts';
import { isEtc1, TEXEL_FORMATS } from '../../formats/texture/texel-formats.ts';
import type { Picture } from '../../formats/texture/texture.ts';
import { isGrey, isOpaque } from './picture-traits.ts';

/** What a format must store for a picture to keep its look. */
export interface PictureNeeds {
  readonly color: 'grey' | 'red and green' | 'full';
  readonly alpha: 'none' | 'cut-out' | 'soft';
}

export type Loss = 'colour' | 'blue' | 'alpha' | 'soft alpha';

export function needsOf(picture: Picture, role: TextureRole): PictureNeeds {
  if (role === 'normal') return { color: 'red and green', alpha: 'none' };
  const color = isGrey(picture, role === 'color') ? 'grey' : 'full';
  if (role === 'solid' || isOpaque(picture)) return { color, alpha: 'none' };
  const { rgba } = picture;
  for (let at = 3; at < rgba.length; at += 4) {
    if (rgba[at] !== 0 && rgba[at] !== 255) return { color, alpha: 'soft' };
  }
  return { color, alpha: 'cut-out' };
}

/** What a format drops altogether, as against storing it coarsely. */
export function lossesIn(format: TextureFormat, { color, alpha }: PictureNeeds): Loss[] {
  const { r, b, l, a } = TEXEL_FORMATS[format].fields;
  const losses: Loss[] = [];
  if (r && !b && color !== 'red and green') losses.push('blue');
  if (!r && !isEtc1(format) && !(l && color === 'grey')) losses.push('colour');
  if (!a && alpha !== 'none') losses.push('alpha');
  if (a === 1 && alpha === 'soft') losses.push('soft alpha');
  return losses;
}
