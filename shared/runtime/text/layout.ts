import type { Font, PlacedGlyph } from '../../formats/font/font-file.ts';
import type { TextData } from '../../formats/package/scene-data.ts';
import { entryOf } from '../projection.ts';
import { clustersOf, LINE_BREAK, SOFT_HYPHEN, spell } from './characters.ts';
import { canBreakBefore, isSpace } from './line-breaks.ts';

/** `wrapWidth` is in the font's pixels. */
export type LayoutOptions = Partial<
  Pick<TextData, 'align' | 'verticalAlign' | 'lineSpacing' | 'wrapWidth'>
>;

/** In the font's pixels, rightwards and downwards from the point that the text is aligned to. */
export interface TextBox {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface TextLine extends TextBox {
  readonly text: string;
}

/** `x` and `y` are the top left of a box as wide as the glyph and as high as a cell. */
export interface LaidGlyph {
  readonly glyph: PlacedGlyph;
  readonly x: number;
  readonly y: number;
}

/** Its own box holds all the lines. Every number is whole. */
export interface TextLayout extends TextBox {
  readonly lines: readonly TextLine[];
  /** White space is left out. */
  readonly glyphs: readonly LaidGlyph[];
}

type Metrics = Omit<Font, 'sheet'>;

const SPACES_IN_A_TAB = 4;
/** A width that was divided by a scale may fall just short of a whole number. */
const SLACK = 1e-3;
const ALIGNED = { left: 0, center: 0.5, right: 1 };

/** Places glyphs as the device does: by their advances, with no kerning. */
export function layoutText(font: Metrics, text: string, options: LayoutOptions = {}): TextLayout {
  const { align = 'left', verticalAlign = 'top', lineSpacing = 1, wrapWidth = 0 } = options;
  const { lineFeed, layout } = font.tables;
  const ascent = font.tables.ascent || layout.baseline;
  const pen = new Pen(font);
  const limit = wrapWidth > 0 ? wrapWidth + SLACK : Infinity;
  const rows = text.split(LINE_BREAK).flatMap((each) => wrap(clustersOf(each), pen, limit));

  const step = Math.round(lineFeed * lineSpacing);
  const height = step * (rows.length - 1) + lineFeed;
  const above = { top: 0, middle: Math.floor(height / 2), baseline: ascent, bottom: height };
  const top = 0 - entryOf(above, verticalAlign, 'vertical alignment');
  const share = entryOf(ALIGNED, align, 'text alignment');

  const glyphs: LaidGlyph[] = [];
  const lines = rows.map((clusters, row): TextLine => {
    const width = pen.measure(clusters);
    const [x, y] = [0 - Math.floor(width * share), top + row * step];
    let along = 0;
    for (const cluster of clusters) {
      let at = x + along;
      for (const glyph of pen.glyphsOf(cluster)) {
        if (glyph.width > 0) {
          glyphs.push({ glyph, x: at + glyph.left, y: y + ascent - layout.baseline });
        }
        at += glyph.advance;
      }
      along = pen.after(cluster, along);
    }
    return { text: clusters.join(''), x, y, width, height: lineFeed };
  });
  const widest = lines.reduce((most, line) => (line.width > most.width ? line : most));
  return { x: widest.x, y: top, width: widest.width, height, lines, glyphs };
}

class Pen {
  readonly #font: Metrics;
  readonly #known = new Map<string, readonly PlacedGlyph[]>();

  constructor(font: Metrics) {
    this.#font = font;
  }

  glyphsOf(cluster: string): readonly PlacedGlyph[] {
    let glyphs = this.#known.get(cluster);
    if (!glyphs) {
      glyphs = spell(cluster, this.#font).map((code) => this.#font.glyph(code));
      this.#known.set(cluster, glyphs);
    }
    return glyphs;
  }

  /** Where a pen at `x` is once it has drawn a cluster. */
  after(cluster: string, x: number): number {
    if (cluster !== '\t') return this.glyphsOf(cluster).reduce((to, each) => to + each.advance, x);
    const stop = Math.max(this.after(' ', 0), 1) * SPACES_IN_A_TAB;
    return (Math.floor(x / stop) + 1) * stop;
  }

  measure(clusters: readonly string[]): number {
    return clusters.reduce((x, cluster) => this.after(cluster, x), 0);
  }
}

/** Fills each line in turn. One with nowhere to wrap is cut, but holds at least one cluster. */
function wrap(clusters: readonly string[], pen: Pen, limit: number): (readonly string[])[] {
  if (limit === Infinity) return [clusters];
  const rows: string[][] = [];
  let [start, chance, x, hasInk] = [0, 0, 0, false];
  for (let at = 0; at < clusters.length; at++) {
    const cluster = clusters[at]!;
    if (hasInk && canBreakBefore(clusters, at)) {
      if (clusters[at - 1] !== SOFT_HYPHEN || pen.after('-', x) <= limit) chance = at;
    }
    const from = x;
    x = pen.after(cluster, x);
    if (isSpace(cluster)) continue;
    if (x <= limit || x === from || !hasInk) {
      hasInk = true;
      continue;
    }
    const end = chance > start ? chance : at;
    const row = withoutEndSpaces(clusters.slice(start, end));
    if (end === chance && row.at(-1) === SOFT_HYPHEN) row[row.length - 1] = '-';
    rows.push(row);
    [start, at, x, hasInk] = [end, end - 1, 0, false];
  }
  const last = clusters.slice(start);
  return [...rows, x > limit ? withoutEndSpaces(last) : last];
}

const withoutEndSpaces = (clusters: readonly string[]) =>
  clusters.slice(0, clusters.findLastIndex((cluster) => !isSpace(cluster)) + 1);
