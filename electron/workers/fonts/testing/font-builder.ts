// Writes small TrueType fonts whose glyphs are polygons, so that their pixels can be worked out.
import { deflateSync } from 'node:zlib';
import { writeSfnt, type Tables } from '../sfnt.ts';

type Polygon = readonly (readonly [number, number])[];

export interface TestGlyph {
  readonly codes: readonly number[];
  readonly advance: number;
  readonly polygons: readonly Polygon[];
}

export interface TestFont {
  readonly glyphs: readonly TestGlyph[];
  readonly unitsPerEm?: number;
  /** By name ID. */
  readonly names?: Readonly<Record<number, string>>;
  /** The character map's platform and encoding. */
  readonly encoding?: readonly [number, number];
}

export const words = (...values: number[]): Buffer =>
  Buffer.from(values.flatMap((value) => [(value >> 8) & 0xff, value & 0xff]));
export const longs = (...values: number[]): Buffer =>
  words(...values.flatMap((value) => [value >> 16, value]));
const zeros = (count: number) => Array<number>(count).fill(0);

export const rectangle = (x: number, y: number, width: number, height: number): Polygon => [
  [x, y],
  [x, y + height],
  [x + width, y + height],
  [x + width, y],
];

/** A square for each `#`, standing on the baseline, with a pixel's space after it. */
export function pixelGlyph(character: string, rows: readonly string[], unit: number): TestGlyph {
  const edge = (pixels: number) => Math.round(pixels * unit);
  const polygons = rows
    .toReversed()
    .flatMap((row, y) =>
      [...row.matchAll(/#/g)].map(({ index: x }) =>
        rectangle(edge(x), edge(y), edge(x + 1) - edge(x), edge(y + 1) - edge(y)),
      ),
    );
  return { codes: [character.charCodeAt(0)], advance: edge((rows[0]?.length ?? 0) + 1), polygons };
}

const leftOf = ({ polygons }: TestGlyph) => Math.min(...polygons.flat().map(([x]) => x), 0x7fff);

function outlineOf(glyph: TestGlyph): Buffer {
  const points = glyph.polygons.flat();
  if (points.length === 0) return words();
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const steps = (values: number[]) => values.map((value, at) => value - (values[at - 1] ?? 0));
  const ends = glyph.polygons.map((_, at) => glyph.polygons.slice(0, at + 1).flat().length - 1);
  const box = [leftOf(glyph), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  return Buffer.concat([
    words(glyph.polygons.length, ...box, ...ends, 0),
    Buffer.alloc(points.length, 1),
    words(...steps(xs), ...steps(ys)),
    Buffer.alloc(points.length % 2),
  ]);
}

const offsetsOf = (parts: readonly Uint8Array[], start = 0) =>
  [0, ...parts.map(({ length }) => length)].map((length) => (start += length));

function nameTable(names: Readonly<Record<number, string>>): Buffer {
  const ids = Object.keys(names).map(Number);
  const texts = Object.values(names).map((text) => Buffer.from(text, 'utf16le').swap16());
  const offsets = offsetsOf(texts);
  const records = texts.map(({ length }, at) =>
    words(3, 1, 0x409, ids[at] ?? 0, length, offsets[at] ?? 0),
  );
  return Buffer.concat([words(0, ids.length, 6 + ids.length * 12), ...records, ...texts]);
}

function cmapTable(glyphs: readonly TestGlyph[], encoding: readonly number[]): Buffer {
  const groups = glyphs
    .flatMap(({ codes }, glyph) => codes.map((code) => ({ code, glyph })))
    .sort((a, b) => a.code - b.code)
    .map(({ code, glyph }) => longs(code, code, glyph));
  const header = longs(12, 12 << 16, 16 + groups.length * 12, 0, groups.length);
  return Buffer.concat([words(0, 1, ...encoding), header, ...groups]);
}

/** Lines reach 3/4 of the em up and 1/4 down, with a gap of 1/8. Glyphs are numbered from 1. */
export function fontTables(font: TestFont): Map<string, Uint8Array> {
  const { unitsPerEm: em = 1024, names = { 1: 'Test', 2: 'Regular' }, encoding = [3, 10] } = font;
  const glyphs = [{ codes: [], advance: em / 2, polygons: [] }, ...font.glyphs];
  const outlines = glyphs.map(outlineOf);
  return new Map([
    ['head', words(1, ...zeros(5), 0x5f0f, 0x3cf5, 0, em, ...zeros(10), em, em, 0, 8, 2, 1, 0)],
    ['hhea', words(1, 0, em * 0.75, -em / 4, em / 8, em, ...zeros(11), glyphs.length)],
    ['maxp', words(1, 0, glyphs.length, 1024, 256, 0, 0, 2, ...zeros(8))],
    ['hmtx', words(...glyphs.flatMap((glyph) => [glyph.advance, leftOf(glyph)]))],
    ['loca', longs(...offsetsOf(outlines))],
    ['glyf', Buffer.concat(outlines)],
    ['cmap', cmapTable(glyphs, encoding)],
    ['name', nameTable(names)],
  ]);
}

export const buildTtf = (font: TestFont): Uint8Array => writeSfnt(fontTables(font));

/** Gives glyph 1 a one-bit picture at one size: a byte a row, with an advance of 9. */
export function addStrike(tables: Map<string, Uint8Array>, size: number, rows: number[]): void {
  const picture = Buffer.from([rows.length, 8, 0, rows.length, 9, ...rows]);
  const lines = [size - 2, -2, 8, ...zeros(9)];
  const strike = Buffer.from([...lines, ...lines, 0, 1, 0, 1, size, size, 1, 1]);
  const index = [words(1, 1), longs(8), words(1, 1), longs(4, 0, picture.length)];
  tables.set('EBLC', Buffer.concat([longs(2 << 16, 1, 56, 24, 1, 0), strike, ...index]));
  tables.set('EBDT', Buffer.concat([longs(2 << 16), picture]));
}

export function buildTtc(fonts: readonly TestFont[]): Uint8Array {
  const files = fonts.map((font) => Buffer.from(buildTtf(font)));
  const starts = offsetsOf(files, 12 + files.length * 4).slice(0, -1);
  for (const [face, file] of files.entries()) {
    for (let at = 20; at < 12 + file.readUInt16BE(4) * 16; at += 16) {
      file.writeUInt32BE(file.readUInt32BE(at) + (starts[face] ?? 0), at);
    }
  }
  return Buffer.concat([Buffer.from('ttcf'), longs(1 << 16, files.length, ...starts), ...files]);
}

export function buildWoff(tables: Tables): Uint8Array {
  const stored = [...tables.values()].map((table) => {
    const packed = deflateSync(table);
    return packed.length < table.length ? packed : table;
  });
  const offsets = offsetsOf(stored, 44 + tables.size * 20);
  const entries = [...tables].flatMap(([tag, { length }], at) => [
    Buffer.from(tag),
    longs(offsets[at] ?? 0, stored[at]?.length ?? 0, length, 0),
  ]);
  const header = longs(1 << 16, offsets.at(-1) ?? 0, tables.size << 16, ...zeros(7));
  return Buffer.concat([Buffer.from('wOFF'), header, ...entries, ...stored]);
}
