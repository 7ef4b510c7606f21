import type { TextureFormat } from '../package/scene-data.ts';
import type { Picture } from '../texture/texture.ts';
import type { FontEncoding } from './font-file.ts';
import type { GlyphGroups, GlyphWidths } from './glyphs.ts';

export const FONT_FORMATS = [
  'a4',
  'a8',
  'la4',
  'la8',
  'rgb565',
  'rgba5551',
  'rgba4',
  'rgb8',
  'rgba8',
] as const satisfies readonly TextureFormat[];

export type FontFormat = (typeof FONT_FORMATS)[number];

export interface BuildFontOptions {
  /** The default is a4 for coverage, and rgba8 for colour. */
  readonly format?: FontFormat | undefined;
  /** The default is `unicode`, the only one that libctru looks up. */
  readonly encoding?: FontEncoding | undefined;
  /** A sheet's width times its height, a power of two. The default takes the fewest bytes. */
  readonly sheetPixels?: number | undefined;
  /** A character of the font. The default is the set's own, U+FFFD, `?`, the space, or the first. */
  readonly alternate?: number | undefined;
  readonly lineFeed?: number | undefined;
  /** What is left out comes from the set, or else from the alternate. */
  readonly defaults?: Partial<GlyphWidths> | undefined;
  /** Lays the glyphs out for a .bcfna. */
  readonly groups?: GlyphGroups | undefined;
  /** Retouches each sheet of coloured glyphs before it is encoded, as by bleeding its colours. */
  readonly finishSheet?: ((sheet: Picture) => Picture) | undefined;
}
