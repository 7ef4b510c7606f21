import { z } from 'zod';
import { isPhotoDate } from '../formats/photo/date.ts';
import { isImageId, LIMITS } from '../formats/photo/write.ts';
import { CHROMA_SAMPLINGS, MAX_SHRINK, PHOTO_FORMATS, PHOTO_TEXTURE_FORMATS } from './photo.ts';

const bytes = z.instanceof(Uint8Array);
const side = z.int().min(1);
const within = (most: number) => z.number().min(-most).max(most);
const eye = z.enum(['left', 'right']);
const photo = z.object({ name: z.string().min(1), bytes });

const picture = z
  .strictObject({ width: side, height: side, rgba: bytes })
  .refine(({ width, height, rgba }) => rgba.length === width * height * 4, {
    error: 'it needs four bytes for each pixel',
  });

export const photoOptionsValidator = z
  .strictObject({
    quality: z.int().min(1).max(100),
    sampling: z.enum(CHROMA_SAMPLINGS),
    thumbnail: z.boolean(),
    date: z.string().refine(isPhotoDate, { error: 'it must be like 2026-12-24T18:30:00' }),
    imageId: z.string().refine(isImageId, { error: 'it must be 32 hexadecimal digits' }),
    gps: z.strictObject({
      latitude: within(LIMITS.latitude),
      longitude: within(LIMITS.longitude),
      altitude: within(LIMITS.altitude).optional(),
    }),
    convergence: within(LIMITS.convergence),
    baseline: z.number().min(0).max(LIMITS.baseline),
    cameraControls: z.boolean(),
    maxBytes: z.int().min(1),
    fit: z.boolean(),
  })
  .partial();

export const photoExportValidator = z
  .strictObject({
    format: z.enum(PHOTO_FORMATS),
    name: z.string().optional(),
    left: picture,
    right: picture.optional(),
    options: photoOptionsValidator,
  })
  .refine(
    ({ format, left, right }) =>
      format !== 'mpo' || (right?.width === left.width && right.height === left.height),
    { path: ['right'], error: 'an MPO needs two eyes of one size' },
  );

export const photoOpenValidator = z.strictObject({
  path: z.string().min(1).optional(),
  dropped: photo.optional(),
});

export const photoExtractValidator = z.strictObject({ photo, eye });

export const photoConvertValidator = z.strictObject({
  photo,
  conversion: z.strictObject({
    eye,
    source: z.enum(['main', 'thumbnail']),
    shrink: z.int().min(0).max(MAX_SHRINK),
    format: z.enum(PHOTO_TEXTURE_FORMATS),
    maxSize: z.strictObject({ width: side, height: side }).optional(),
  }),
  save: z.enum(['png', 'texels']).optional(),
});
