import { createNode } from '../shared/document/document.ts';
import { expect, test } from './studio/artist.ts';
import { putProject } from './studio/files.ts';
import { differingPixels } from './support/pictures.ts';

test.beforeEach(async ({ artist }) => {
  const nodes = {
    torch: createNode('effect', 'Torch'),
    flame: createNode('emitter', 'Flame', { parent: 'torch', rate: 60, life: [1, 1], radius: 0.5 }),
    eye: createNode('camera', 'Eye', { position: [0, 1, 6], target: [0, 1, 0], order: 1 }),
  };
  await artist.open(await putProject(artist.path('Torch.diorama'), { nodes }));
  await artist.type({ Frame: 40 });
  await artist.button('Expand Torch').click();
  await artist.node('Flame').click();
});

test('a curve and a gradient are edited by dragging, at the same frame, and both undo', async ({
  artist,
}) => {
  const { page } = artist;
  const key = (name) => page.getByRole('slider', { name, exact: true });
  const flame = async () => (
    await artist.save(),
    (await artist.saved('Torch.diorama')).nodes.flame
  );
  await artist.button('Overlays').click();
  const [before, start] = [await artist.picture(), await flame()];

  await artist.drag(await artist.pointIn(key('Size over life key 3')), 0, -200, async () => {
    expect(differingPixels(await artist.picture(), before), 'during the drag').toBeGreaterThan(500);
  });
  const resized = await artist.picture();
  await artist.drag(await artist.pointIn(key('Colour over life key 2')), -80, 0);
  expect(differingPixels(await artist.picture(), resized)).toBeGreaterThan(500);
  await expect(artist.field('Frame')).toHaveValue('40');

  const edited = await flame();
  expect(edited.sizeOverLife[2]).toEqual({ time: expect.closeTo(1, 1), value: 1 });
  expect(edited.colorOverLife[1]).toEqual({ time: expect.closeTo(0.11, 1), color: '#ff9a3c' });

  await artist.undo();
  expect(differingPixels(await artist.picture(), resized)).toBe(0);
  await artist.undo();
  expect(differingPixels(await artist.picture(), before)).toBe(0);
  expect(await flame()).toEqual(start);

  await artist.button('Alpha over life presets').click();
  await artist.button('Fall').click();
  const track = await artist.pointIn(
    page.getByRole('group', { name: 'Alpha over life' }),
    0.5,
    0.2,
  );
  await page.mouse.click(track.x, track.y);
  await key('Alpha over life key 1').dblclick();
  expect((await flame()).alphaOverLife.map(({ time }) => time)).toEqual([
    expect.closeTo(0.5, 1),
    1,
  ]);
});

test('handles, children, solo and the playback bar', async ({ artist }) => {
  const { page } = artist;
  const bar = page.getByRole('toolbar', { name: 'Effect playback' });
  const pixelsPerUnit =
    (await artist.canvas.boundingBox()).height / (2 * 6 * Math.tan(Math.PI / 9));
  await artist.drag(await artist.pointIn(artist.button('Radius handle')), pixelsPerUnit, 25);
  expect(Number(await artist.field('Radius').inputValue())).toBeCloseTo(1.5, 1);
  await expect(bar).toContainText('60 live');

  // Half a life after stopping, half are left, and an edit does not start it again.
  await bar.getByRole('button', { name: 'Stop Emitting' }).click();
  await artist.type({ Frame: 70, Angle: 30 });
  await expect(bar).toContainText('30 live');
  await page.keyboard.press('Shift+Space');
  await expect(bar).toContainText('60 live');

  await artist.choose('Once');
  await bar.getByRole('slider', { name: 'Scrub' }).press('PageUp');
  await expect(bar).toContainText('10 live');

  await artist.button('Add child').click();
  await artist.type({ 'Count to': 4, Frame: 65 });
  await expect(bar).toContainText('75 live');
  await artist.button('Solo Child').click();
  await expect(artist.button('1 problem')).toBeVisible();

  // The one-shot runs out and starts again, dropped frames or not.
  await bar.getByRole('button', { name: 'Simulate Dropped Frames' }).click();
  await artist.type({ Frame: 500 });
  await page.keyboard.press('Space');
  await expect(artist.field('Frame')).toHaveValue(/^[1-9]\d$/);
});
