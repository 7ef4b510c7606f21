import { createMaterial, createNode } from '../shared/document/document.ts';
import { expect, test, type Artist } from './studio/artist.ts';
import { put, putProject } from './studio/files.ts';
import { runCli } from './support/index.ts';
import { countPixels, differingPixels, readPng } from './support/pictures.ts';

const camera = (name, order, position) =>
  createNode('camera', name, { order, position, target: [0, 0, 0] });

const SCENE = {
  nodes: {
    box: createNode('shape', 'Box', { material: 'paint' }),
    ball: createNode('shape', 'Ball', { order: 1, shape: 'sphere', position: [-2, 0, -2] }),
    wide: camera('Wide', 2, [0, 2, 9]),
    side: camera('Side', 3, [8, 3, 1]),
  },
  materials: { paint: createMaterial('Paint', { diffuse: '#20e040', preset: 'unlit' }) },
};

const rowOf = ({ page }: Artist, name: string) => page.getByRole('row', { name, exact: true });

/** Such as "0, 60 selected". */
const expectKeys = (artist: Artist, row: string, keys: string) =>
  expect(rowOf(artist, row).getByRole('gridcell')).toHaveAccessibleName(keys);

/** Reads the scale off the ruler's numbers. */
async function scaleOf(artist: Artist) {
  const ruler = artist.page.getByRole('slider', { name: 'Playhead' });
  const zero = await artist.pointIn(ruler.getByText('0', { exact: true }));
  const perFrame = ((await artist.pointIn(ruler.getByText('60', { exact: true }))).x - zero.x) / 60;
  const at = async (frame: number, row?: string) => ({
    x: zero.x + frame * perFrame,
    y: row ? (await artist.pointIn(rowOf(artist, row))).y : zero.y,
  });
  return { perFrame, at };
}

