import { psnrIn } from '#shared/compile/texture/choose-format.ts';
import type { TextureFormat } from '#shared/formats/package/scene-data.ts';
import { psnrOf, type TextureRole } from '#shared/formats/texture/psnr.ts';
import { decodeTexels, type Picture } from '#shared/formats/texture/texture.ts';

export interface Measurement {
  readonly picture: Picture;
  readonly format: TextureFormat;
  readonly role: TextureRole;
  readonly dither: boolean;
  /** The picture in that format. Without these, it gets a fast encode. */
  readonly texels?: Uint8Array;
}

export function measure({ picture, format, role, dither, texels }: Measurement): number {
  if (!texels) return psnrIn(format, picture, { role, dither, quality: 'fast' });
  return psnrOf(picture, decodeTexels({ ...picture, format, texels }), role);
}
