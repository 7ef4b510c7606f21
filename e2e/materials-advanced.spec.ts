import { createDocument, createMaterial, createNode } from '../shared/document/document.ts';
import { entryValue } from '../shared/formats/gpu/tables.ts';
import { readPackage } from '../shared/formats/package/read.ts';
import { expect, test } from './studio/artist.ts';
import { putProject } from './studio/files.ts';
import { centreOf, differingPixels } from './support/pictures.ts';

test('stages and tables are taken over, edited, undone, saved and exported', async ({ artist }) => {
  // The ball faces a white light head-on, so its middle is diffuse + specular × D0(1).
  const clay = createMaterial('Clay', { diffuse: '#602010', specular: '#000080', shininess: 2 });
  const nodes = {
    ball: createNode('shape', 'Ball', { shape: 'sphere', segments: 48, material: 'clay' }),
    sun: createNode('light', 'Sun', { type: 'directional', position: [0, 9, 0], order: 1 }),
    eye: createNode('camera', 'Eye', { position: [0, 0, 3], target: [0, 0, 0], order: 2 }),
  };
  const scene = { ...createDocument().scene, ambient: '#000000' };
  const page = await artist.open(
    await putProject(artist.path('Clay.diorama'), { scene, nodes, materials: { clay } }),
  );
  const group = (name, within = artist.inspector) =>
    within.getByRole('group', { name, exact: true });
  const choose = async (within, name, option) => {
    await within.getByRole('combobox', { name, exact: true }).click();
    await page.getByRole('option', { name: option, exact: true }).click();
  };
  const near = (rgb) => rgb.map((value) => expect.closeTo(value, -0.7));
  const expectMiddle = (rgb, of = artist.canvas) =>
    expect.poll(async () => centreOf(await artist.picture(of))).toEqual(near(rgb));
  const [stage, table] = [group('Stage 1'), group('Highlight (D0)')];

  await artist.button('Overlays').click();
  await artist.node('Ball').click();
  await page.getByRole('tab', { name: 'Advanced' }).click();
  await expect(group('Stage 0')).toContainText('Light + Highlight');
  await expectMiddle([0x60, 0x20, 0x90]);
  const before = await artist.picture();

  await test.step('a stage', async () => {
    await stage.getByRole('button', { name: 'Passes it on' }).press('Enter');
    await choose(group('Colour', stage), 'Function', 'A + B');
    await choose(group('Colour', stage), 'B', 'Constant');
    await choose(group('Alpha', stage), 'A', 'Constant');
    await artist.type({ Colour: '#004000' });
    await expect(stage).toContainText('Previous + Constant');
    await expectMiddle([0x60, 0x60, 0x90]);
  });

  await test.step('its picture follows a number, with no new program', async () => {
    const alpha = stage.getByRole('img', { name: 'Alpha after stage 1' });
    const earlier = page.getByRole('img', { name: 'Alpha after stage 0' });
    await expectMiddle([255, 255, 255], earlier);
    await expectMiddle([255, 255, 255], alpha);
    await page.evaluate(() => {
      const { prototype } = WebGL2RenderingContext;
      const link = prototype.linkProgram;
      prototype.linkProgram = function (program) {
        document.body.dataset.linked = 'true';
        link.call(this, program);
      };
    });
    await artist.field('Alpha', stage).fill('0.4');
    await page.keyboard.press('Enter');
    await expectMiddle([102, 102, 102], alpha);
    await expectMiddle([255, 255, 255], earlier);
    expect(await page.locator('body').getAttribute('data-linked')).toBeNull();
  });

  await test.step('a table', async () => {
    await table.getByRole('button', { name: 'Highlight (D0)' }).click();
    await choose(table, 'Shape', 'Curve');
    await expectMiddle([0x60, 0x60, 0x90]);
    const top = table.getByRole('slider').last();
    await artist.drag(await artist.pointIn(top), 10, 150);
    await expect(top).toHaveAttribute('aria-valuetext', '0.00 at 1.00');
    await artist.button('Curve presets').click();
    await artist.button('Fall').click();
    await expectMiddle([0x60, 0x60, 0x10]);
  });

  await artist.save();
  expect((await artist.saved('Clay.diorama')).materials.clay).toMatchObject({
    ownStages: true,
    ownLighting: true,
    'stage1.color': '#004000',
    'd0.shape': 'curve',
  });
  const { materials, tables } = readPackage(await artist.exportPackage('Clay.dpak'));
  const [{ stages, lighting }] = materials;
  expect(stages[1]).toMatchObject({ color: { function: 'add' }, constant: [0, 64, 0, 102] });
  expect(entryValue(tables[lighting.lookups[0].table].words[64])).toBeCloseTo(0.75, 3);

  await artist.button('Back to Blinn').first().click();
  await expectMiddle([0x60, 0x20, 0x10]);
  // One step for each edit, with none of its own for taking over.
  for (let step = 0; step < 9; step++) await artist.undo();
  await expect(artist.button('Back to Blinn')).toHaveCount(0);
  expect(differingPixels(await artist.picture(), before)).toBe(0);
});
