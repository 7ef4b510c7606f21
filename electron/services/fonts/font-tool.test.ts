import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { NEW_FONT_JOB } from '#shared/contract/font-tool.ts';
import { writeBcfnt } from '#shared/formats/font/bcfnt.ts';
import { buildFont } from '#shared/formats/font/build-font.ts';
import { buildTtf, pixelGlyph } from '../../workers/fonts/testing/font-builder.ts';
import { TestWindow, windowOn } from '../testing/window.ts';

const block = { left: 0, advance: 6, top: 9, width: 5, height: 9 };
const { file: BLOCKS } = buildFont(
  {
    glyphs: new Map(
      [63, 65, 66].map((code) => [
        code,
        { ...block, pixels: new Uint8Array(45).fill((code - 60) * 34) },
      ]),
    ),
    channels: 1,
    lineFeed: 12,
    ascent: 9,
  },
  { format: 'a4' },
);

async function withFont(files = {}) {
  const { folder, window } = windowOn({ 'a.bcfnt': writeBcfnt(BLOCKS), 'b.txt': 'B', ...files });
  const [file] = await window.choosing('a.bcfnt').call('font.choose', { role: 'font' });
  return { folder, window, file, recipe: { sources: [{ file }] } };
}

describe('the Font Converter', () => {
  it('neither reads nor remembers a file that was not chosen', async () => {
    const { folder, window, file, recipe } = await withFont();
    const other = folder.path('b.txt');
    const forbidden = { code: 'forbidden' };
    for (const change of [
      { sources: [{ file }, { file: other }] },
      { filter: { files: [other] } },
      { groups: other },
    ]) {
      const job = { ...NEW_FONT_JOB, recipe: { ...recipe, ...change } };
      const previewing = window.call('font.preview', { recipe: job.recipe });
      await expect(previewing).rejects.toMatchObject(forbidden);
      await expect(window.call('font.remember', job)).rejects.toMatchObject(forbidden);
    }
    const grid = { order: { file: other } };
    for (const [name, request] of [
      ['font.describe', { file: other }],
      ['font.choose', { role: 'font', paths: [other] }],
      ['font.remember', { ...NEW_FONT_JOB, recipe, grid }],
      ['font.save', { ...NEW_FONT_JOB, recipe, grid, output: 'bmp' }],
    ]) {
      await expect(window.choosing('out').call(name, request)).rejects.toMatchObject(forbidden);
    }
  });

  it('gives a pixel font’s sizes, and its licence before its copyright', async () => {
    const rows = ['.###', '#...', '.##.', '...#', '###.'];
    const glyphs = [pixelGlyph('S', rows, 128), pixelGlyph('A', rows.toReversed(), 128)];
    const names = { 0: 'Ours', 1: 'Dots', 13: 'Free for\n  games' };
    const { window } = windowOn({ 'dots.ttf': buildTtf({ glyphs, unitsPerEm: 1024, names }) });
    const [file] = await window.choosing('dots.ttf').call('font.choose', { role: 'font' });
    expect(await window.call('font.describe', { file })).toEqual({
      kind: 'outline',
      faces: ['Dots Regular'],
      crispSizes: [8, 16, 24],
      licence: 'Free for games',
    });
  });

  it('opens its files again in the next run, but for those that had no path', async () => {
    const { folder, window, recipe } = await withFont();
    const dropped = [{ path: 'lines.txt', bytes: Buffer.from('A') }];
    const files = await window.call('font.choose', { role: 'filter', dropped });
    await window.call('font.remember', {
      ...NEW_FONT_JOB,
      recipe: { ...recipe, lineFeed: 20, filter: { files } },
    });

    const next = new TestWindow(folder);
    const job = await next.call('font.recall');
    expect(job.recipe).toEqual({ ...recipe, lineFeed: 20, filter: {} });
    const { report, tables } = await next.call('font.preview', { recipe: job.recipe });
    expect([report.characters, tables.lineFeed]).toEqual([3, 20]);
  });

  it('starts afresh when what it stored is damaged', async () => {
    const { window } = windowOn({ 'data/font-converter.json': '{"recipe":{"sources":7}}' });
    expect(await window.call('font.recall')).toEqual(NEW_FONT_JOB);
  });

  it('cancels a stale preview, and keeps only the rows that are on show', async () => {
    const { window, recipe } = await withFont();
    const rowsOf = ({ id }) =>
      window.call('font.rows', { id, sheet: 0, top: 0, rows: BLOCKS.layout.sheetHeight });
    const shown = await window.call('font.preview', { recipe });
    const unseen = await window.call('font.preview', { recipe, shown: shown.id });
    const [stale, last] = await Promise.allSettled(
      [1, 2].map(() => window.call('font.preview', { recipe, shown: shown.id })),
    );
    expect([stale.reason?.code, last.status]).toEqual(['cancelled', 'fulfilled']);
    expect(await rowsOf(shown)).toEqual(BLOCKS.sheets[0]);
    await expect(rowsOf(unseen)).rejects.toMatchObject({ code: 'cancelled' });
  });

  it('replaces neither somebody’s letter order nor the font that it reads', async () => {
    const { folder, window, recipe } = await withFont({ 'grid.xlor': 'mine' });
    const job = { ...NEW_FONT_JOB, recipe, output: 'bmp' };
    await expect(window.choosing('grid.bmp').call('font.save', job)).rejects.toThrow(
      'would replace it',
    );
    expect(readFileSync(folder.path('grid.xlor'), 'utf8')).toBe('mine');

    const saving = window.choosing('a.bcfnt').call('font.save', { ...job, output: 'bcfnt' });
    await expect(saving).rejects.toThrow('one of the files being read');
  });
});
