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
  const most = (measure: (glyph: Glyph) => number) => {
    const { glyph, character } = kept.reduce((a, b) =>
      measure(b.glyph) > measure(a.glyph) ? b : a,
    );
    return { value: measure(glyph), name: nameCharacter(character) };
  };
  const checked = (what: string, measure: (glyph: Glyph) => number, min = 0, max = 255) => {
    const [low, high] = [most((glyph) => -measure(glyph)), most(measure)];
    fitted(-low.value, `the ${what} of ${low.name}`, min, max);
    return fitted(high.value, `the ${what} of ${high.name}`, min, max);
  };
  const cellWidth = Math.max(
    1,
    checked('width', ({ width }) => width),
  );
  const widestCharacter = checked('advance', ({ advance }) => advance);
  checked('left space', ({ left }) => left, -128, 127);

  const above = most(({ top }) => Math.max(0, top));
  const below = most(({ top, height }) => Math.max(0, height - top));
  const names = above.name === below.name ? above.name : `${above.name} and ${below.name}`;
  const cellHeight = fitted(Math.max(1, above.value + below.value), `the cell height for ${names}`);
  return { format, cellWidth, cellHeight, baseline: above.value, widestCharacter };
}
