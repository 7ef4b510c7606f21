import { FormatError } from '#shared/formats/errors.ts';

// What several decoders have to say.

export const FIRST_FRAME_ONLY = 'Only the first frame of an animation is used';
export const PLAIN_CMYK = 'CMYK is converted without a colour profile, so colours may shift';

export const damaged = (label: string, cause?: unknown) =>
  new FormatError('corrupt', `its ${label} data is damaged`, { cause });
