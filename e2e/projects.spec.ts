import { readdir, readFile, rename } from 'node:fs/promises';
import { projectFromModel } from '../shared/document/from-model.ts';
import { expect, test } from './studio/artist.ts';
import { CHECKS, crate, put, putProject } from './studio/files.ts';

const linking = (path) => projectFromModel({ kind: 'model', name: 'Crate', path });

test('a linked model keeps its edits through a re-export and a move', async ({ artist }) => {
  const model = await put(artist.path('art/Crate.glb'), crate().glb());
  const project = await putProject(artist.path('game/Scene.diorama'));
  await artist.open(project);
  await artist.menu('File', 'Import…');
  await artist.studio.chooseFile(model);
  await artist.button('Expand Crate').click();
  await artist.button('Expand Base').click();
  await artist.node('Lid').click();
  await artist.type({ Diffuse: '#ff8800', 'Scale X': 2 });
  await artist.save();

  const { assets, edits } = await artist.saved('game/Scene.diorama');
  expect(Object.values(assets)).toEqual([
    { kind: 'model', name: 'Crate', path: '../art/Crate.glb' },
  ]);
  expect(Object.values(edits)).toEqual(
    expect.arrayContaining([{ diffuse: '#ff8800' }, { scale: [2, 0.2, 1.2] }]),
  );

  await put(model, crate({ lidHeight: 1.5 }).glb());
  await artist.menu('File', 'Reload Linked Files');
  await expect(artist.field('Position Y')).toHaveValue('1.5');
  await expect(artist.field('Scale X')).toHaveValue('2');

  await rename(model, artist.path('art/Moved.glb'));
  const page = await artist.open(project);
  await artist.button('1 problem').click();
  await expect(page.getByRole('tabpanel', { name: 'Problems' })).toContainText(
    'Crate.glb: there is no such file',
  );
  await artist.button('Locate…').click();
  await artist.studio.chooseFile(artist.path('art/Moved.glb'));
  await artist.node('Crate').click();
  await expect(artist.field('Diffuse')).toHaveValue('#ff8800');
});

test('bad files give the file and the cause, and change nothing', async ({ artist }) => {
  const page = await artist.open(await putProject(artist.path('game/Scene.diorama')));
  const expectError = async (message) => {
    await expect(page.getByRole('alert').filter({ hasText: message })).toBeVisible();
    await artist.button('Dismiss').click();
  };
  await artist.drop(await put(artist.path('Cut.glb'), crate().glb().subarray(0, 900)));
  await expectError(/Cut\.glb: it is truncated/);
  await artist.drop(await put(artist.path('Notes.glb'), 'not a model'));
  await expectError(/Notes\.glb: it is not/);
  await artist.drop(await put(artist.path('Empty.dpak'), 'not a package'));
  await expectError(/Empty\.dpak: it is not/);
  await artist.menu('File', 'Import…');
  await artist.studio.chooseFile(artist.path('Gone.glb'));
  await expectError('Gone.glb: there is no such file');
  await artist.menu('File', 'Open…');
  await artist.studio.chooseFile(
    await put(artist.path('Half.diorama'), '{"format": "diorama", "ver'),
  );
  await expectError('Half.diorama: it is cut off');

  await expect(page).toHaveTitle('Scene – Diorama');
  await expect(page.getByRole('treeitem')).toHaveCount(0);
  expect(await readdir(artist.path('game'))).toEqual(['Scene.diorama']);
});

test('asks before leaving unsaved work, and remembers recent files and the theme', async ({
  artist,
}) => {
  let page = await artist.open(await putProject(artist.path('First.diorama')));
  await artist.menu('Add', 'Empty');
  await expect(page).toHaveTitle('First • – Diorama');

  await artist.menu('File', 'New');
  await artist.button('Cancel').click();
  await expect(artist.node('Empty')).toBeVisible();
  await artist.menu('File', 'New');
  await artist.button('Save').click();
  await expect(page).toHaveTitle('Untitled – Diorama');

  await artist.menu('Add', 'Camera');
  await artist.menu('File', 'Open Recent', 'First.diorama');
  await artist.button('Don’t save').click();
  await expect(page.getByRole('treeitem')).toHaveText(['Empty']);

  await artist.menu('View', 'Light Theme');
  await artist.menu('File', 'Save As…');
  await artist.studio.chooseFile(artist.path('Second.diorama'));
  await expect(page).toHaveTitle('Second – Diorama');
  page = await artist.open();
  await expect(page).toHaveTitle('Second – Diorama');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
});

test.describe('in a browser window', () => {
  test.beforeEach(({ studio }) =>
    test.skip(studio.host !== 'browser', 'Electron uses native dialogs.'),
  );

  test('a dropped folder is copied, and a file is replaced or closed only after a question', async ({
    artist,
  }) => {
    const page = await artist.open(await putProject(artist.path('game/Scene.diorama')));
    await put(artist.path('pack/maps/checks.png'), CHECKS);
    await put(artist.path('pack/Crate.gltf'), crate({ texture: 'maps/checks.png' }).text());
    await artist.drop(artist.path('pack'));
    await expect(page.getByRole('group', { name: 'Texture 1' })).toContainText('checks');
    const copied = await readdir(artist.path('game/assets'), { recursive: true });
    expect(copied.filter((name) => /\.(gltf|png)$/.test(name))).toHaveLength(2);

    const taken = await put(artist.path('game/Old.dpak'), 'precious');
    await artist.menu('Export', 'Package…');
    await page.getByRole('option', { name: 'Old.dpak' }).dblclick();
    await page.getByRole('alertdialog').getByRole('button', { name: 'Cancel' }).click();
    await page.keyboard.press('Escape');
    expect(await readFile(taken, 'utf8')).toBe('precious');

    const asked = page.waitForEvent('dialog');
    await page.close({ runBeforeUnload: true });
    expect((await asked).type()).toBe('beforeunload');
    await (await asked).accept();
    await page.waitForEvent('close');
  });

  test('a file outside the project’s folder loads only once the artist agrees', async ({
    artist,
  }) => {
    await put(artist.path('elsewhere/Crate.glb'), crate().glb());
    const page = await artist.open(
      await putProject(artist.path('game/Scene.diorama'), linking('../elsewhere/Crate.glb')),
    );
    await artist.button('1 problem').click();
    await expect(artist.status).toContainText(/\D0 triangles/);
    await artist.button('Allow…').click();
    await expect(page.getByRole('alertdialog')).toContainText('Crate.glb');
    await page
      .getByRole('alertdialog')
      .getByRole('button', { name: /^Allow/ })
      .click();
    await expect(artist.status).toContainText('24 triangles');
  });
});
