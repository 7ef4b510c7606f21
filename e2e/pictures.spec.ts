import { bmp, psd, tga } from '../electron/workers/import/testing/picture-files.ts';
import { expect, test } from './studio/artist.ts';
import { crate, put, putProject } from './studio/files.ts';
import { countPixels } from './support/pictures.ts';

test('pictures of any format come in by their content', async ({ artist }) => {
  const page = await artist.open(await putProject(artist.path('Scene.diorama')));
  const pixels = (isWanted) => async () => countPixels(await artist.picture(), isWanted);
  const green = tga({ type: 10, width: 8, height: 8, data: [0xbf, 0, 255, 0] });

  await test.step('a TGA called .png, dropped with the model that names it', async () => {
    await artist.drop(
      await put(artist.path('in/Crate.gltf'), crate({ texture: 'wood.png' }).text()),
      await put(artist.path('in/wood.png'), green),
    );
    await expect.poll(pixels((r, g, b) => g > 100 && g > 2 * Math.max(r, b))).toBeGreaterThan(500);
  });

  await test.step('a PSD on its own, and a BMP that claims too much', async () => {
    const planes = [
      [255, 0],
      [0, 0],
      [0, 255],
      [0, 9],
    ];
    await artist.drop(
      await put(artist.path('in/Poster.psd'), psd({ layers: 1, planes })),
      await put(artist.path('in/Huge.bmp'), bmp({ width: 20_000, height: 20_000 })),
    );
    await expect(page.locator('body')).toContainText(/Huge.bmp: it is 20000×20000 .* 8192×8192/);
    await page.getByRole('tab', { name: 'Problems' }).click();
    await expect(page.getByRole('tabpanel', { name: 'Problems' })).toContainText('spare alpha');
  });
});