test('keys, curves and cuts are edited, undone, saved and shipped', async ({ artist }) => {
  const page = await artist.open(await putProject(artist.path('Shot.diorama'), SCENE));
  const { keyboard, mouse } = page;
  const valueOf = async (name: string) => Number(await artist.field(name).inputValue());
  await expect(page.getByText('Nothing has keys yet')).toBeVisible();
  await artist.type({ 'Animation length': 120, 'Timeline frame': 0 });
  const { perFrame, at } = await scaleOf(artist);
  const click = async (frame: number, row?: string) => {
    const { x, y } = await at(frame, row);
    await mouse.click(x, y);
  };

  await test.step('key by the button, and by auto-key with the gizmo', async () => {
    await artist.node('Box').click();
    await artist.button('Key Scale').click();
    await click(60);
    await artist.button('Auto-key').click();
    await expect(page.getByText('Auto-key: changes set keys')).toBeVisible();
    await artist.drag(await artist.pointIn(artist.canvas, 0.56), 120, 0);
    await artist.button('Auto-key').click();
    await expectKeys(artist, 'Box Scale', '0');
    await expectKeys(artist, 'Box Position', '0, 60');
  });
  const reach = await valueOf('Position X');
  expect(reach).toBeGreaterThan(0.5);

  await test.step('move, cancel, undo and duplicate', async () => {
    await artist.drag(await at(60, 'Box Position'), 20 * perFrame, 0, () =>
      keyboard.press('Escape'),
    );
    await expectKeys(artist, 'Box Position', '0, 60 selected');
    await artist.drag(await at(60, 'Box Position'), -20 * perFrame, 0);
    await expectKeys(artist, 'Box Position', '0, 40 selected');
    await artist.undo();
    await expectKeys(artist, 'Box Position', '0, 60 selected');
    await keyboard.down('Alt');
    await artist.drag(await at(0, 'Box'), 120 * perFrame, 0);
    await keyboard.up('Alt');
    await expectKeys(artist, 'Box Scale', '0, 120 selected');
  });

  await test.step('Delete takes keys, and never the node', async () => {
    await artist.drag(await at(100, 'Box Scale'), -102 * perFrame, 3);
    await keyboard.press('Delete');
    await keyboard.press('Delete');
    await expectKeys(artist, 'Box Scale', '120');
    await expect(artist.node('Box')).toBeVisible();
  });

  await test.step('paste onto another node, at the playhead', async () => {
    await rowOf(artist, 'Box Position').getByText('Position').click();
    await keyboard.press('ControlOrMeta+C');
    await click(10);
    await artist.node('Ball').click();
    await keyboard.press('ControlOrMeta+V');
    await expectKeys(artist, 'Ball Position', '10 selected, 70 selected, 130 selected');
    await artist.choose('Curves');
    const channels = page.getByRole('list', { name: 'Channels' });
    await expect(channels.getByRole('heading')).toHaveText(['Ball']);
    await artist.undo();
    await expect(channels.getByRole('heading')).toHaveText(['Box']);
    await artist.choose('Dope sheet');
    await artist.node('Box').click();
  });

  await test.step('bake and reduce', async () => {
    const { x, y } = await at(60, 'Box Position');
    await mouse.click(x, y, { button: 'right' });
    await page.getByRole('menuitem', { name: 'Bake' }).click();
    await expectKeys(artist, 'Box Position', '121 keys');
    await artist.menu('Animate', 'Selected Keys', 'Reduce…');
    await artist.type({ 'Distances and other numbers': reach / 3 });
    await artist.button('Reduce').click();
    await expectKeys(artist, 'Box Position', '0 selected, 60 selected, 120 selected');
    await artist.undo();
    await artist.undo();
  });

  await test.step('drag a key and its tangent on a curve', async () => {
    await click(60, 'Box Position');
    await artist.choose('Curves');
    const tangent = artist.button('X out tangent at frame 60');
    const { y } = await artist.pointIn(tangent);
    await artist.drag({ x: (await at(60)).x, y }, 0, 12);
    expect(await valueOf('Key value X')).toBeLessThan(reach * 0.95);
    await click(80);
    const level = await valueOf('Position X');
    await artist.drag(await artist.pointIn(tangent), 0, -10);
    expect(await valueOf('Position X')).toBeGreaterThan(level);
    await artist.choose('Dope sheet');
  });

  await test.step('the motion path’s point sets its own key', async () => {
    await artist.drag(await artist.pointIn(artist.button('Position at frame 120 handle')), -60, 0);
    await click(120, 'Box Position');
    expect(await valueOf('Key value X')).toBeLessThan(-0.3);
    await expectKeys(artist, 'Box Position', '0, 60, 120 selected');
  });

  await test.step('cut to a camera, and pilot it with auto-key', async () => {
    await artist.button('Cut to camera').click();
    await page.getByRole('menuitem', { name: 'Side' }).click();
    await artist.drag(await at(100, 'Camera cuts'), -30 * perFrame, 0);
    await expectKeys(artist, 'Camera cuts', '0, 50 selected');
    await artist.menu('View', 'Cameras', 'Follow Camera Cuts');
    await expect(artist.button('Viewpoint')).toHaveText('Side');
    await keyboard.press('a');
    await keyboard.press('v');
    await artist.drag(await artist.pointIn(artist.canvas, 0.2, 0.2), 30, 0);
    await keyboard.press('a');
    await expectKeys(artist, 'Side Position', '0, 80');
    await artist.menu('View', 'Cameras', 'Follow Camera Cuts');
    await click(49);
    await expect(artist.button('Viewpoint')).toHaveText('Wide');
  });

  await artist.save();
  await artist.exportPackage('Shot.dpak');
  await artist.button('Overlays').click();
  const pictures = [];
  for (const frame of [25, 75]) {
    await artist.type({ 'Timeline frame': frame });
    const seen = await artist.picture();
    const output = artist.path(`${frame}.png`);
    const options = ['--frame', String(frame), '--size', `${seen.width}x${seen.height}`];
    await runCli(['render', artist.path('Shot.dpak'), '-o', output, ...options]);
    expect(countPixels(seen, (r, g, b) => g > 2 * r && g > 2 * b)).toBeGreaterThan(500);
    expect(differingPixels(await readPng(output), seen), `frame ${frame}`).toBe(0);
    pictures.push(seen);
  }
  expect(differingPixels(pictures[0], pictures[1])).toBeGreaterThan(500);

  await artist.open();
  await expectKeys(artist, 'Box Position', '0, 60, 120');
});

test('a layout from before the timeline is kept, and gains it', async ({ artist }) => {
  const leaf = (size, ...views) => ({ type: 'leaf', size, data: { id: views[0], views } });
  const groups = [
    leaf(340, 'inspector'),
    leaf(700, 'viewport'),
    leaf(400, 'outliner', 'assets', 'effects', 'problems'),
  ];
  const panels = groups
    .flatMap(({ data }) => data.views)
    .map((id) => [id, { id, contentComponent: id, title: id }]);
  const root = { type: 'branch', size: 840, data: groups };
  const grid = { root, width: 1440, height: 840, orientation: 'HORIZONTAL' };
  const layout = JSON.stringify({ grid, panels: Object.fromEntries(panels) });
  await put(`${artist.studio.home}/settings.json`, JSON.stringify({ theme: 'dark', layout }));

  const page = await artist.open(await putProject(artist.path('Shot.diorama'), SCENE));
  const tab = (name: string) => page.getByRole('tab', { name });
  await tab('Timeline').click();
  await expect(rowOf(artist, 'Camera cuts')).toBeVisible();
  expect((await artist.pointIn(tab('inspector'))).x).toBeLessThan(200);
});
