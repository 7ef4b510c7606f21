import { readFile } from 'node:fs/promises';
import { png } from '../electron/workers/import/testing/pictures.ts';
import { compass } from '../shared/compile/texture/testing/compass.ts';
import { createNode } from '../shared/document/document.ts';
import { readPackage } from '../shared/formats/package/read.ts';
import { expect, test } from './studio/artist.ts';
import { put, putProject } from './studio/files.ts';
import { runCli } from './support/cli.ts';
import { centreOf, countPixels } from './support/pictures.ts';

test('an artist aims a light, and gives the scene a sky and fog', async ({ artist }) => {
  await put(artist.path('dawn.png'), png(compass('cross', 16)));
  const project = await putProject(artist.path('Scene.diorama'), {
    assets: { dawn: { kind: 'image', name: 'dawn', path: 'dawn.png' } },
    nodes: {
      eye: createNode('camera', 'Eye', { position: [0, 0, 12], target: [0, 0, 0] }),
      box: createNode('shape', 'Box', { order: 1 }),
      spot: createNode('light', 'Spot', {
        type: 'spot',
        position: [-3, 3, 0],
        rotation: [-90, 0, 0],
        range: 6,
        order: 2,
      }),
    },
  });
  const page = await artist.open(project);
  const value = async (name) => Number(await artist.field(name).inputValue());
  const shade = async (name) => {
    await artist.button('Shading').click();
    await page.getByRole('menuitemcheckbox', { name, exact: true }).click();
  };
  const middle = () => expect.poll(async () => centreOf(await artist.picture()));

  await test.step('handles set its range, cone and aim, an undo step each', async () => {
    await artist.node('Spot').click();
    await page.keyboard.press('1');
    const unit = (await artist.canvas.boundingBox()).height / (2 * 12 * Math.tan(Math.PI / 9));
    const drag = async (handle, right, up) =>
      artist.drag(
        await artist.pointIn(artist.button(`${handle} handle`)),
        right * unit,
        -up * unit,
      );
    await drag('Range', 0, -0.5);
    expect(await value('Range')).toBeCloseTo(6.5, 1);
    // The angles' handles are 3 m from the light, and the aim's is 3.75 m.
    await drag('Falloff angle', 3 * Math.cos(Math.PI / 6) - 1.5, 0);
    expect(await value('Falloff angle')).toBeCloseTo(45, 0);
    await drag('Hotspot angle', -3, 0);
    expect(await value('Hotspot angle')).toBe(await value('Falloff angle'));
    await artist.undo();
    await expect(artist.field('Hotspot angle')).toHaveValue('20');
    await drag('Aim', 3.75, 0);
    expect([await value('Rotation X'), await value('Rotation Z')]).toEqual([
      -90,
      expect.closeTo(45, 0),
    ]);
    await expect(artist.inspector.getByRole('img', { name: /^Light by/ })).toHaveCount(2);
  });

  await test.step('a linked cross becomes the sky', async () => {
    await page.keyboard.press('Escape');
    await page.keyboard.press('O');
    await artist.select('Skybox', 'dawn');
    // The view faces -Z, which the picture gives as no blue.
    await expect
      .poll(async () =>
        countPixels(await artist.picture(), (r, g, b) => r > 60 && g > 60 && b < 20),
      )
      .toBeGreaterThan(20_000);
    await artist.button('Inspect the texture').click();
    await expect(artist.inspector).toContainText('6 faces of 16');
    await artist.select('Format', 'ETC1: packed colour');
    await expect(artist.inspector).toContainText('ETC1 · 960 B');
    await artist.node('Box').click();
    await page.keyboard.press('Escape');
  });

  await test.step('fog looks right when it is turned on, and says when it cannot', async () => {
    await artist.select('Fog', 'Even');
    await expect(artist.inspector.getByRole('img', { name: /^Fog/ })).toBeVisible();
    await expect(artist.status).not.toContainText('problem');
    await artist.node('Eye').click();
    await artist.type({ 'W scale': 0 });
    await page.keyboard.press('Escape');
    await artist.button('1 problem').click();
    await page
      .getByRole('tabpanel', { name: 'Problems' })
      .getByRole('button', { name: 'Spread depth evenly' })
      .click();
    await expect(artist.status).not.toContainText('problem');
    await artist.type({ 'Full at': 8 });
    await middle().toEqual([184, 196, 214]);
  });

  await test.step('shading views change the viewport, and nothing that ships', async () => {
    await artist.save();
    await shade('Fog');
    await middle().not.toEqual([184, 196, 214]);
    await shade('Normals');
    await middle().toEqual([expect.closeTo(128, -0.5), expect.closeTo(128, -0.5), 255]);
    await expect(artist.status).toContainText(/^Saved/);
    const bytes = await artist.exportPackage('Menu.dpak');
    expect(readPackage(bytes)).toMatchObject({
      settings: { skybox: 0, fog: 'linear' },
      textures: [{ cube: true, format: 'etc1' }],
    });
    await runCli(['export', project, '-o', artist.path('Command.dpak')]);
    expect(await readFile(artist.path('Command.dpak'))).toEqual(bytes);
  });
});
