import type { Locator } from '@playwright/test';
import { rm } from 'node:fs/promises';
import { plainPng } from '../electron/workers/import/testing/pictures.ts';
import { createMaterial, createNode } from '../shared/document/document.ts';
import { loadPackage } from '../shared/runtime/index.ts';
import { expect, test } from './studio/artist.ts';
import { crate, put, putProject } from './studio/files.ts';
import { centreOf } from './support/pictures.ts';

/** The textures that each node ships with, by the name of its material. */
function shipped(bytes: Uint8Array) {
  const { nodes, meshes, materials, textures } = loadPackage(bytes).data;
  const worn = nodes.flatMap(({ name, mesh }) =>
    (meshes[mesh]?.parts ?? []).map(({ material }) => {
      const bound = materials[material].textures.map(({ texture }) => textures[texture].name);
      return [name, [materials[material].name, ...bound]];
    }),
  );
  return Object.fromEntries(worn);
}

test('a material gets a look, is shared, and travels to another project', async ({ artist }) => {
  await put(artist.path('old/crate.glb'), crate().glb());
  const page = await artist.open(
    await putProject(artist.path('old/Old.diorama'), {
      assets: { crate: { kind: 'model', name: 'Crate', path: 'crate.glb' } },
      nodes: { model: createNode('model', 'Crate', { asset: 'crate' }) },
      materials: { red: createMaterial('Red', { preset: 'unlit', diffuse: '#ff0000' }) },
    }),
  );
  const group = (name: string) => page.getByRole('group', { name, exact: true });
  const tile = (shelf: string, name: string | RegExp) =>
    group(shelf).getByRole('button', { name, exact: true });
  const centre = async () => centreOf(await artist.picture());
  const pictureOn = (button: Locator) =>
    button.locator('canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  await artist.button('Overlays').click();
  await page.getByRole('tab', { name: 'Assets' }).click();
  await tile('Materials', 'Wood').click();
  await expect(artist.inspector).toContainText('Shared by 2 meshes');

  await test.step('a preset shows this material, seeds a texture, and takes it back', async () => {
    const unlit = tile('Presets', 'Unlit');
    await expect(unlit.locator('canvas')).toHaveAttribute('width');
    const white = await pictureOn(unlit);
    await artist.type({ Diffuse: '#2080ff' });
    await expect.poll(() => pictureOn(unlit)).not.toBe(white);

    await tile('Presets', 'Sphere-map metal').click();
    await expect(group('Texture 2')).toContainText(/Chrome.*Reflection.*Unit 1/);
    await tile('Presets', 'Toon').click();
    await expect(group('Texture 2')).toBeHidden();
    await expect(artist.field('Diffuse')).toHaveValue('#2080ff');

    const bands = await artist.pointIn(page.getByRole('slider', { name: 'Bands' }));
    await artist.drag(bands, 300, 0, () => expect(artist.field('Bands')).toHaveValue('6'));
    await page.keyboard.press('ArrowLeft');
    await expect(artist.field('Bands')).toHaveValue('5');
    await artist.undo();
    await artist.undo();
    await expect(artist.field('Bands')).toHaveValue('2');
  });

  await test.step('a dropped normal map finds its use, and keys follow a slot', async () => {
    const file = await put(artist.path('dents_normal.png'), plainPng([128, 128, 255, 255], 8));
    await artist.dropOn(page.getByRole('combobox', { name: 'Add texture' }), file);
    await expect(group('Texture 2')).toContainText(/dents_normal.*Normal map/);
    await group('Texture 2').getByRole('button', { expanded: false }).click();
    await artist.button('Key Offset').click();
    await artist.button('Move Texture 2 up').click();
    await expect(group('Texture 1')).toContainText('dents_normal');
    await expect(artist.button('Key Offset')).toHaveAttribute('aria-pressed', 'true');

    await tile('Textures', /^dents/).dragTo(page.getByRole('combobox', { name: 'Add texture' }));
    await expect(group('Texture 3')).toContainText(/Left out.*one normal or tangent map/);
    await artist.button('Remove Texture 3').click();
  });

  await test.step('it is made unique, and another is dragged onto a mesh', async () => {
    await artist.button('Select Meshes with Material').click();
    await artist.node('Lid').click();
    await artist.button('Make unique').click();
    await expect(artist.field('Material name')).toHaveValue('Wood 2');
    await tile('Materials', 'Red').dragTo(artist.canvas);
    await expect.poll(centre).toEqual([255, 0, 0]);
    await artist.undo();
    await tile('Materials', 'Red').dragTo(artist.node('Base'));
  });

  await artist.menu('File', 'Save Material to Library');
  await expect(group('Library').getByRole('button')).toHaveText(['Wood 2']);
  await artist.save();
  await artist.open(artist.path('old/Old.diorama'));
  const before = shipped(await artist.exportPackage('old.dpak'));
  expect(before).toEqual({ Base: ['Red'], Lid: ['Wood 2', 'dents_normal', expect.any(String)] });

  await artist.menu('File', 'New');
  await expect(artist.node('Crate')).toBeHidden();
  await rm(artist.path('old'), { recursive: true });
  await artist.menu('Add', 'Shape', 'Box');
  await artist.palette('Add Saved Material Wood 2');
  await expect(artist.field('Material name')).toHaveValue('Wood 2');
  expect(shipped(await artist.exportPackage('new.dpak'))).toEqual({ Box: before.Lid });
});
