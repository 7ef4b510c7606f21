import { bleed } from '#shared/compile/texture/bleed.ts';
import {
  defaultWidths,
  type ConvertedFont,
  type FontRecipe,
  type FontReport,
  type GridType,
  type GridStyle,
} from '#shared/contract/font.ts';
import { readBcfnt, writeBcfnt } from '#shared/formats/font/bcfnt.ts';
import { buildFont } from '#shared/formats/font/build-font.ts';
import type { FontFile } from '#shared/formats/font/font-file.ts';
import {
  FONT_FORMATS,
  type BuildFontOptions,
  type FontFormat,
} from '#shared/formats/font/font-options.ts';
import { glyphsOf } from '#shared/formats/font/glyphs-of.ts';
import type { GlyphGroups, GlyphSet } from '#shared/formats/font/glyphs.ts';
import { isBcfna, readBcfna, writeBcfna } from '#shared/formats/font/packed/bcfna.ts';
import { drawGrid } from './grid/draw-grid.ts';
import { encodeGrid } from './grid/encode-grid.ts';
import { readGrid } from './grid/read-grid.ts';
import type { LetterOrder } from './lists/letter-order.ts';

/** The glyphs of one source, with the format that holds them. */
export interface SourceGlyphs {
  readonly set: GlyphSet;
  readonly format?: FontFormat;
  readonly warnings?: readonly string[];
}

export interface BitmapJob {
  readonly bytes: Uint8Array;
  /** With it, the bytes are a grid image. */
  readonly order?: LetterOrder;
  readonly format?: FontFormat;
}

export interface FontJob extends Pick<
  FontRecipe,
  'encoding' | 'sheetPixels' | 'alternate' | 'lineFeed' | 'defaults' | 'bleed'
> {
  readonly set: GlyphSet;
  readonly format: FontFormat;
  readonly groups?: GlyphGroups;
}

export interface GridJob {
  readonly set: GlyphSet;
  readonly order: LetterOrder;
  readonly style: GridStyle;
  readonly type: GridType;
}

export type EncodedFont = Omit<ConvertedFont, 'report'> &
  Pick<FontReport, 'characters' | 'unfit' | 'outsized'>;

export async function readBitmapFont({ bytes, order, format }: BitmapJob): Promise<SourceGlyphs> {
  if (order) {
    const { decodePicture } = await import('../import/pictures/decode-picture.ts');
    return readGrid(await decodePicture(bytes), order, format);
  }
  const file = isBcfna(bytes) ? readBcfna(bytes).file : readBcfnt(bytes);
  const own = FONT_FORMATS.find((each) => each === file.layout.format);
  return { set: glyphsOf(file), format: own ?? 'rgba8' };
}

export function encodeFont(job: FontJob): EncodedFont {
  const { set, defaults, bleed: bleeds, ...rest } = job;
  const options: BuildFontOptions = { ...rest, finishSheet: bleeds ? bleed : undefined };
  const built = buildFont(set, options);
  const file: FontFile = {
    ...built.file,
    defaults: defaultWidths(defaults ?? {}, built.file.defaults),
  };
  return {
    type: job.groups ? 'bcfna' : 'bcfnt',
    file,
    bytes: job.groups ? writeBcfna(file, built.sheetsOfGroup) : writeBcfnt(file, built.room),
    characters: built.characters,
    unfit: built.unfit,
    outsized: built.outsized() ?? null,
  };
}

export function encodeGridImage({ set, order, style, type }: GridJob): Promise<Uint8Array> {
  return encodeGrid(drawGrid(set, order, { ...style, opaque: type === 'png' }), type);
}
