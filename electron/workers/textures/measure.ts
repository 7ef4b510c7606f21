import type { TextureFormat } from '#shared/formats/package/scene-data.ts';
import { framed, type Size } from '#shared/formats/photo/pixels.ts';
import { encodeTexels } from '#shared/formats/texture/encode.ts';
import { psnrOf, type TextureRole } from '#shared/formats/texture/psnr.ts';
import { decodeTexels, type Picture } from '#shared/formats/texture/texture.ts';

export interface Measurement {
  readonly picture: Picture;
  /** The part that counts, which is less than all of a padded picture. */
  readonly content: Size;
  readonly format: TextureFormat;
  readonly role: TextureRole;
  readonly dither: boolean;
  /** The picture in that format. Without these, it gets a fast encode. */
  readonly texels?: Uint8Array;
}

export function measure({ picture, content, format, role, dither, ...given }: Measurement): number {
  const { texels = encodeTexels(picture, format, { dither, quality: 'fast' }) } = given;
  const decoded = decodeTexels({ ...picture, format, texels });
  return psnrOf(framed(picture, content), framed(decoded, content), role);
}
