import { readFile, stat } from 'node:fs/promises';
import { createNode } from '../shared/document/document.ts';
import { expect, test } from './studio/artist.ts';
import { disparities, pixelsOf, putDepthScene } from './studio/depth-scene.ts';
import { put } from './studio/files.ts';
import { runCli } from './support/index.ts';
import { differingPixels, readPng } from './support/pictures.ts';

test('a photo is exported as the command draws it, then viewed and taken apart', async ({
  artist,
  studio,
}) => {
  test.slow();
  const file = await putDepthScene(artist.path('Cards.diorama'), {
    effect: createNode('effect', 'Sparks', { position: [1.6, -1, -4] }),
    emitter: createNode('emitter', 'Emitter', { parent: 'effect', prewarm: false }),
  });
  const page = await artist.open(file);
  const tick = (name) => page.getByRole('checkbox', { name, exact: true }).click();
  const saveAs = async (button: string, name: string) => {
    await artist.button(button).click();
    await studio.chooseFile(artist.path(name));
  };
  const notice = (text) => page.getByRole('status').filter({ hasText: text });
  const dismiss = (text) => notice(text).getByRole('button', { name: 'Dismiss' }).click();

  await artist.type({ Frame: 45 });
  await artist.menu('Export', 'Photo…');
  await artist.select('Format', 'PNG');
  await artist.select('Size', 'The camera’s, 400×240');
  await saveAs('Export…', 'studio.png');
  await dismiss('Exported studio.png');
  const render = ['render', file, '-o', 'command.png', '--frame', '45', '--size', '400x240'];
  expect((await runCli(render, { cwd: studio.folder })).status).toBe(0);
  const [ours, theirs] = ['studio.png', 'command.png'].map((name) => readPng(artist.path(name)));
  expect(differingPixels(await ours, await theirs)).toBe(0);

  await artist.menu('Export', 'Photo…');
  await artist.select('Format', 'MPO, a 3D photo');
  await artist.select('Size', 'Handheld photo, 640×480');
  for (const name of ['Size cap', 'Image id', 'GPS position', 'Baseline']) await tick(name);
  const id = '0123456789abcdef0123456789abcdef';
  await artist.type({ Frame: 0, Quality: 100, 'Largest size': 1, 'Image id digits': id });
  await artist.type({ Latitude: -33.8568, Longitude: 151.2153, 'Baseline length': 35 });
  await artist.select('If larger', 'Do not export');
  await saveAs('Export…', 'cards.mpo');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('cards.mpo');
  await expect(stat(artist.path('cards.mpo'))).rejects.toThrow();
  await artist.select('If larger', 'Lower the quality');
  await artist.type({ 'Largest size': 16 });
  await saveAs('Export…', 'cards.mpo');
  await notice(/at quality \d+ to fit/)
    .getByRole('button', { name: 'View' })
    .click();
  const mpo = await readFile(artist.path('cards.mpo'));
  expect(mpo.length).toBeLessThanOrEqual(16 * 1024);

  // -15, 0 and 5 mm of 76.8, across 640 pixels.
  const photo = page.getByRole('img', { name: 'Photo', exact: true });
  expect(disparities(await pixelsOf(photo))).toEqual(
    [-125, 0, 41.7].map((pixels) => expect.closeTo(pixels, -0.6)),
  );
  const facts = (name) => page.getByRole('group', { name, exact: true });
  await expect(facts('Exif')).toContainText(`${id}Latitude33.8568° southLongitude151.2153° east`);
  await expect(facts('Left eye')).toContainText('Stereo, representativeViewpoint1');
  await expect(facts('Right eye')).toContainText('ConvergenceUnknownBaseline35 mm');

  await saveAs('Extract right…', 'right.jpg');
  await dismiss('Saved right.jpg');
  const right = await readFile(artist.path('right.jpg'));
  expect(right.subarray(-2000)).toEqual(mpo.subarray(-2000));

  await artist.button('Convert…').click();
  await artist.select('From', 'Thumbnail');
  await artist.select('Shrink', '1/16, 10×8');
  await artist.select('Texture format', 'RGBA4, 16 bits');
  await saveAs('Save PNG…', 'small.png');
  await dismiss('Saved small.png');
  const small = await readPng(artist.path('small.png'));
  const preview = await pixelsOf(page.getByRole('img', { name: 'Converted picture' }));
  expect([small.width, small.height, differingPixels(small, preview)]).toEqual([10, 8, 0]);
  expect(small.data.every((value) => value % 17 === 0)).toBe(true);

  // The command opens the viewer, and a JPEG dropped on it is shown rather than imported.
  await studio.restart(artist.path('cards.mpo'));
  await expect(studio.page.getByRole('dialog', { name: 'cards.mpo' })).toBeVisible();
  const swapped = Buffer.from(right);
  swapped[swapped.lastIndexOf(Buffer.of(0xff, 0xc0, 0, 17)) + 12] = 1;
  await artist.drop(await put(artist.path('tables.jpg'), swapped));
  await expect(studio.page.getByRole('note')).toContainText('would not decode');
  await studio.page.keyboard.press('Escape');
  await artist.drop(artist.path('cards.mpo'));
  await expect(artist.button('Extract right…')).toBeVisible();
});
