import { FormatError } from '#shared/formats/errors.ts';
import type { Glyph, GlyphSet } from '#shared/formats/font/glyphs.ts';
import { listCharacters } from '#shared/formats/font/ranges.ts';
import type { FontFormat } from '#shared/formats/font/font-options.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { cropped, inkOf } from '../ink.ts';
import type { LetterOrder } from '../lists/letter-order.ts';
import {
  BOX_ROW,
  CELL_INSET,
  distance,
  EMPTY_MARK,
  MARK,
  PEN_ROW,
  spanOf,
  WHITE,
  WIDTH_ROW,
} from './blocks.ts';
import { coverageOf, formatFor, isOnPaper, liftFromPaper } from './cell-pixels.ts';
import { GridImage, type Place } from './grid-image.ts';

export interface GridFont {
  readonly set: GlyphSet;
  readonly format: FontFormat;
  readonly warnings: readonly string[];
}

type Span = [from: number, to: number];

/** What a cell's margins say, in the cell's columns. */
interface Spacing {
  readonly line?: Span;
  readonly box?: Span;
}

/** A palette or a colour profile may move a colour by this much. */
const DRIFT = 24;
const MOST_LISTED = 10;

/** Without a format, the image gets the smallest that holds it. */
export function readGrid(picture: Picture, order: LetterOrder, wanted?: FontFormat): GridFont {
  const image = new GridImage(picture, order);
  const margin = image.color(1, 1);
  for (const place of image.places) checkMargins(image, place, margin);
  const isLine = widthLineTest(image, margin);
  const cells = image.places
    .map((place) => ({
      place,
      pixels: image.pixelsOf(place),
      ...spacingOf(image, place, margin, isLine),
    }))
    .filter(({ line, pixels }) => line ?? pixels.some((value, at) => value !== pixels[at % 4]));
  if (!cells.some(({ line }) => line)) {
    const cause = 'an editor may have erased the colour of its clear pixels';
    throw new FormatError('corrupt', `no cell has a width line; ${cause}`);
  }

  const all = cells.map(({ pixels }) => pixels);
  const onPaper = image.alpha(0, 0) > 0 && isOnPaper(all);
  if (onPaper) all.forEach(liftFromPaper);
  const format = wanted ?? formatFor(all, onPaper);
  const channels = format === 'a4' || format === 'a8' ? 1 : 4;
  const marked = baselineOf(image);
  const baseline = marked ?? image.cellHeight;

  const solidRows = format === 'rgb8' || format === 'rgb565' ? inkedRows(image, all) : undefined;

  const glyphs = new Map<number, Glyph>();
  const [repeated, lineless] = [new Set<number>(), new Set<number>()];
  for (const { place, pixels, ...spacing } of cells) {
    const { character } = place;
    if (glyphs.has(character)) {
      repeated.add(character);
      continue;
    }
    if (!spacing.line) lineless.add(character);
    const own = channels === 1 ? coverageOf(pixels, onPaper) : pixels;
    glyphs.set(character, glyphOf(image, own, baseline, spacing, solidRows));
  }

  const isInLine = (y: number) => image.color(1, CELL_INSET + y) === (margin ^ MARK);
  const [top, bottom] = spanOf(0, image.cellHeight, isInLine) ?? [0, image.cellHeight];
  const about = (characters: Set<number>, statement: string) =>
    characters.size > 0 ? [`${statement}: ${listCharacters(characters, MOST_LISTED)}`] : [];
  return {
    set: { glyphs, channels, lineFeed: bottom - top, ascent: Math.max(0, baseline - top) },
    format,
    warnings: [
      ...(marked === undefined ? ['its left edge marks no baseline, so cells stand on it'] : []),
      ...about(lineless, 'cells with no width line do not advance'),
      ...about(repeated, 'characters with several cells take the first'),
    ],
  };
}

/** Catches ink that strays from its cell, and an order that divides the image in the wrong places. */
function checkMargins(image: GridImage, place: Place, margin: number): void {
  const { cellWidth, cellHeight } = image;
  const check = (column: number, row: number) => {
    const [x, y] = [place.x + column, place.y + row];
    if (distance(image.color(x, y), margin) <= DRIFT) return;
    const cause = 'keep ink inside the cell, and use the letter order that the image was made with';
    throw image.fault(place, `has something in its margin at pixel ${x}, ${y}; ${cause}`);
  };
  for (let column = -1; column <= cellWidth; column++) {
    for (const row of [-1, cellHeight + BOX_ROW, cellHeight + PEN_ROW]) check(column, row);
  }
  for (let row = 0; row < cellHeight; row++) for (const side of [-1, cellWidth]) check(side, row);
}

