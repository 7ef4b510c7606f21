import type { BuildFontOptions } from './font-options.ts';
import type { Glyph, GlyphSet } from './glyphs.ts';
import { keepGlyphs, type KeptGlyph, type KeptGlyphs } from './kept-glyphs.ts';
import { planFont, type FontPlan } from './plan-font.ts';

export interface Outsized {
  readonly characters: readonly number[];
  /** How much smaller the .bcfnt is without them. */
  readonly savedBytes: number;
  /** The cell without them. */
  readonly cellWidth: number;
  readonly cellHeight: number;
}

/** By how much of the usual glyph's width or height an outsized one exceeds it. */
const EXTRA_WIDTH = 1 / 2;
const EXTRA_HEIGHT = 1 / 4;

/**
 * The few glyphs that inflate every cell, if the sheets shrink without them. The alternate is never
 * among them. Throws as `buildFont` does.
 */
export function findOutsized(set: GlyphSet, options: BuildFontOptions = {}): Outsized | undefined {
  const glyphs = keepGlyphs(set, options);
  return outsizedOf(glyphs, planFont(glyphs, options), options);
}

export function outsizedOf(
  glyphs: KeptGlyphs,
  whole: FontPlan,
  options: BuildFontOptions,
): Outsized | undefined {
  const isLarge = outsizedTest(glyphs.kept.map(({ glyph }) => glyph));
  const isDropped = (one: KeptGlyph) => one !== glyphs.alternate && isLarge(one.glyph);
  const characters = glyphs.kept.filter(isDropped).map(({ character }) => character);
  if (characters.length === 0) return undefined;

  const without = planFont(
    { ...glyphs, kept: glyphs.kept.filter((one) => !isDropped(one)) },
    options,
  );
  const { cellWidth, cellHeight } = without.layout;
  const shrinks = cellWidth < whole.layout.cellWidth || cellHeight < whole.layout.cellHeight;
  const savedBytes = whole.bytes - without.bytes;
  const savesPixels = pixelsOf(without) < pixelsOf(whole);
  if (!shrinks || !savesPixels || savedBytes <= 0) return undefined;
  return { characters: characters.sort((a, b) => a - b), savedBytes, cellWidth, cellHeight };
}

const pixelsOf = ({ sheetCount, layout }: FontPlan) =>
  sheetCount * layout.sheetWidth * layout.sheetHeight;

/** The usual size is what all but a few keep to: a hundredth of a large font, a tenth of a small. */
function outsizedTest(glyphs: readonly Glyph[]): (glyph: Glyph) => boolean {
  const inked = glyphs.filter(({ height }) => height > 0);
  if (inked.length < 3) return () => false;
  const few = Math.ceil(Math.max(inked.length / 100, Math.min(8, inked.length / 10)));
  const usual = (measure: (glyph: Glyph) => number) => {
    const counts = new Map<number, number>();
    for (const value of inked.map(measure)) counts.set(value, (counts.get(value) ?? 0) + 1);
    let larger = 0;
    return [...counts].sort(([a], [b]) => b - a).find(([, count]) => (larger += count) > few)![0];
  };
  const depthOf = ({ top, height }: Glyph) => height - top;
  const [above, below] = [usual(({ top }) => top), usual(depthOf)];
  const maxWidth = usual(({ width }) => width) * (1 + EXTRA_WIDTH);
  const slack = (above + below) * EXTRA_HEIGHT;
  return (glyph) =>
    glyph.width > maxWidth ||
    glyph.top > Math.max(0, above) + slack ||
    depthOf(glyph) > Math.max(0, below) + slack;
}
