import { readFile, rm } from 'node:fs/promises';
import { expect, test, type Artist } from './studio/artist.ts';
import { crate, put } from './studio/files.ts';
import { countPixels, differingPixels, readPng } from './support/pictures.ts';
import { runCli } from './support/index.ts';

async function viewportAt(artist: Artist, frame: number) {
  await artist.menu('View', 'Cameras', 'Hero');
  await artist.type({ Frame: frame });
  await artist.button('Overlays').click();
  return artist.picture();
}

test('a dropped model, a camera, a material, text and an emitter ship as they look', async ({
  artist,
}) => {
  const page = await artist.open();
  await expect(artist.status).toContainText(/[1-9]\d* particles/);
  await artist.menu('File', 'New');

  await test.step('drop a model', async () => {
    await artist.drop(await put(artist.path('downloads/Crate.glb'), crate().glb()));
    await expect(artist.node('Crate')).toHaveAttribute('aria-selected', 'true');
    await expect(artist.status).toContainText('24 triangles');
  });

  await test.step('change its material', async () => {
    await artist.button('Blinn').click();
    await artist.type({ Diffuse: '#20e040', Specular: '333' });
  });

  await test.step('frame a camera', async () => {
    await artist.menu('Add', 'Camera');
    await artist.type({ Name: 'Hero', 'Position X': 3, 'Position Y': '2,5', 'Position Z': '9/2' });
    await artist.type({ 'Target Y': 0.8, Twist: 8, 'Field of view': 35 });
  });

  await test.step('add text to the world and to the screen', async () => {
    await artist.menu('Add', 'Text', 'In the World');
    await artist.type({ 'Position Z': 1.2, Colour: '#ff00ff' });
    await artist.menu('Add', 'Text', 'On the Top Screen');
    await artist.type({ Colour: '#00ffff', Size: 2 });
  });

  await test.step('add an emitter, and move it while it plays', async () => {
    await artist.menu('Add', 'Particle Emitter');
    await artist.type({ Rate: 90, Seed: 7, 'Position Y': 1 });
    await artist.menu('Add', 'Light', 'Directional');
  });

  const seen = await viewportAt(artist, 75);
  expect(
    countPixels(seen, (r, g, b) => g > 2 * r && g > 2 * b),
    'green crate',
  ).toBeGreaterThan(5000);
  expect(
    countPixels(seen, (r, g, b) => r > 200 && r > g && b < 150),
    'particles',
  ).toBeGreaterThan(500);
  expect(
    countPixels(seen, (r, g, b) => r > 200 && g < 60 && b > 200),
    'sign',
  ).toBeGreaterThan(50);
  expect(
    countPixels(seen, (r, g, b) => r < 60 && g > 200 && b > 200),
    'caption',
  ).toBeGreaterThan(50);

  await artist.save('Scene.diorama');
  const fromMenu = await artist.exportPackage('Scene.dpak');
  const project = artist.path('Scene.diorama');

  await test.step('the command line writes the same bytes', async () => {
    // In a browser window the drop was copied, so the project no longer needs the original.
    if (artist.studio.host === 'browser') await rm(artist.path('downloads'), { recursive: true });
    expect(await runCli(['export', project, '-o', artist.path('cli.dpak')])).toMatchObject({
      status: 0,
    });
    expect(fromMenu.equals(await readFile(artist.path('cli.dpak')))).toBe(true);
  });

  await test.step('the package draws the same pixels', async () => {
    const output = artist.path('package.png');
    const size = `${seen.width}x${seen.height}`;
    const options = ['--camera', 'Hero', '--frame', '75', '--size', size];
    expect(
      await runCli(['render', artist.path('Scene.dpak'), '-o', output, ...options]),
    ).toMatchObject({ status: 0 });
    const shipped = await readPng(output);
    expect(differingPixels(shipped, seen)).toBe(0);
    await artist.button('Step Forward').click();
    expect(differingPixels(shipped, await artist.picture()), 'one frame on').toBeGreaterThan(100);
  });

  await test.step('the studio plays the package', async () => {
    await artist.menu('File', 'Play Package…');
    await artist.studio.chooseFile(artist.path('Scene.dpak'));
    const player = page.getByRole('dialog', { name: 'Scene.dpak' });
    // Each of the texts' eight letters adds two.
    await expect(player).toContainText('40 triangles');
    await player.getByRole('button', { name: 'Pause' }).click();
    await expect(player).toContainText(/Frame [1-9]/);
    const played = await artist.picture(player.getByRole('img', { name: 'Package' }));
    expect(countPixels(played, (r, g, b) => g > 2 * r && g > 2 * b)).toBeGreaterThan(5000);
  });

  await test.step('the next start reopens it, and saving changes no byte', async () => {
    const saved = await readFile(project);
    await artist.open();
    await expect(artist.status).toContainText('40 triangles');
    expect(differingPixels(await viewportAt(artist, 75), seen)).toBe(0);
    await artist.save();
    expect((await artist.exportPackage('Again.dpak')).equals(fromMenu)).toBe(true);
    expect((await readFile(project)).equals(saved)).toBe(true);
  });

  await test.step('another compression is remembered, and matches the command line', async () => {
    await artist.menu('Export', 'Package Compression', 'Smallest for the Web');
    await expect
      .poll(() => readFile(`${artist.studio.home}/settings.json`, 'utf8').catch(() => ''))
      .toContain('"any"');
    await artist.open();
    await artist.menu('Export', 'Package…');
    await artist.studio.chooseFile(artist.path('Web.dpak'));
    await expect(artist.page.getByText(/Exported Web.dpak .*compression saved \d/)).toBeVisible();
    await runCli(['export', project, '-o', artist.path('cli.dpak'), '--target', 'any']);
    const forWeb = await readFile(artist.path('Web.dpak'));
    expect(forWeb.length).toBeLessThan(fromMenu.length);
    expect(forWeb.equals(await readFile(artist.path('cli.dpak')))).toBe(true);
  });
});
