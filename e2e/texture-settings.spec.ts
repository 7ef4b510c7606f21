import { readFile } from 'node:fs/promises';
import { paint, png } from '../electron/workers/import/testing/pictures.ts';
import { createMaterial, createNode } from '../shared/document/document.ts';
import { readPackage } from '../shared/formats/package/read.ts';
import { decodeLevel } from '../shared/formats/texture/texture.ts';
import { expect, test } from './studio/artist.ts';
import { put, putProject } from './studio/files.ts';
import { runCli } from './support/cli.ts';
import { countPixels } from './support/pictures.ts';

const plain = (side, color) => png(paint(side, side, () => [...color, 255]));

test("a picture's settings survive its being rewritten, and ship as they are shown", async ({
  artist,
}) => {
  const picture = await put(artist.path('wall.png'), plain(64, [212, 100, 30]));
  const project = await putProject(artist.path('Scene.diorama'), {
    assets: { wall: { kind: 'image', name: 'wall', path: 'wall.png' } },
    nodes: { box: createNode('shape', 'Box', { material: 'paint' }) },
    materials: { paint: createMaterial('Paint', { preset: 'unlit', 'slot0.texture': 'wall' }) },
  });
  const page = await artist.open(project);
  const expectShown = (color) =>
    expect
      .poll(async () =>
        countPixels(await artist.picture(), (...rgb) =>
          color.every((level, at) => rgb[at] === level),
        ),
      )
      .toBeGreaterThan(2000);
  await expectShown([214, 101, 33]);

  await page.getByRole('tab', { name: 'Assets' }).click();
  await page.getByRole('button', { name: /^wall/ }).click();
  await artist.select('Format', 'RGBA4: coarse, alpha');
  await expectShown([204, 102, 34]);
  await artist.select('Format', 'ETC1: packed colour');
  await artist.undo();
  await expectShown([204, 102, 34]);
  await artist.select('Format', 'ETC1: packed colour');
  await artist.inspector.getByRole('checkbox', { name: 'Mipmaps' }).click();
  await artist.save();
  expect((await artist.saved('Scene.diorama')).textures).toEqual({
    wall: { format: 'etc1', mipmaps: false },
  });

  await put(picture, plain(100, [37, 141, 222]));
  await artist.button('1 problem').click();
  await expect(page.getByRole('tabpanel', { name: 'Problems' })).toContainText(
    '100×100 to 128×128',
  );
  await expect(artist.status).toContainText(/^Saved/);
  const bytes = await artist.exportPackage('Menu.dpak');
  const [texture] = readPackage(bytes).textures;
  expect(texture).toMatchObject({ format: 'etc1', width: 128, levels: 1 });
  await expectShown([...decodeLevel(texture, 0).rgba.subarray(0, 3)]);

  await runCli(['export', project, '-o', artist.path('Command.dpak')]);
  expect(await readFile(artist.path('Command.dpak'))).toEqual(bytes);
});
