import type { TextureFormat } from '../../formats/package/scene-data.ts';
import { MAX_TEXTURE_SIDE } from '../../formats/texture/levels.ts';
import type { TextureRole } from '../../formats/texture/psnr.ts';
import type { CubeLayout } from './cube-layout.ts';

export type FormatChoice = TextureFormat | 'auto' | 'smallest';

/** All that decides which texture a picture becomes. */
export interface TextureRecipe {
  readonly format: FormatChoice;
  /** The least PSNR that `smallest` accepts, in decibels. */
  readonly floor: number;
  readonly dither: boolean;
  readonly mipmaps: boolean;
  readonly role: TextureRole;
  /** How sides become powers of two. `pad` keeps the picture's own pixels, at the top left. */
  readonly fit: 'resize' | 'pad';
  /** A power of two from 8 to 1024. */
  readonly largestSide: number;
  /** Makes a cube map, whose faces have sides of `largestSide`. */
  readonly cube?: CubeLayout;
}

export const DEFAULT_RECIPE: TextureRecipe = {
  format: 'auto',
  floor: 36,
  dither: false,
  mipmaps: true,
  role: 'color',
  fit: 'resize',
  largestSide: MAX_TEXTURE_SIDE,
};
