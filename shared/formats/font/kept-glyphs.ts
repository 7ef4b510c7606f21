import { FormatError } from '../errors.ts';
import type { Cell } from './choose-sheets.ts';
import { codePageOf, nameCharacter } from './encodings.ts';
import { FONT_FORMATS, type BuildFontOptions, type FontFormat } from './font-options.ts';
import type { Glyph, GlyphSet } from './glyphs.ts';
import { firstTwins, withoutBlankRows } from './ink.ts';
import { faintestInk } from './paint-sheets.ts';
import { fitted } from './write-blocks.ts';

export interface KeptGlyph {
  readonly character: number;
  readonly code: number;
  /** Without blank rows. */
  readonly glyph: Glyph;
  /** The same for all glyphs of equal pixels and spacing. It is below the count of glyphs. */
  readonly shape: number;
}

/** The glyphs of a set that go into a file. */
export interface KeptGlyphs {
  readonly format: FontFormat;
  /** In the order of their codes. */
  readonly kept: readonly KeptGlyph[];
  readonly alternate: KeptGlyph;
  readonly unfit: number[];
}

const USUAL_ALTERNATES = [0xfffd, 0x3f, 0x20];

export function keepGlyphs(set: GlyphSet, options: BuildFontOptions): KeptGlyphs {
  const { format = set.channels === 1 ? 'a4' : 'rgba8', encoding = 'unicode' } = options;
  if (!FONT_FORMATS.includes(format)) throw new RangeError(`"${format}" is no format for a font`);
  const page = codePageOf(encoding);
  const faintest = faintestInk(format);
  const kept: { character: number; code: number; glyph: Glyph; shape: number }[] = [];
  const unfit: number[] = [];
  set.glyphs.forEach((glyph, character) => {
    if (glyph.pixels.length !== glyph.width * glyph.height * set.channels) {
      throw new RangeError(`The pixels of ${nameCharacter(character)} do not fill its box`);
    }
    const code = page.codeOf(character);
    if (code === undefined) unfit.push(character);
    else
      kept.push({
        character,
        code,
        glyph: withoutBlankRows(glyph, set.channels, faintest),
        shape: 0,
      });
  });
  if (kept.length === 0) {
    const cause =
      unfit.length > 0 ? `characters that the ${encoding} encoding holds` : 'characters';
    throw new FormatError('unsupported', `the font would have no ${cause}`);
  }
  kept.sort((a, b) => a.code - b.code);
  firstTwins(kept.map(({ glyph }) => glyph)).forEach((twin, place) => (kept[place]!.shape = twin));
  const alternate = chooseAlternate(kept, options.alternate, set.alternate);
  return { format, kept, alternate, unfit: unfit.sort((a, b) => a - b) };
}

function chooseAlternate(kept: readonly KeptGlyph[], asked?: number, own?: number): KeptGlyph {
  for (const wanted of asked === undefined ? [own, ...USUAL_ALTERNATES] : [asked]) {
    const found = kept.find(({ character }) => character === wanted);
    if (found) return found;
  }
  if (asked === undefined) return kept[0]!;
  const name = nameCharacter(asked);
  throw new FormatError('unsupported', `the alternate character, ${name}, is not in the font`);
}

/**
 * The smallest cell that holds every glyph on one baseline.
 *
 * @throws FormatError naming a glyph that overflows a field.
 */
export function cellFor({ format, kept }: KeptGlyphs): Cell {
  let widest = kept[0]!;
  let highest = widest;
  let lowest = widest;
  let widestCharacter = 0;
  for (const one of kept) {
    const { left, width, advance, top, height } = one.glyph;
    if (!fits(width) || !fits(advance) || !fits(left + 128)) refuse(one);
    if (width > widest.glyph.width) widest = one;
    if (top > highest.glyph.top) highest = one;
    if (height - top > lowest.glyph.height - lowest.glyph.top) lowest = one;
    widestCharacter = Math.max(widestCharacter, advance);
  }
  const baseline = Math.max(0, highest.glyph.top);
  const height = Math.max(1, baseline + Math.max(0, lowest.glyph.height - lowest.glyph.top));
  const names = [...new Set([highest, lowest])].map(({ character }) => nameCharacter(character));
  const cellHeight = fitted(height, `the cell height for ${names.join(' and ')}`);
  const cellWidth = Math.max(1, widest.glyph.width);
  return { format, cellWidth, cellHeight, baseline, widestCharacter };
}

const fits = (value: number) => (value & 0xff) === value;

function refuse({ character, glyph }: KeptGlyph): void {
  const name = nameCharacter(character);
  fitted(glyph.width, `the width of ${name}`);
  fitted(glyph.advance, `the advance of ${name}`);
  fitted(glyph.left, `the left space of ${name}`, -128, 127);
}
