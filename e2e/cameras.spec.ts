import { createNode } from '../shared/document/document.ts';
import { expect, test, type Artist } from './studio/artist.ts';
import { putProject } from './studio/files.ts';

/** Eye stands at +X and faces the origin, so the view, from Overview on +Z, sees it side on. */
test.beforeEach(async ({ artist }) => {
  const nodes = {
    overview: createNode('camera', 'Overview', { position: [0, 0, 12], target: [0, 0, 0] }),
    eye: createNode('camera', 'Eye', {
      position: [3, 0, 0],
      target: [-1, 0, 0],
      near: 1,
      far: 6,
      depthLevel: 2,
      order: 1,
    }),
    box: createNode('shape', 'Box', { position: [-2, -2, 0], order: 2 }),
  };
  await artist.open(await putProject(artist.path('Shot.diorama'), { nodes }));
  await artist.node('Eye').click();
});

const valueOf = async (artist: Artist, name: string) =>
  Number(await artist.field(name).inputValue());

test('handles, side views and clicks in the viewport set a camera up', async ({ artist }) => {
  const { page } = artist;
  const value = (name) => valueOf(artist, name);
  await page.keyboard.press('1');
  const unit = (await artist.canvas.boundingBox()).height / (2 * 12 * Math.tan(Math.PI / 9));
  const centre = await artist.pointIn(artist.canvas);
  const drag = async (handle, right, up) =>
    artist.drag(await artist.pointIn(artist.button(`${handle} handle`)), right * unit, -up * unit);

  await drag('Field of view', 0, 2 - 4 * Math.tan(Math.PI / 9));
  expect(await value('Field of view')).toBeCloseTo(53.1, 0);
  await drag('Near', 0.5, 0.25);
  expect(await value('Near')).toBeCloseTo(0.5, 1);
  await drag('Screen plane', -1, 0);
  expect(await value('Depth level')).toBeCloseTo(3, 1);
  await drag('Target', 0, 1);
  expect(await value('Target Y')).toBeCloseTo(1, 1);

  // The gizmo moves the camera alone.
  await artist.drag({ x: centre.x + 3 * unit + 55, y: centre.y }, unit, 0);
  expect([await value('Position X'), await value('Target X')]).toEqual([
    expect.closeTo(4, 1),
    expect.closeTo(-1, 1),
  ]);

  const box = [centre.x - 2 * unit, centre.y + 2 * unit] as const;
  await artist.button('Aim at…').click();
  await page.mouse.click(...box);
  expect([await value('Target X'), await value('Target Y')]).toEqual([-2, -2]);
  await artist.button('Pick screen plane').click();
  await page.mouse.click(...box);
  expect(await value('Depth level')).toBeCloseTo(Math.hypot(6, 2), 1);

  for (let step = 0; step < 7; step++) await artist.undo();
  await expect(artist.status).toContainText('Saved');
});

test('piloting moves the camera, and the inspector converts and explains', async ({ artist }) => {
  const { page } = artist;
  const value = (name) => valueOf(artist, name);
  await artist.type({ Twist: 10 });
  await artist.button('Pilot').click();
  await artist.drag(await artist.pointIn(artist.canvas), Math.PI / 2 / 0.007, 0);
  const place = async () => [
    await value('Position X'),
    await value('Position Z'),
    await value('Twist'),
  ];
  expect(await place()).toEqual([expect.closeTo(-1, 1), expect.closeTo(4, 1), 10]);
  await page.mouse.wheel(0, 200);
  await expect.poll(() => value('Position Z')).toBeGreaterThan(5);
  await artist.undo();
  await artist.undo();
  expect(await place()).toEqual([3, 0, 10]);

  await artist.select('Aspect from', 'Bottom screen, 320×240');
  await artist.type({ 'Focal length': 18 });
  expect([await value('Horizontal'), await value('Field of view')]).toEqual([90, 73.74]);
  await artist.button('Spread depth evenly').click();
  expect(await value('W scale')).toBe(1);

  await artist.choose('Realistic');
  await expect(page.getByRole('note')).toContainText('limit');
  await artist.button('Fit to limit').click();
  await expect(page.getByRole('note')).toHaveCount(0);
  await artist.choose('Orthographic');
  await expect(page.getByRole('note')).toContainText('both eyes get the same picture');
});
