import { readFile } from 'node:fs/promises';
import { createMaterial, createNode } from '../shared/document/document.ts';
import { describeList } from '../shared/formats/gpu/commands/describe-list.ts';
import { readPackage } from '../shared/formats/package/read.ts';
import { expect, test } from './studio/artist.ts';
import { putProject } from './studio/files.ts';
import { runCli } from './support/cli.ts';

test("a material's command list is shown, saved and exported", async ({ artist, studio }) => {
  const page = await artist.open(
    await putProject(artist.path('Game.diorama'), {
      materials: { paint: createMaterial('Paint', { preset: 'phong' }) },
      nodes: { box: createNode('shape', 'Box', { material: 'paint' }) },
    }),
  );
  const group = (name: string, within = page.locator('body')) =>
    within.getByRole('group', { name, exact: true });
  const section = group('Command list');
  const unfold = (name: string) => group(name, section).getByRole('button').first().click();
  const carried = section.getByRole('checkbox', { name: 'Command lists in packages' });

  await artist.node('Box').click();
  await page.getByRole('tab', { name: 'Advanced' }).click();
  await artist.button('Command list').click();
  await expect(section).toContainText('KB, 3 requests');
  await unfold('Tests and blending');
  await expect(group('Culling', section)).toHaveText('040Culling00000002dropsclockwise');
  await group('Lookup tables', section).getByRole('button').first().click();
  await expect(group('D0 table', section)).toHaveText('D0 table256 entries');
  await unfold('D0 table');
  await expect(group('D0 table', section).locator('code')).toHaveText(/^(\w{6} ){255}\w{6}$/);

  await artist.menu('Export', 'Command Lists in Packages');
  await expect(carried).toBeChecked();
  await artist.undo();
  await expect(carried).not.toBeChecked();
  await carried.click();
  await artist.save();
  expect((await artist.saved('Game.diorama')).scene.commandLists).toBe(true);

  await page
    .getByRole('radiogroup', { name: 'Sides' })
    .getByRole('radio', { name: 'Both' })
    .click();
  await expect(group('Culling', section)).toContainText('dropsnothing');

  await artist.button('Save command list…').click();
  await studio.chooseFile(artist.path('Paint.dcmd'));
  await expect(page.getByRole('status').filter({ hasText: 'Saved Paint.dcmd' })).toBeVisible();
  const { materials } = readPackage(await artist.exportPackage('Game.dpak'));
  const saved = await readFile(artist.path('Paint.dcmd'));
  expect(describeList(saved)).toEqual(describeList(materials[0].commands!));
  const { stdout } = await runCli(['inspect', artist.path('Paint.dcmd')]);
  expect(stdout).toContain('1C8 D0 table: 256 words from entry 0');
});
