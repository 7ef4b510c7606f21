import { z } from 'zod';
import { SHRINK_MODES, SURFACE_LAYOUTS, TRANSFER_FORMATS } from '../formats/transfer/request.ts';

const size = { width: z.int(), height: z.int() };
const format = z.enum(TRANSFER_FORMATS);

/** Types alone: the transfer checks each range, and has better words for it. */
const settings = z
  .strictObject({
    sourceLevel: z.int(),
    destinationLevel: z.int(),
    sourceRow: z.int(),
    rowCount: z.int(),
    destinationRow: z.int(),
    shrink: z.enum(SHRINK_MODES),
    flip: z.boolean(),
    outputFormat: format,
    outputSize: z.strictObject(size),
    outputLevels: z.int(),
    upright: z.boolean(),
    opaque: z.boolean(),
  })
  .partial()
  .extend({ ...size, format, layout: z.enum(SURFACE_LAYOUTS) });

export const framebufferSaveValidator = z.strictObject({
  dump: z.strictObject({ name: z.string().min(1), bytes: z.instanceof(Uint8Array) }),
  settings,
  type: z.enum(['png', 'linear']),
});
