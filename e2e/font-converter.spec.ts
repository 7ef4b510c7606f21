import { copyFile, readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { writeBcfnt } from '../shared/formats/font/bcfnt.ts';
import { buildFont } from '../shared/formats/font/build-font.ts';
import { expect, test } from './studio/artist.ts';
import { put, putProject } from './studio/files.ts';
import { runCli } from './support/index.ts';

const INTER = fileURLToPath(
  import.meta.resolve('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2'),
);

function slab(width: number, height: number) {
  const pixels = new Uint8Array(width * height).fill(255);
  return { left: 0, advance: width + 1, top: height, width, height, pixels };
}

/** A small glyph and a huge one, whose pixels can be counted. */
const SLABS = writeBcfnt(
  buildFont({
    glyphs: new Map([
      [0x3042, slab(7, 9)],
      [0x3044, slab(90, 60)],
    ]),
    channels: 1,
    lineFeed: 12,
    ascent: 9,
  }).file,
);

const GROUPS = '<glyph-groups><body><group name="digits">0123456789</group></body></glyph-groups>';

test('the Font Converter shows a font, and saves what the command does', async ({
  artist,
  studio,
}) => {
  const page = await artist.open(await putProject(artist.path('Game.diorama')));
  const group = (name) => page.getByRole('group', { name });
  const saveAs = async (name: string) => {
    await artist.button('Save…').click();
    await studio.chooseFile(artist.path(name));
    await expect(page.getByRole('status').filter({ hasText: `Saved ${name}` })).toBeVisible();
    return readFile(artist.path(name));
  };
  const sampleInk = () =>
    page.getByRole('img', { name: 'Sample' }).evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
      return data.reduce((sum, value, at) => sum + (at % 4 === 3 ? value / 255 : 0), 0);
    });

  await copyFile(INTER, artist.path('inter.woff2'));
  await artist.menu('File', 'Font Converter…');
  await artist.drop(artist.path('inter.woff2'), await put(artist.path('lines.txt'), 'あいう😀'));
  await artist.type({ Size: 14, Ranges: 'U+zz' });
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(
    '"U+zz" is not a code or a range',
  );
  await artist.type({ Ranges: 'U+20-7A' });
  await expect(group('4 characters missing')).toContainText('あ U+3042');
  await expect(group('Check the licence')).toContainText('Inter');

  await artist.button('Choose a fallback file').click();
  await studio.chooseFile(await put(artist.path('slabs.bcfnt'), SLABS));
  await expect(group('2 characters missing')).toBeVisible();
  await artist.field('Sample text').fill('ああい');
  await expect.poll(sampleInk).toBeGreaterThan(2 * 7 * 9);
  await artist.field('Sample text').fill('ああ');
  await expect.poll(sampleInk).toBe(2 * 7 * 9);

  await artist.button('Drop only U+3044').click();
  await artist.button('Restore').click();
  await group('1 outsized glyph')
    .getByRole('button', { name: /^Drop it and save \d/ })
    .click();
  await expect(group('Metrics')).toContainText('Characters92From fallbacks1');
  await page.getByRole('img', { name: 'Sheet 1' }).hover();
  await expect(group(/^Glyph$/)).toContainText(/U\+00\w\w · left -?\d+ · width \d+ · advance \d+/);

  await artist.button('Command line…').click();
  const command = await artist.field('Command').inputValue();
  await artist.button('Copy').click();
  const { status, stderr } = await runCli(command.split(' ').slice(1), { cwd: studio.folder });
  expect(status, stderr).toBe(0);
  const saved = await saveAs('panel.bcfnt');
  expect(saved.equals(await readFile(artist.path('font.bcfnt')))).toBe(true);
  await expect(group('Metrics')).toContainText(`${saved.length.toLocaleString('en')} bytes`);

  await artist.drop(await put(artist.path('groups.xggp'), GROUPS));
  await expect(group('Metrics')).toContainText('as .bcfna');
  expect((await saveAs('panel.bcfna')).toString('latin1')).toMatch(/^CFNA.*digits/s);

  await artist.select('Save as', 'Grid image (.png)');
  await saveAs('grid.png');
  await artist.button('Done').click();
  await artist.palette('font converter');
  await artist.button('Remove slabs.bcfnt').click();
  await expect(group('Metrics')).toContainText('Characters91Sheets');
  await artist.drop(artist.path('grid.png'), artist.path('grid.xlor'));
  await expect(group('grid.png')).toContainText('grid.xlor');
  await expect(group('Metrics')).toContainText('Characters92Sheets');
});
