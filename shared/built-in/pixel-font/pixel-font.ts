import type { Glyph, GlyphSet } from '../../formats/font/glyphs.ts';
import { ACCENTED, ACCENTS, CEDILLA, LONE_ACCENTS, STRIPS } from './pictures.ts';

const CAPITAL_HEIGHT = 7;
const SMALL_HEIGHT = 5;
/** A capital, a clear row, and an accent. */
const ASCENT = 10;
const LINE_FEED = 12;
const SPACE: Glyph = { left: 0, advance: 3, top: 0, width: 0, height: 0, pixels: new Uint8Array() };

/** Rows of `#` and `.`, of which `top` lie above the baseline. */
interface Shape {
  readonly rows: readonly string[];
  readonly top: number;
}

const widthOf = ({ rows }: Shape) => rows[0]!.length;

function plainShapes(): Map<string, Shape> {
  const shapes = new Map<string, Shape>();
  for (const [characters, pictures] of STRIPS) {
    const lines = pictures.trim().split(/\n */);
    Array.from(characters).forEach((character, at) => {
      const rows = lines.map((line) => line.split(' ')[at]!);
      shapes.set(character, { rows, top: CAPITAL_HEIGHT });
    });
  }
  return shapes;
}

function accentFor(mark: string, letterWidth: number, letterHeight: number): Shape {
  const rows = ACCENTS[mark]![letterWidth % 2 === 1 ? 0 : 1]!.split(' ');
  return { rows, top: mark === CEDILLA ? 0 : Math.min(letterHeight + 1 + rows.length, ASCENT) };
}

/** Lays shapes over one another, centred, with a clear column after them. */
function glyphOf(...shapes: Shape[]): Glyph {
  const width = Math.max(...shapes.map(widthOf));
  const top = Math.max(...shapes.map((shape) => shape.top));
  const height = Math.max(...shapes.map((shape) => top - shape.top + shape.rows.length));
  const pixels = new Uint8Array(width * height);
  for (const shape of shapes) {
    const start = (top - shape.top) * width + (width - widthOf(shape)) / 2;
    shape.rows.forEach((row, y) => {
      for (const { index: x } of row.matchAll(/#/g)) pixels[start + y * width + x] = 255;
    });
  }
  return { left: 0, advance: width + 1, top, width, height, pixels };
}

/** Our own proportional font: all of CP1252, with capitals of 7 pixels on lines of 12. */
export function drawPixelFont(): GlyphSet {
  const shapes = plainShapes();
  const glyphs = new Map<number, Glyph>();
  const add = (character: string, glyph: Glyph) => glyphs.set(character.codePointAt(0)!, glyph);

  for (const [character, shape] of shapes) add(character, glyphOf(shape));
  for (const character of ACCENTED) {
    const [letter = '', mark = ''] = character.normalize('NFD');
    const shape = shapes.get(letter === 'i' ? 'ı' : letter)!;
    const height = letter === letter.toUpperCase() ? CAPITAL_HEIGHT : SMALL_HEIGHT;
    add(character, glyphOf(shape, accentFor(mark, widthOf(shape), height)));
  }
  for (const [character, mark] of Object.entries(LONE_ACCENTS)) {
    add(character, glyphOf(accentFor(mark, 1, SMALL_HEIGHT)));
  }
  add(' ', SPACE);
  add('\u00a0', SPACE);
  add('\u00ad', glyphOf(shapes.get('-')!));
  return { glyphs, channels: 1, lineFeed: LINE_FEED, ascent: ASCENT, alternate: 0xfffd };
}