/** The line's colour is the image's own choice, and its row may be white instead of the margin's. */
function widthLineTest(image: GridImage, margin: number): (color: number) => boolean {
  const counts = new Map<number, number>();
  for (const { x, y } of image.places) {
    for (let column = 0; column < image.cellWidth; column++) {
      const color = image.color(x + column, y + image.cellHeight + WIDTH_ROW);
      if (color !== margin && color !== WHITE) counts.set(color, (counts.get(color) ?? 0) + 1);
    }
  }
  const strength = ([color, count]: [number, number]) => count * distance(color, margin) ** 2;
  const line = [...counts].sort((a, b) => strength(b) - strength(a))[0]?.[0] ?? WHITE;
  const drift = Math.min(DRIFT, distance(line, margin) / 2);
  return (color) => distance(color, margin) > drift && (color !== WHITE || line === WHITE);
}

function spacingOf(
  image: GridImage,
  place: Place,
  margin: number,
  isLine: (color: number) => boolean,
): Spacing {
  const colorAt = (row: number, column: number) =>
    image.color(place.x + column, place.y + image.cellHeight + row);
  const find = (row: number, passes: (color: number) => boolean) =>
    spanOf(-1, image.cellWidth + 1, (column) => passes(colorAt(row, column)));
  const marked = (row: number, mark: number) => find(row, (color) => color === (margin ^ mark));
  const point = (span?: Span): Span | undefined => span && [span[0], span[0]];

  const line = find(WIDTH_ROW, isLine);
  const gap = line && spanOf(...line, (column) => !isLine(colorAt(WIDTH_ROW, column)));
  if (gap) {
    const pixel = `${place.x + gap[0]}, ${place.y + image.cellHeight + WIDTH_ROW}`;
    throw image.fault(place, `has a width line that is broken at pixel ${pixel}`);
  }
  return {
    line: line ?? point(marked(PEN_ROW, MARK)),
    box: marked(BOX_ROW, MARK) ?? point(marked(BOX_ROW, EMPTY_MARK)),
  };
}

/** The one pixel of the left edge that is not the grid's colour, or else the one that is white. */
function baselineOf(image: GridImage): number | undefined {
  const colorAt = (row: number) => image.color(0, CELL_INSET + row);
  const rows = Array.from({ length: image.cellHeight + WIDTH_ROW + 1 }, (_, row) => row);
  const odd = rows.filter((row) => colorAt(row) !== colorAt(-1));
  const marks = odd.length > 1 ? odd.filter((row) => distance(colorAt(row), WHITE) <= DRIFT) : odd;
  if (marks.length <= 1) return marks[0];
  const pixels = marks.slice(0, 2).map((row) => `y = ${CELL_INSET + row}`);
  throw new FormatError('corrupt', `its left edge marks two baselines, at ${pixels.join(' and ')}`);
}

function inkedRows({ cellWidth: width, cellHeight: height }: GridImage, cells: Uint8Array[]): Span {
  const inks = cells.flatMap((pixels) => inkOf({ width, height, pixels }, 4) ?? []);
  return spanOf(0, height, (y) => inks.some(({ top, bottom }) => y >= top && y < bottom)) ?? [0, 0];
}

/** In a format without alpha, every box spans `solidRows` and shows its paper. */
function glyphOf(
  image: GridImage,
  pixels: Uint8Array,
  top: number,
  { line, box }: Spacing,
  solidRows?: Span,
): Glyph {
  const { cellWidth: width, cellHeight: height } = image;
  const channels = pixels.length / (width * height);
  const ink = inkOf({ width, height, pixels }, channels);
  const [pen, end] = line ?? [ink?.left ?? 0, ink?.left ?? 0];
  let [left, right] = box ?? [pen, pen];
  if (ink && left === right) ({ left, right } = ink);
  else if (ink) [left, right] = [Math.min(left, ink.left), Math.max(right, ink.right)];
  if (left < right) [left, right] = [Math.max(left, 0), Math.min(right, width)];

  const [first, last] = solidRows ?? (ink ? [ink.top, ink.bottom] : [top, top]);
  if (solidRows) for (let at = 3; at < pixels.length; at += 4) pixels[at] = 255;
  const cell = { left: 0 - pen, advance: end - pen, top, width, height, pixels };
  return cropped(cell, channels, { left, right, top: first, bottom: last });
}
