import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readBcfnt } from '#shared/formats/font/bcfnt.ts';
import { glyphsOf } from '#shared/formats/font/glyphs-of.ts';
import { parseRanges } from '#shared/formats/font/ranges.ts';
import { runHere } from '../run-here.ts';
import { findInstalledFont } from './installed.ts';
import { rasterise } from './rasteriser.ts';

const VECTOR = new URL('../../../../shared/vectors/fonts/dejavu-sans-ascii.bcfnt', import.meta.url);
const task = { signal: new AbortController().signal, report: () => null };

/** Each inked pixel's place from the pen, and its coverage cut to four bits as mkbcfnt cuts it. */
const inkOf = ({ left, top, width, pixels }) =>
  [...pixels].flatMap((tone, at) =>
    tone >> 4 ? [`${left + (at % width)},${Math.floor(at / width) - top}: ${tone >> 4}`] : [],
  );

test("DejaVu Sans at 16 px has every pixel and advance of mkbcfnt's", async () => {
  const peer = glyphsOf(readBcfnt(readFileSync(VECTOR)));
  const { path, face } = await findInstalledFont('DejaVu Sans');
  const options = { face, size: 16, characters: peer.glyphs.keys() };
  const ours = await rasterise({ run: runHere }, path, readFileSync(path), options, task);
  const facts = ({ glyphs }) =>
    [...glyphs].map(([character, glyph]) => [character, glyph.advance, inkOf(glyph)]);
  expect(ours.glyphs.size).toBe(95);
  expect(facts(ours)).toEqual(facts(peer));
  expect(ours).toMatchObject({ ascent: 15, lineFeed: 19 });
});

test('hinting adds no row to a glyph that is taller than the line', async () => {
  const { path } = await findInstalledFont('DejaVu Sans');
  const bytes = readFileSync(path);
  const characters = parseRanges('2320-2321, 239B-23AE, 2500-259F');
  const growth = [];
  for (let size = 9; size <= 20; size++) {
    const draw = (hinted) =>
      rasterise({ run: runHere }, path, bytes, { size, characters, hinted }, task);
    const [{ glyphs, lineFeed }, plain] = [await draw(true), await draw(false)];
    for (const [character, { height }] of glyphs) {
      if (height > lineFeed) growth.push(height - plain.glyphs.get(character).height);
    }
  }
  expect(Math.max(...growth)).toBe(0);
});
