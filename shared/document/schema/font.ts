import { choice, number, reference, section, text, type ValuesOf } from './property.ts';

/** How a linked font becomes a device font. */
export const fontSchema = {
  ...section('Glyphs', {
    face: number('Face', 0, { min: 0, max: 0xffff, step: 1, whole: true }),
    size: number('Pixel size', 0, {
      unit: 'px',
      min: 0,
      max: 200,
      step: 1,
      whole: true,
      hint: 'Of the em. A pixel font starts at its own size.',
    }),
    levels: choice(
      'Levels',
      '16',
      { '2': '2', '16': '16', '256': '256' },
      {
        hint: 'Of coverage. 2 gives hard edges, and 256 takes twice the memory.',
      },
    ),
  }),
  ...section('Characters', {
    extra: text('Also ship', '', {
      multiline: true,
      placeholder: 'Such as 0123456789',
      hint: 'Characters for text that the game makes as it runs.',
    }),
    ranges: text('And ranges', '', {
      placeholder: 'Such as U+3040-30FF',
      hint: 'Unicode ranges to ship, as far as the font has them.',
    }),
    fallback: reference('Fallback', {
      to: 'font',
      empty: 'None',
      hint: 'Gives the characters that this font lacks.',
    }),
    alternate: text('Alternate', '', {
      placeholder: 'Automatic',
      hint: 'The character that is drawn for an unknown one.',
    }),
  }),
};

export type FontSettings = ValuesOf<typeof fontSchema>;
