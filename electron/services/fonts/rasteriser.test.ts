import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runHere } from '../run-here.ts';
import { unpackGlyphs } from '../../workers/fonts/glyph-batch.ts';
import { writeSfnt } from '../../workers/fonts/sfnt.ts';
import {
  addStrike,
  buildTtc,
  buildTtf,
  buildWoff,
  fontTables,
  longs,
  pixelGlyph,
  rectangle,
  words,
} from '../../workers/fonts/testing/font-builder.ts';
import { describeFont, rasterise } from './rasteriser.ts';

const task = { signal: new AbortController().signal, report: () => null };
const here = { run: runHere };
const draw = (bytes, options) => rasterise(here, 'a.ttf', bytes, options, task);
const about = (bytes, face = 0) => describeFont(here, 'a.ttf', bytes, face, task);
const glyphOf = async (bytes, text, options) =>
  (await draw(bytes, options)).glyphs.get(text.codePointAt(0));
const rowsOf = ({ width, height, pixels }) =>
  Array.from({ length: height }, (_, y) =>
    Array.from(
      pixels.subarray(y * width, (y + 1) * width),
      (v) => ({ 0: '.', 255: '#' })[v] ?? '?',
    ).join(''),
  );
const inkOf = ({ pixels }) => pixels.reduce((sum, tone) => sum + tone, 0) / 255;

const INTER = readFileSync(
  createRequire(import.meta.url).resolve(
    '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
  ),
);

// At 16 px a pixel is 64 units, so the bar is 2.25 pixels wide and hangs one below the baseline.
const BAR = {
  codes: [0x41, 0x391, 0x1d400],
  advance: 384,
  polygons: [rectangle(64, -64, 144, 192)],
};
const WEDGE = {
  codes: [0x42],
  advance: 640,
  polygons: [
    [
      [0, 0],
      [0, 512],
      [512, 0],
    ],
  ],
};
const SPACE = { codes: [0x20], advance: 256, polygons: [] };
const SHAPES = { glyphs: [BAR, WEDGE, SPACE] };
const shapes = buildTtf(SHAPES);
const UNHINTED = { size: 16, hinted: false };

const changed = (change) => {
  const tables = fontTables(SHAPES);
  change(tables);
  return writeSfnt(tables);
};

