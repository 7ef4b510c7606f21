import type { FontEncoding, FontFile } from '../formats/font/font-file.ts';
import type { FontFormat } from '../formats/font/font-options.ts';
import type { GlyphSet, GlyphWidths } from '../formats/font/glyphs.ts';
import type { Outsized } from '../formats/font/outsized.ts';
import type { CoverageLevels } from './outline-font.ts';

export { FONT_FORMATS as SHEET_FORMATS } from '../formats/font/font-options.ts';
export { COVERAGE_LEVELS } from './outline-font.ts';

/** Letter orders that ship with Diorama, and are named without a path. */
export const BUILT_IN_ORDERS = ['ascii', 'cp1252'] as const;
export type BuiltInOrder = (typeof BUILT_IN_ORDERS)[number];

/**
 * Where advances come from: the font (`char`), the ink (`glyph`), the ink except for spaces
 * (`keepsp`), or one width for all (`fixed`).
 */
export const SPACING_MODES = ['char', 'glyph', 'keepsp', 'fixed'] as const;
export type SpacingMode = (typeof SPACING_MODES)[number];

export const OUTPUT_ENCODINGS = ['unicode', 'sjis', 'cp1252'] as const satisfies FontEncoding[];
export const GRID_TYPES = ['bmp', 'tga', 'png'] as const;
export type GridType = (typeof GRID_TYPES)[number];
export const TEXT_ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'sjis', 'cp1252'] as const;
export type TextEncoding = (typeof TEXT_ENCODINGS)[number];

export type OrderSource<File> = { readonly file: File } | { readonly builtIn: BuiltInOrder };

/** `bitmap` is a .bcfnt or a .bcfna, and `image` a grid image. */
export type SourceKind = 'outline' | 'bitmap' | 'image';

/** A file is known by its content: an outline font, a .bcfnt, a .bcfna, or a grid image. */
export type FontSource<File = string> =
  | {
      readonly file: File;
      /** Refuses a file of another kind. */
      readonly kind?: SourceKind;
      /** Of a collection, from 0. */
      readonly face?: number;
      /** A grid image needs one. */
      readonly order?: OrderSource<File>;
    }
  | { readonly installed: string };

/** A character is kept if any part names it. With no parts, all are. */
export interface FontFilter<File = string> {
  /** .xllt, .xlor or .xggp lists, or a game's text files, told apart by their content. */
  readonly files?: readonly File[];
  /** Of those text files, where it cannot be told. */
  readonly encoding?: TextEncoding;
  readonly builtIn?: readonly BuiltInOrder[];
  /** Such as "U+20-7E, U+3040..U+30FF". */
  readonly ranges?: string;
  /** Taken literally. */
  readonly text?: string;
}

/** Which glyphs a font has, and how they look. `File` is whatever its maker can read bytes from. */
export interface GlyphRecipe<File = string> {
  /** The first sets the line. Each of the others fills what those before it lack. */
  readonly sources: readonly FontSource<File>[];
  readonly filter?: FontFilter<File>;
  /** Code points that are left out, whatever the filter says. */
  readonly dropped?: readonly number[];
  /** Pixels to the em, for outline fonts. Without it, a pixel font has its own size. */
  readonly size?: number;
  /** Stretches outlines, so that their average character is this wide. */
  readonly averageWidth?: number;
  /** Of an outline's coverage. The default is all that the sheets' format holds. */
  readonly levels?: CoverageLevels;
  /** Smooths by drawing large and averaging, with no hinting. */
  readonly softwareSmoothing?: boolean;
  readonly spacing?: SpacingMode;
  /** For `fixed` spacing. The default is the widest advance. */
  readonly fixedWidth?: number;
  /** The sheets'. The default is a bitmap font's own, what a grid's pixels need, or else a4. */
  readonly format?: FontFormat;
  /** Spreads colour under clear pixels, against fringes when a colour font is filtered. */
  readonly bleed?: boolean;
  /** The code point that is drawn for an unknown one. A filter keeps it. */
  readonly alternate?: number;
}

export interface FontRecipe<File = string> extends GlyphRecipe<File> {
  /** The default is Unicode, which is all that libctru looks up. */
  readonly encoding?: FontEncoding;
  /** An .xggp. With it, the bytes are a .bcfna. */
  readonly groups?: File;
  /** Makes a .bcfna even without groups. */
  readonly packed?: boolean;
  /** A power of two. The default is whatever makes the smallest file. */
  readonly sheetPixels?: number;
  readonly lineFeed?: number;
  /** The spaces either side of a glyph that has no widths, and its own width. */
  readonly defaults?: Partial<Record<'left' | 'width' | 'right', number>>;
}

/** How a grid image is drawn. Colours are 0xRRGGBB. */
export interface GridStyle {
  readonly grid?: boolean;
  /** Each takes the place of the right or bottom margin. */
  readonly cellWidth?: number;
  readonly cellHeight?: number;
  /** Room to draw in, around the glyphs. Right and bottom default to left and top. */
  readonly margins?: Partial<Record<'left' | 'top' | 'right' | 'bottom', number>>;
  readonly colors?: Partial<Record<'grid' | 'margin' | 'widthLine' | 'unused', number>>;
}

export interface GridRecipe<File = string> extends GlyphRecipe<File>, GridStyle {
  readonly type: GridType;
  /** Without one, the glyphs go in code order, and that order is written too. */
  readonly order?: OrderSource<File>;
}

/** Characters are code points, in order. */
export interface GlyphReport {
  /** Asked for, and in none of the sources. */
  readonly missing: readonly number[];
  /** How many characters each source gave. */
  readonly sources: readonly {
    readonly name: string;
    readonly kind: SourceKind;
    readonly characters: number;
  }[];
  /** Each begins with the file that it is about. */
  readonly warnings: readonly string[];
}

export interface FontReport extends GlyphReport {
  /** How many the font maps. */
  readonly characters: number;
  /** In a source, but beyond the format or its encoding. */
  readonly unfit: readonly number[];
  /** The few glyphs that inflate every cell, and the cell that dropping them would leave. */
  readonly outsized: OutsizedGlyphs | null;
  readonly bytes: number;
}

export type OutsizedGlyphs = Outsized;

export interface ChosenGlyphs {
  readonly set: GlyphSet;
  readonly format: FontFormat;
  readonly report: GlyphReport;
}

export interface ConvertedFont {
  readonly type: 'bcfnt' | 'bcfna';
  /** With its sheets unpacked, whatever the type. */
  readonly file: FontFile;
  readonly bytes: Uint8Array;
  readonly report: FontReport;
}

export interface ConvertedGrid {
  readonly bytes: Uint8Array;
  /** An .xlor, if the recipe gave no order. */
  readonly order?: string;
  readonly report: GlyphReport & {
    /** Kept, but not in the order. */
    readonly unplaced: readonly number[];
  };
}

/** What a file stores for a recipe's `defaults`. */
export function defaultWidths(
  given: NonNullable<FontRecipe['defaults']>,
  own: GlyphWidths,
): GlyphWidths {
  const { left = own.left, width = own.width, right = own.advance - own.left - own.width } = given;
  return { left, width, advance: left + width + right };
}
