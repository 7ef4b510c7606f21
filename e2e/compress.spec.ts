import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { compress } from '../shared/formats/compression/compress.ts';
import { expect, test } from './studio/artist.ts';
import { CHECKS, put, putProject } from './studio/files.ts';

const TEXT = Buffer.from(Array.from({ length: 3000 }, (_, at) => `tile ${at % 700}\n`).join(''));

test('the Compress tool compares methods, saves one and unpacks it', async ({ artist, studio }) => {
  const page = await artist.open(await putProject(artist.path('Game.diorama')));
  const dialog = page.getByRole('dialog', { name: 'Compress' });
  const row = (name) => dialog.getByRole('row').filter({ hasText: new RegExp(`^${name}\\b`) });
  const smallest = dialog.getByRole('rowheader').filter({ hasText: 'Smallest' });
  const saveAs = async (button: string, name: string) => {
    await artist.button(button).click();
    await studio.chooseFile(artist.path(name));
    await expect(page.getByRole('status').filter({ hasText: `Saved ${name}` })).toBeVisible();
    return readFile(artist.path(name));
  };

  // Anywhere else in the window, this picture would be imported.
  await artist.menu('File', 'Compress a File…');
  await artist.drop(await put(artist.path('checks.png'), CHECKS));
  await expect(dialog).toContainText(`checks.png${CHECKS.length} bytes`);

  await artist.drop(await put(artist.path('map.txt'), TEXT));
  const best = compress(TEXT, { method: 'lz11' });
  await expect(row('lz11')).toContainText(best.length.toLocaleString('en'));
  await expect(row('lz11')).toContainText(/\d%\d+\.\d\d mslibctruSave/);
  await expect(row('lrc')).toContainText(' msDiorama only');
  await expect(smallest).toHaveText(/^lz1[01]/);
  await artist.select('Target', 'GBA and DS (BIOS)');
  await expect(smallest).toHaveText(/^lz10/);
  await artist.select('Target', 'Web (Diorama)');
  await expect(smallest).toHaveText(/^(lrc|lh)/);

  await artist.select('Level', 'Fast');
  const fast = compress(TEXT, { method: 'blz', level: 'fast' });
  expect((await saveAs('Save blz…', 'map.blz')).equals(fast)).toBe(true);

  await artist.button('Choose another…').click();
  await studio.chooseFile(artist.path('map.blz'));
  await expect(dialog.getByRole('note')).toContainText('stream already (blz)');
  expect((await saveAs('Save unpacked…', 'again')).equals(TEXT)).toBe(true);

  await artist.drop(await put(artist.path('noise.raw'), randomBytes(12 << 20)));
  await expect(dialog).toContainText('noise.raw');
  await artist.button('Cancel').click();
  await expect(row('lrc')).toContainText('Not measured');
  await expect(artist.button('Resume')).toBeVisible();

  await artist.button('Done').click();
  await expect(artist.status).toContainText(/^Saved/);
  await artist.palette('compress a file');
  await expect(artist.button('Choose a file…')).toBeVisible();
});