describe('outlines', () => {
  test('coverage is the area that the outline covers, and metrics are scaled', async () => {
    const { glyphs, ...lines } = await draw(shapes, UNHINTED);
    expect(lines).toEqual({ channels: 1, ascent: 12, lineFeed: 18 });
    expect(glyphs.get(0x41)).toMatchObject({ left: 1, top: 2, width: 3, height: 3, advance: 6 });
    expect(inkOf(glyphs.get(0x41))).toBeCloseTo(6.75, 1);
    expect(inkOf(glyphs.get(0x42))).toBeCloseTo(32, 1);
    expect(glyphs.get(0x20)).toMatchObject({ width: 0, advance: 4 });
  });

  test('a glyph too large for the glyph cache is drawn whole', async () => {
    const wedge = await glyphOf(shapes, 'B', { size: 400 });
    expect(wedge).toMatchObject({ left: 0, top: 200, width: 200, height: 200, advance: 250 });
    expect(inkOf(wedge) / 20_000).toBeCloseTo(1, 2);
  });

  test('only wanted characters are drawn, in order, and share their glyphs', async () => {
    const { glyphs } = await draw(shapes, { size: 16, characters: [0x1d400, 0x5a, 0x41, 0x41] });
    expect([...glyphs.keys()]).toEqual([0x41, 0x1d400]);
    expect(glyphs.get(0x41)).toBe(glyphs.get(0x1d400));
  });

  test.each([
    [16, 68],
    [64, 65],
  ])('%i levels store a quarter as %i', async (levels, tone) => {
    const { pixels } = await glyphOf(shapes, 'A', { ...UNHINTED, levels });
    expect([...pixels.subarray(0, 3)]).toEqual([255, 255, tone]);
  });

  test.each([true, false])('two levels keep a hairline (hinted: %s)', async (hinted) => {
    const hair = { codes: [0x7c], advance: 256, polygons: [rectangle(70, 0, 13, 512)] };
    const bytes = buildTtf({ glyphs: [hair, WEDGE] });
    const rows = rowsOf(await glyphOf(bytes, '|', { size: 16, levels: 2, hinted }));
    expect(rows.join('')).toMatch(/^#{6,9}$/);
  });

  test('an average width scales across only', async () => {
    // The advances' mean is 7 pixels.
    const wedge = await glyphOf(shapes, 'B', { ...UNHINTED, averageWidth: 14 });
    expect(wedge).toMatchObject({ width: 16, height: 8, advance: 20 });
  });

  test('any number of threads gives the same glyphs', async () => {
    const job = { source: { id: 'Inter', bytes: INTER, face: 0 }, style: { size: 13 }, parts: 3 };
    const batches = [];
    for (const part of [2, 0, 1])
      batches.push(await runHere('a', 'rasterise', { ...job, part }, task));
    const flat = (glyphs) =>
      [...glyphs].map(([code, glyph]) => [code, glyph.left, glyph.pixels.join()]);
    const { glyphs } = await draw(INTER, { size: 13 });
    expect(glyphs.size).toBeGreaterThan(200);
    expect(flat(unpackGlyphs(batches))).toEqual(flat(glyphs));
  });
});

describe('kinds of file', () => {
  test('a WOFF draws as its TTF does', async () => {
    expect(await draw(buildWoff(fontTables(SHAPES)), UNHINTED)).toEqual(
      await draw(shapes, UNHINTED),
    );
  });

  test('a collection gives any of its faces', async () => {
    const second = { glyphs: [{ ...WEDGE, codes: [0x41] }], names: { 1: '楔', 2: 'Bold' } };
    const bytes = buildTtc([SHAPES, second]);
    const { faces, characters } = await about(bytes, 1);
    expect(faces.map(({ fullName }) => fullName)).toEqual(['Test Regular', '楔 Bold']);
    expect([...characters]).toEqual([0x41]);
    expect((await glyphOf(bytes, 'A', { size: 16, face: 1 })).advance).toBe(10);
    await expect(about(bytes, 2)).rejects.toThrow('a.ttf: it has no face 2, but faces 0 to 1');
  });

  test("a variable WOFF2's named instances are faces", async () => {
    const { faces, pixelSize } = await about(INTER);
    const ink = async (name) => {
      const face = faces.findIndex(({ style }) => style === name);
      return inkOf(await glyphOf(INTER, 'H', { size: 32, face, characters: [0x48] }));
    };
    expect(faces[0].fullName).toBe('Inter Regular');
    expect(pixelSize).toBeUndefined();
    expect(await ink('Thin')).toBeLessThan((await ink('Regular')) / 2);
    expect(await ink('Bold')).toBeGreaterThan((await ink('Regular')) * 1.4);
  });

  test.each([
    ['symbol', [3, 0], 0xf041, [0x41, 0xf041]],
    ['Mac Roman', [1, 0], 0x80, [0xc4]],
    ['Shift-JIS', [3, 2], 0x82a0, [0x3042]],
  ])('a %s character map is read as Unicode', async (_, encoding, code, expected) => {
    const bytes = buildTtf({ glyphs: [{ ...WEDGE, codes: [code] }], encoding });
    expect([...(await draw(bytes, { size: 16 })).glyphs.keys()]).toEqual(expected);
  });

  test('a colour font gives the outlines that it has', async () => {
    const tables = fontTables({ glyphs: [WEDGE, SPACE, { ...SPACE, codes: [0x1f600] }] });
    const bytes = writeSfnt(tables.set('COLR', words(0, 0)));
    expect([...(await draw(bytes, { size: 16 })).glyphs.keys()]).toEqual([0x20, 0x42]);
  });
});

describe('pixel fonts', () => {
  const S = ['.###', '#...', '.##.', '...#', '###.'];
  const A = ['.#.', '#.#', '###', '#.#'];
  const scaled = (rows, by) =>
    rows.flatMap((row) => Array(by).fill(row.replace(/./g, '$&'.repeat(by))));

  test.each([
    [1024, 128, 8],
    [1000, 1000 / 12, 12],
    [1024, 100, 10],
    [2048, 150, 14],
  ])(
    'an em of %i with pixels of %i is crisp at multiples of %i',
    async (unitsPerEm, unit, size) => {
      const glyphs = [pixelGlyph('S', S, unit), pixelGlyph('A', A, unit)];
      const bytes = buildTtf({ glyphs, unitsPerEm });
      expect((await about(bytes)).pixelSize).toBe(size);
      for (const by of [1, 2, 5]) {
        const glyph = await glyphOf(bytes, 'S', { size: size * by });
        expect(rowsOf(glyph)).toEqual(scaled(S, by));
        expect(glyph).toMatchObject({ left: 0, top: 5 * by, advance: 5 * by });
      }
    },
  );

  test('dots that overlap and lie half a pixel off are crisp too', async () => {
    const loose = (character, rows) => {
      const { polygons, ...glyph } = pixelGlyph(character, rows, 64);
      const swollen = polygons.map(([[x, y]]) => rectangle(x - 37, y - 37, 74, 74));
      return { ...glyph, polygons: swollen };
    };
    const glyphs = Array.from('ABCDEFGHIJKLMNOS', (text, at) => loose(text, at % 2 ? S : A));
    const bytes = buildTtf({ glyphs });
    expect((await about(bytes)).pixelSize).toBe(16);
    for (const by of [1, 3]) {
      const glyph = await glyphOf(bytes, 'S', { size: 16 * by });
      expect(rowsOf(glyph)).toEqual(scaled(S, by));
      expect(glyph).toMatchObject({ left: 0, top: 5 * by, advance: 5 * by });
    }
  });

  const STRIKE = [0b10000001, 0b01011010];

  test('a strike is used at its size, and outlines at others', async () => {
    const bytes = changed((tables) => addStrike(tables, 12, STRIKE));
    expect((await about(bytes)).strikes).toEqual([12]);
    const { glyphs } = await draw(bytes, { size: 12 });
    expect(rowsOf(glyphs.get(0x41))).toEqual(['#......#', '.#.##.#.']);
    expect(glyphs.get(0x41).advance).toBe(9);
    expect(glyphs.get(0x42).width).toBe(6);
    expect((await glyphOf(bytes, 'A', { size: 16 })).advance).toBe(6);
  });

  test('a font of only bitmaps names its sizes', async () => {
    const bytes = changed((tables) => {
      addStrike(tables, 12, STRIKE);
      tables.delete('glyf');
      tables.delete('loca');
    });
    const { glyphs, ascent, lineFeed } = await draw(bytes, { size: 12 });
    expect(rowsOf(glyphs.get(0x41))).toEqual(['#......#', '.#.##.#.']);
    expect([glyphs.has(0x42), ascent, lineFeed]).toEqual([false, 10, 12]);
    await expect(draw(bytes, { size: 13 })).rejects.toThrow('only bitmaps of 12 pixels');
  });
});

describe('bad input', () => {
  const everyCode = Array(40).fill([0, 0x10ffff, 1]).flat();
  const endlessMap = Buffer.concat([
    words(0, 1, 3, 10),
    longs(12, 12 << 16, 0, 0, 40, ...everyCode),
  ]);

  test.each([
    ['it is empty', new Uint8Array()],
    ['it is not a TTF, OTF, TTC, WOFF or WOFF2 font', Buffer.from('<html>Not found</html>')],
    ['it ends before its list of tables does', shapes.subarray(0, 40)],
    ['it ends before its "name" table does', shapes.subarray(0, -8)],
    ['it ends 100 bytes early', INTER.subarray(0, -100)],
    ['its compressed tables are damaged', Buffer.from(INTER).fill(7, 500, 900)],
    ['it has no "cmap" table', changed((tables) => tables.delete('cmap'))],
    ['its "cmap" table is damaged', changed((tables) => tables.set('cmap', endlessMap))],
    [
      'its outline for U+0041 "A" is damaged',
      changed((tables) => tables.get('glyf').fill(0x7f, 0, 2)),
    ],
    ['it has no outlines or bitmaps', changed((tables) => tables.delete('glyf'))],
    [
      'it has only colour pictures, and no outlines to draw',
      changed((tables) => tables.set('CBDT', words(3, 0)).delete('glyf')),
    ],
  ])('%s', async (cause, bytes) => {
    await expect(draw(bytes, { size: 16 })).rejects.toThrow(`a.ttf: ${cause}`);
  });

  test.each([0, NaN, 5000])('a size of %d is refused', async (size) => {
    await expect(draw(shapes, { size })).rejects.toThrow('can be drawn at 1 to 1024 pixels');
  });

  test('changed bytes give glyphs or a plain message', async () => {
    const change = fc.tuple(fc.nat(shapes.length - 1), fc.nat(255));
    const survives = async (changes) => {
      const bytes = shapes.slice();
      for (const [at, value] of changes) bytes[at] = value;
      const outcome = await draw(bytes, { size: 16 }).then(
        () => 'drawn',
        ({ code }) => code,
      );
      expect(['drawn', 'bad-file']).toContain(outcome);
    };
    const changes = fc.array(change, { minLength: 1, maxLength: 8 });
    await fc.assert(fc.asyncProperty(changes, survives), { seed: 9, numRuns: 25 });
  });
});
