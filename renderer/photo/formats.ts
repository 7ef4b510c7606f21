import type { PhotoTextureFormat } from '#shared/contract/photo.ts';

export const PIXEL_FORMATS: Readonly<Record<PhotoTextureFormat, string>> = {
  rgba8: 'RGBA8, 32 bits',
  rgb8: 'RGB8, 24 bits',
  rgb565: 'RGB565, 16 bits',
  rgba5551: 'RGBA5551, 16 bits',
  rgba4: 'RGBA4, 16 bits',
};
