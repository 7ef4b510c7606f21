import { z } from 'zod';
import { BORDERS } from '../compile/sheet/options.ts';
import { CUBE_LAYOUTS } from '../compile/texture/cube-layout.ts';
import { assetLinkValidator } from '../document/validation.ts';
import { T3X_COMPRESSIONS } from '../formats/t3x/t3x.ts';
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
  cube: z.enum(CUBE_LAYOUTS).optional(),
});

export const textureEncodeValidator = z.strictObject({
  name: z.string(),
  picture: pictureValidator,
  recipe: recipeValidator,
  quality: z.enum(['fast', 'best']),
  ticket: z.string().optional(),
});

const name = z.string();

const sheetFields = z.strictObject({
  name,
  sources: z
    .array(
      z.union([
        z.strictObject({ name, picture: pictureValidator }),
        z.strictObject({ name, link: assetLinkValidator }),
      ]),
    )
    .min(1),
  options: recipeValidator.omit({ role: true, cube: true }).extend({
    mode: z.enum(['single', 'atlas', 'cubemap', 'skybox']),
    normalMap: z.boolean(),
    border: z.enum(BORDERS),
    trim: z.boolean(),
  }),
});

export const sheetValidator = sheetFields.refine(
  ({ sources, options }) => sources.length === 1 || options.mode === 'atlas',
  { path: ['sources'], error: 'only an atlas takes several pictures' },
);

export const textureExportValidator = sheetValidator.safeExtend({
  compress: z.enum(['auto', ...T3X_COMPRESSIONS]),
  header: z.boolean(),
});
