import { readFile } from 'node:fs/promises';
import { encodeTexels } from '../shared/formats/texture/encode.ts';
import { expect, test } from './studio/artist.ts';
import { put, putProject } from './studio/files.ts';
import { readPng } from './support/pictures.ts';

/** The top screen as the player sees it. */
const seenAt = (x: number, y: number) => [x >> 1, y, x < 100 && y < 50 ? 255 : 0];

/** Drawn sideways at twice the size, with an alpha that the screen ignores. */
function renderTarget(): Uint8Array {
  const [width, height] = [480, 800];
  const rgba = new Uint8Array(width * height * 4);
  for (let at = 0; at < width * height; at++) {
    rgba.set(seenAt(Math.floor(at / width) >> 1, 239 - ((at % width) >> 1)), at * 4);
  }
  return encodeTexels({ width, height, rgba }, 'rgba8');
}

test('a framebuffer dump is recognised, shown upright and saved', async ({ artist, studio }) => {
  const page = await artist.open(await putProject(artist.path('Game.diorama')));
  const dialog = page.getByRole('dialog', { name: /^Framebuffer dump/ });
  const canvas = dialog.getByRole('img', { name: 'Framebuffer' });
  const fault = dialog.getByRole('group').getByRole('alert');
  const shownAt = (x: number, y: number) =>
    canvas.evaluate(
      (shown: HTMLCanvasElement, [x, y]) => [
        ...shown.getContext('2d')!.getImageData(x, y, 1, 1).data.subarray(0, 3),
      ],
      [x, y],
    );
  const saveAs = async (button: string, name: string) => {
    await artist.button(button).click();
    await studio.chooseFile(artist.path(name));
    await expect(page.getByRole('status').filter({ hasText: `Saved ${name}` })).toBeVisible();
    return artist.path(name);
  };

  await artist.menu('File', 'Open Framebuffer Dump…');
  await studio.chooseFile(await put(artist.path('top.dump'), renderTarget()));
  await expect(dialog).toContainText('480×800 RGBA8, 8×8 (top screen, 2×2)');
  await artist.select('Shrink', '2×2');
  await expect(dialog).toContainText('400×240, 384,000 bytes linear');
  expect(await shownAt(20, 10)).toEqual(seenAt(20, 10));
  expect(await shownAt(390, 200)).toEqual(seenAt(390, 200));

  const expected = Array.from({ length: 96_000 }, (_, at) =>
    seenAt(at % 400, Math.floor(at / 400)),
  );
  const { data } = await readPng(await saveAs('Save PNG…', 'top.png'));
  expect(data.equals(Buffer.from(expected.flatMap((rgb) => [...rgb, 255])))).toBe(true);

  await artist.type({ 'First row': 12 });
  await expect(fault).toHaveText(/^The first row must start a block: a multiple of 8, not 12/);
  await expect(artist.button('Save PNG…')).toBeDisabled();
  await artist.type({ 'First row': 16 });
  await artist.select('Output format', 'RGB8, 24 bits');
  await dialog.getByRole('checkbox', { name: 'Flip rows' }).click();
  const linear = await readFile(await saveAs('Save linear buffer…', 'top.bin'));
  expect(linear).toHaveLength(240 * 392 * 3);
  expect([...linear.subarray(0, 3)]).toEqual(seenAt(399, 239).reverse());
  expect([...linear.subarray(-3)]).toEqual(seenAt(8, 0).reverse());

  await artist.select('Layout', '32×32 blocks (unverified)');
  await expect(dialog.getByRole('note')).toContainText('unverified');

  await artist.drop(await put(artist.path('short.raw'), new Uint8Array(1001)));
  await expect(fault).toContainText('needs 384000 bytes, but the file has 1001');
  await page.keyboard.press('Escape');
  await expect(dialog).toBeHidden();
  await artist.palette('framebuffer dump');
  await studio.chooseFile(artist.path('top.dump'));
  await expect(dialog).toContainText('800×480');
});
