import { appendFile } from 'node:fs/promises';
import { projectFromModel } from '../shared/document/from-model.ts';
import { expect, test } from './studio/artist.ts';
import { CHECKS, crate, put, putProject } from './studio/files.ts';
import { runCli } from './support/cli.ts';
import { countPixels } from './support/pictures.ts';

const linking = (path) => projectFromModel({ kind: 'model', name: 'Crate', path });

test('a model rewritten on disk updates by itself, and keeps its edits through renames', async ({
  artist,
}) => {
  const model = await put(artist.path('Crate.glb'), crate().glb());
  const project = await putProject(artist.path('Scene.diorama'), linking('Crate.glb'));
  const page = await artist.open(project);
  const problems = page.getByRole('tabpanel', { name: 'Problems' });
  const greenPixels = async () =>
    countPixels(await artist.picture(), (r, g, b) => g > 60 && r + b < 10);
  await artist.button('Expand Crate').click();
  await artist.button('Expand Base').click();
  await artist.node('Lid').click();
  await artist.type({ Diffuse: '#00ff00', 'Scale X': 2 });
  await artist.save();

  await test.step('renamed, and saved in two pieces', async () => {
    const bytes = crate({ material: 'Oak', lidName: 'Cover' }).glb();
    await put(model, bytes.subarray(0, 900));
    await page.waitForTimeout(300);
    await appendFile(model, bytes.subarray(900));
    await expect(artist.node('Cover')).toHaveAttribute('aria-selected', 'true');
    await expect(artist.field('Scale X')).toHaveValue('2');
    await page.getByRole('tab', { name: 'Assets' }).click();
    await expect(artist.button('Oak')).toBeVisible();
    await expect(artist.field('Diffuse')).toHaveValue('#00ff00');
    await expect.poll(greenPixels).toBeGreaterThan(500);
    await expect(page).toHaveTitle('Scene – Diorama');
    await artist.undo();
    await expect(artist.field('Scale X')).toHaveValue('1.2');
    await artist.type({ 'Scale X': 3 });
  });

  await test.step('broken, then back with a lid that nothing identifies', async () => {
    await put(model, crate().glb().subarray(0, 900));
    await artist.button('1 problem').click();
    await expect(problems).toContainText(/truncated.*last good version/);
    await expect(artist.status).toContainText('24 triangles');

    await put(model, crate({ material: 'Pine', lidName: 'Roof', lidHeight: 1 }).glb());
    await expect(problems).toContainText('The node “Cover” is no longer in Crate');
    await artist.button('Reassign…').click();
    await page.getByRole('option', { name: 'Roof' }).click();
    await expect(problems).toContainText('No problems');
    await artist.node('Roof').click();
    await expect(artist.field('Scale X')).toHaveValue('3');
    await artist.save();
  });

  await test.step('renamed again while the project is closed', async () => {
    await artist.menu('File', 'New');
    await put(model, crate({ material: 'Ash', lidName: 'Top', lidHeight: 1 }).glb());
    const { stdout } = await runCli(['inspect', project, '--json']);
    expect(JSON.parse(stdout)).toMatchObject({ materials: [{ name: 'Ash' }], warnings: [] });
    await artist.open(project);
    await expect.poll(greenPixels).toBeGreaterThan(500);
  });
});

test('a located picture and import settings are saved, and can be undone', async ({ artist }) => {
  await put(artist.path('game/Crate.gltf'), crate({ texture: 'C:\\art\\checks.png' }).text());
  const picture = await put(artist.path('elsewhere/found.png'), CHECKS);
  const page = await artist.open(
    await putProject(artist.path('game/Scene.diorama'), linking('Crate.gltf')),
  );
  const problems = page.getByRole('tabpanel', { name: 'Problems' });
  await artist.button('1 problem').click();
  await artist.button('Locate…').click();
  await artist.studio.chooseFile(picture);
  await expect(problems).toContainText('No problems');

  await artist.node('Crate').click();
  await artist.button('Import settings').click();
  await artist.select('Unit', 'Centimetres');
  await artist.save();
  expect((await artist.saved('game/Scene.diorama')).assets.source).toMatchObject({
    settings: { unit: 'cm' },
    located: { 'C:\\art\\checks.png': '../elsewhere/found.png' },
  });
  const cratePixels = async () =>
    countPixels(await artist.picture(), (r, g, b) => Math.min(r, g, b) > 110 && r === b);
  const small = async () => (await cratePixels()) < 2000;
  await expect.poll(small).toBe(true);
  await artist.undo();
  await expect.poll(small).toBe(false);
  await artist.undo();
  await expect(problems).toContainText('checks.png');
});
