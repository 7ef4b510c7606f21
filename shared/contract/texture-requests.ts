import { z } from 'zod';
import { MAX_TEXTURE_SIDE, MIN_TEXTURE_SIDE } from '../formats/texture/levels.ts';
import { TEXTURE_FORMATS } from '../formats/texture/texel-formats.ts';

const side = z.int().min(1).max(MAX_TEXTURE_SIDE);

export const pictureValidator = z
  .strictObject({ width: side, height: side, rgba: z.instanceof(Uint8Array) })
  .refine(({ width, height, rgba }) => rgba.length === width * height * 4, 'expected RGBA pixels');

export const recipeValidator = z.strictObject({
  format: z.enum(['auto', 'smallest', ...TEXTURE_FORMATS]),
  floor: z.number(),
  dither: z.boolean(),
  mipmaps: z.boolean(),
  role: z.enum(['color', 'solid', 'normal']),
  fit: z.enum(['resize', 'pad']),
  largestSide: side
    .min(MIN_TEXTURE_SIDE)
    .refine((value) => Number.isInteger(Math.log2(value)), 'expected a power of two'),
});

export const textureEncodeValidator = z.strictObject({
  name: z.string(),
  picture: pictureValidator,
  recipe: recipeValidator,
  quality: z.enum(['fast', 'best']),
  ticket: z.string().optional(),
});
