import { z } from 'zod';
import { assetLinkValidator } from '../document/validation.ts';

const sample = z.int().min(0);

const soundFileValidator = z.strictObject({ link: assetLinkValidator, hash: z.string() });

export const soundRangeValidator = soundFileValidator.extend({ from: sample, to: sample });

export const soundPlanValidator = soundFileValidator.extend({
  recipe: z.strictObject({
    container: z.enum(['bcwav', 'bcstm']),
    encoding: z.enum(['pcm8', 'pcm16', 'adpcm']),
    sampleRate: z.enum(['auto', 'file']).or(z.int().min(1).max(192_000)),
    channels: z.enum(['auto', 'file', 'mono', 'stereo']),
    loop: z.enum(['file', 'off']).or(z.strictObject({ start: sample, end: sample })),
    gain: z.literal('normalise').or(z.number()),
  }),
});
