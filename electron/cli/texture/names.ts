import { FORMAT_PAIRS, type SheetOptions } from '#shared/compile/sheet/options.ts';
import { MIP_FILTERS, type MipFilter } from '#shared/compile/texture/filters.ts';
import { T3X_COMPRESSIONS, type T3xCompression } from '#shared/formats/t3x/t3x.ts';
import type { Etc1Quality } from '#shared/formats/texture/etc1/encode.ts';
import { TEXTURE_FORMATS } from '#shared/formats/texture/texel-formats.ts';

/** An option's values, and tex3ds's other names for them. */
export interface Names<Value extends string> {
  readonly values: readonly Value[];
  readonly aliases?: Readonly<Partial<Record<Value, readonly string[]>>>;
}

export const FORMAT_NAMES: Names<SheetOptions['format']> = {
  values: [
    ...TEXTURE_FORMATS,
    'auto',
    'smallest',
    ...(Object.keys(FORMAT_PAIRS) as (keyof typeof FORMAT_PAIRS)[]),
  ],
  aliases: {
    rgba8: ['rgba', 'rgba8888'],
    rgb8: ['rgb', 'rgb888'],
    rgba4: ['rgba4444', 'rgba444'],
    la8: ['la', 'la88'],
    hilo8: ['hilo', 'hilo88'],
    l8: ['l'],
    a8: ['a'],
    la4: ['la44'],
  },
};

export const QUALITY_NAMES: Names<Etc1Quality> = {
  values: ['fast', 'best'],
  aliases: { fast: ['low'], best: ['medium', 'high'] },
};

export const COMPRESSION_NAMES: Names<T3xCompression | 'auto'> = {
  values: ['auto', ...T3X_COMPRESSIONS],
  aliases: { lz10: ['lzss'], huff8: ['huff', 'huffman'] },
};

/** ImageMagick's other filters each stand for the nearest of ours. */
export const FILTER_NAMES: Names<MipFilter> = {
  values: MIP_FILTERS,
  aliases: {
    triangle: ['hermite', 'gaussian'],
    spline: ['cubic', 'quadratic'],
    mitchell: ['robidoux', 'robidoux-sharp', 'bessel', 'jinc'],
    catrom: ['lagrange'],
    lanczos2: ['lanczos2-sharp', 'parzen'],
    lanczos: [
      ...['lanczos-radius', 'lanczos-sharp', 'bartlett', 'blackman', 'bohman', 'cosine'],
      ...['hamming', 'hanning', 'kaiser', 'sinc', 'welsh'],
    ],
  },
};

/** In any letter case. */
export function valueNamed<Value extends string>(
  { values, aliases }: Names<Value>,
  text: string,
): Value | undefined {
  const name = text.toLowerCase();
  return values.find((value) => value === name || aliases?.[value]?.includes(name));
}
