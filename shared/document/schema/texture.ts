import { DEFAULT_RECIPE, type FormatChoice } from '../../compile/texture/recipe.ts';
import { choice, flag, number, section, type ValuesOf } from './property.ts';

export const FORMAT_LABELS: Readonly<Record<FormatChoice, string>> = {
  auto: 'Automatic',
  smallest: 'Smallest that looks good',
  rgba8: 'RGBA8: exact, with alpha',
  rgb8: 'RGB8: exact colour',
  rgba5551: 'RGBA5551: cut-out',
  rgb565: 'RGB565: colour',
  rgba4: 'RGBA4: coarse, alpha',
  etc1: 'ETC1: packed colour',
  etc1a4: 'ETC1A4: packed, alpha',
  la8: 'LA8: grey and alpha',
  la4: 'LA4: coarse grey, alpha',
  l8: 'L8: grey',
  l4: 'L4: coarse grey',
  a8: 'A8: alpha only',
  a4: 'A4: coarse alpha only',
  hilo8: 'HILO8: normal map',
};

const SIDES = {
  '8': '8',
  '16': '16',
  '32': '32',
  '64': '64',
  '128': '128',
  '256': '256',
  '512': '512',
  '1024': '1024',
};

const GRAINY: FormatChoice[] = ['rgba5551', 'rgb565', 'rgba4', 'etc1a4', 'la4', 'l4', 'a4'];

/** How a linked picture, or a model's, becomes a device texture. A change encodes only that one. */
export const textureSchema = section('Texture', {
  format: choice('Format', 'auto', FORMAT_LABELS, {
    hint: 'Automatic takes 16 bits a texel, in the format that suits the picture.',
  }),
  floor: number('Quality floor', DEFAULT_RECIPE.floor, {
    unit: 'dB',
    min: 0,
    max: 100,
    step: 1,
    when: { format: ['smallest'] },
    hint: 'The least PSNR to accept. Faults are plain below 30, and hard to see above 40.',
  }),
  dither: flag('Dithering', false, {
    when: { format: ['auto', 'smallest', ...GRAINY] },
    hint: 'Trades bands in gradients for fine grain.',
  }),
  mipmaps: flag('Mipmaps', true, {
    hint: 'Smaller copies that stop shimmer at a distance, for a third more memory.',
  }),
  largestSide: choice('Largest size', '1024', SIDES, { hint: 'Of either side, in texels.' }),
  use: choice(
    'Use',
    'auto',
    {
      auto: 'Automatic',
      color: 'Colour',
      sprite: 'Sprite',
      normal: 'Normal map',
      cube: 'Cube map',
    },
    { hint: 'A sprite is padded to a size that the device takes. The others are resized.' },
  ),
});

export type TextureSettings = ValuesOf<typeof textureSchema>;
