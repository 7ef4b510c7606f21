import { MAX_SHEET_SIDE, MIN_SHEET_SIDE } from './cells.ts';
import type { FontFile } from './font-file.ts';
import type { BuildFontOptions } from './font-options.ts';
import type { GlyphSet } from './glyphs.ts';
import { keepGlyphs } from './kept-glyphs.ts';
import { outsizedOf, type Outsized } from './outsized.ts';
import { paintColor, paintCoverage } from './paint-sheets.ts';
import { FIRST_SHEET, planFont, sheetsOfGroups } from './plan-font.ts';
import { fitted } from './write-blocks.ts';

export interface BuiltFont {
  readonly file: FontFile;
  /** Memory of the .bcfnt's size, with any painted sheets in place. `writeBcfnt` can finish it. */
  readonly room: Uint8Array;
  /** How many it holds. */
  readonly characters: number;
  /** The characters that were left out, since the encoding has no 16-bit code for them. */
  readonly unfit: readonly number[];
  /** For `writeBcfna`. With groups it also has `*`, and without them it is empty. */
  readonly sheetsOfGroup: ReadonlyMap<string, readonly number[]>;
  /** What `findOutsized` would say, without measuring and placing every glyph again. */
  outsized(): Outsized | undefined;
}

/**
 * Lays a set's glyphs out in the smallest cells, sheets and maps.
 *
 * @throws FormatError if a size overflows its field, or the alternate or every character is missing.
 */
export function buildFont(set: GlyphSet, options: BuildFontOptions = {}): BuiltFont {
  const { encoding = 'unicode', lineFeed = set.lineFeed, sheetPixels, finishSheet } = options;
  if (sheetPixels !== undefined) checkSheetPixels(sheetPixels);
  const glyphs = keepGlyphs(set, options);
  const plan = planFont(glyphs, options);
  const { layout, widths, maps, cells, sheetCount } = plan;
  const room = new Uint8Array(plan.bytes);
  const usual = set.defaults ?? glyphs.alternate.glyph;
  const {
    left = usual.left,
    width = usual.width,
    advance = usual.advance,
  } = options.defaults ?? {};
  const file: FontFile = {
    encoding,
    lineFeed: fitted(lineFeed, 'the line feed'),
    height: layout.cellHeight,
    width: layout.widestCharacter,
    ascent: fitted(set.ascent, 'the ascent'),
    alternate: plan.indices[glyphs.kept.indexOf(glyphs.alternate)]!,
    defaults: {
      left: fitted(left, 'the default left space', -128, 127),
      width: fitted(width, 'the default glyph width'),
      advance: fitted(advance, 'the default advance'),
    },
    layout,
    widths,
    maps,
    sheets:
      set.channels === 1
        ? paintCoverage(cells, layout, sheetCount, room.subarray(FIRST_SHEET))
        : paintColor(cells, layout, sheetCount, finishSheet),
  };
  return {
    file,
    room,
    characters: glyphs.kept.length,
    unfit: glyphs.unfit,
    sheetsOfGroup: sheetsOfGroups(glyphs, plan, options),
    outsized: () => outsizedOf(glyphs, plan, options),
  };
}

function checkSheetPixels(pixels: number): void {
  const [min, max] = [MIN_SHEET_SIDE ** 2, MAX_SHEET_SIDE ** 2];
  if (pixels >= min && pixels <= max && Number.isInteger(Math.log2(pixels))) return;
  throw new RangeError(`A sheet's pixels are a power of two from ${min} to ${max}, not ${pixels}`);
}
