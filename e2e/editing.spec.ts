import { createMaterial, createNode } from '../shared/document/document.ts';
import { expect, test } from './studio/artist.ts';
import { CHECKS, put, putProject } from './studio/files.ts';
import { centreOf, countPixels } from './support/pictures.ts';

const box = (name, x, order) =>
  createNode('shape', name, { position: [x, 0, 0], order, material: 'paint' });

/** Three boxes in a row, with the view on the middle one, straight from the front. */
test.beforeEach(async ({ artist }) => {
  const nodes = {
    left: box('Left', -2, 0),
    middle: box('Middle', 0, 1),
    right: box('Right', 2, 2),
    eye: createNode('camera', 'Eye', { position: [0, 0, 8], target: [0, 0, 0], order: 3 }),
  };
  const materials = { paint: createMaterial('Paint', { preset: 'unlit', diffuse: '#3060c0' }) };
  await artist.open(await putProject(artist.path('Row.diorama'), { nodes, materials }));
});

test('picks, moves, turns and scales in the viewport, one undo step a drag', async ({ artist }) => {
  const { page } = artist;
  const selected = page.getByRole('treeitem', { selected: true });
  const centre = await artist.pointIn(artist.canvas);
  const beside = (dx, dy = 0) => ({ x: centre.x + dx, y: centre.y + dy });
  const pixelsPerUnit =
    (await artist.canvas.boundingBox()).height / (2 * 8 * Math.tan(Math.PI / 9));
  const value = async (name) => Number(await artist.field(name).inputValue());

  await page.mouse.click(centre.x, centre.y);
  await expect(selected).toHaveText('Middle');

  await artist.drag(beside(55), 100, 30);
  expect(await value('Position X')).toBeCloseTo(100 / pixelsPerUnit, 1);
  expect(await value('Position Y')).toBe(0);
  await artist.undo();
  await expect(artist.status).toContainText('Saved');

  await artist.drag(beside(55), 100, 0, async () => {
    await expect(artist.field('Position X')).not.toHaveValue('0');
    await page.keyboard.press('Escape');
  });
  await expect(artist.field('Position X')).toHaveValue('0');

  await page.keyboard.press('s');
  await artist.drag(beside(55), 83, 0);
  expect((await value('Position X')) % 0.25).toBe(0);
  await artist.undo();

  await page.keyboard.press('r');
  await artist.drag(beside(55), 55, 0);
  expect([await value('Scale X'), await value('Scale Y')]).toEqual([2, 1]);
  await artist.undo();

  await page.keyboard.press('e');
  await artist.drag(beside(-52, -52), 40, -20);
  expect(await value('Rotation Z')).toBeLessThanOrEqual(-15);
  await artist.undo();

  await page.keyboard.press('Escape');
  await page.keyboard.down('Shift');
  await artist.drag(beside(-3 * pixelsPerUnit, -120), 4 * pixelsPerUnit, 240);
  await page.keyboard.up('Shift');
  await expect(selected).toHaveText(['Left', 'Middle']);

  await page.keyboard.press('l');
  await page.mouse.click(centre.x, centre.y);
  await expect(selected).toHaveCount(0);
});

test('number fields scrub, calculate, step, reset and edit several nodes', async ({ artist }) => {
  const { page } = artist;
  const [x, y] = [artist.field('Position X'), artist.field('Position Y')];
  await artist.node('Left').click();

  await artist.drag(await artist.pointIn(y), 50, 0);
  await expect(y).toHaveValue('1');
  await artist.drag(await artist.pointIn(y), 50, 0, () => page.keyboard.press('Escape'));
  await expect(y).toHaveValue('1');
  await artist.undo();
  await expect(artist.status).toContainText('Saved');

  await artist.type({ 'Position Y': 'two' });
  await expect(y).toHaveAttribute('aria-invalid', 'true');
  await artist.type({ 'Position Y': '360/7' });
  await y.press('ArrowUp');
  await expect(y).toHaveValue('51.53');
  await artist.button('Reset Position').click();
  await expect(y).toHaveValue('0');

  await artist.node('Right').click({ modifiers: ['ControlOrMeta'] });
  await expect(x).toHaveValue('');
  await y.fill('3');
  await artist.save();
  const { nodes } = await artist.saved('Row.diorama');
  expect([nodes.left.position, nodes.right.position]).toEqual([
    [0, 3, 0],
    [2, 3, 0],
  ]);
});

test('material edits show in the viewport and undo', async ({ artist }) => {
  const { page } = artist;
  const shown = async () => centreOf(await artist.picture());
  await artist.button('Overlays').click();
  await page.getByRole('tab', { name: 'Assets' }).click();
  await page
    .getByRole('tabpanel', { name: 'Assets' })
    .getByRole('button', { name: 'Paint' })
    .click();
  expect(await shown()).toEqual([0x30, 0x60, 0xc0]);

  await artist.button('Pick Diffuse').click();
  await artist.drag(await artist.pointIn(page.getByRole('slider', { name: 'Color' })), -300, -300);
  await page.keyboard.press('Escape');
  expect(await shown()).toEqual([255, 255, 255]);

  await artist.type({ Alpha: 0.5 });
  const overBackground = [0x2b, 0x30, 0x40].map((channel) =>
    expect.closeTo((channel + 255) / 2, -0.5),
  );
  expect(await shown()).toEqual(overBackground);
  await artist.undo();

  await artist.button('Import a picture').click();
  await artist.studio.chooseFile(await put(artist.path('checks.png'), CHECKS));
  await expect(page.getByRole('group', { name: 'Texture 1' })).toContainText('checks');
  expect(
    countPixels(await artist.picture(), (r, g, b) => r === 150 && g === 150 && b === 150),
  ).toBeGreaterThan(1000);

  await artist.undo();
  await artist.undo();
  expect(await shown()).toEqual([0x30, 0x60, 0xc0]);
});

test('the outliner reparents, renames, hides, duplicates, searches and undoes it all', async ({
  artist,
}) => {
  const { page } = artist;
  const rows = page.getByRole('treeitem');
  await artist.node('Right').dragTo(artist.node('Left'));
  await expect(artist.node('Right')).toHaveAttribute('aria-level', '2');
  await expect(artist.field('Position X')).toHaveValue('4');

  await page.keyboard.press('F2');
  await artist.type({ 'New name': '<b>Kid</b>' });
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ControlOrMeta+D');
  await expect(rows).toHaveText(['Left', '<b>Kid</b>', 'Middle', 'Eye', 'Left 2']);
  await expect(artist.status).toContainText('60 triangles');

  await artist.node('Middle').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Hide' }).click();
  await artist.button('Overlays').click();
  expect(centreOf(await artist.picture())).toEqual([0x2b, 0x30, 0x40]);
  await page.keyboard.press('Delete');
  await artist.palette('add torus');
  await expect(artist.node('Torus')).toBeVisible();

  await page.getByRole('searchbox', { name: 'Search nodes' }).fill('kid');
  await expect(rows).toHaveText(['Left', '<b>Kid</b>', 'Left 2', '<b>Kid</b> 2']);
  await page.keyboard.press('Escape');

  for (let step = 0; step < 6; step++) await artist.undo();
  await expect(rows).toHaveText(['Left', 'Middle', 'Right', 'Eye']);
  await expect(artist.status).toContainText('Saved');
});

test('the camera editor shows each mode’s own rows, and its picture has its aspect', async ({
  artist,
}) => {
  const rows = async () =>
    (
      await artist.inspector
        .getByRole('spinbutton')
        .evaluateAll((all) => all.map((each) => each.ariaLabel))
    ).filter((name) => !/ [YZ]$/.test(name));
  await artist.node('Eye').click();
  await artist.button('Look through').click();
  expect((await rows()).slice(0, 10)).toEqual([
    'Position X',
    'Target X',
    'Twist',
    'Field of view',
    'Horizontal',
    'Focal length',
    'Aspect',
    'Near',
    'Far',
    'W scale',
  ]);
  await artist.choose('LookAt');
  expect(await rows()).toEqual(expect.arrayContaining(['Target X', 'Up vector X']));
  await artist.choose('Rotate');
  await artist.choose('Orthographic');
  expect(await rows()).toEqual([
    'Position X',
    'Rotation X',
    'Height',
    'Aspect',
    'Near',
    'Far',
    'W scale',
  ]);

  await artist.type({ Height: 4, Aspect: 2 });
  const picture = await artist.picture();
  expect(picture.width / picture.height).toBeCloseTo(2, 1);
  // Three unit squares in a frame of 8 by 4.
  const painted = countPixels(picture, (r, g, b) => r === 0x30 && g === 0x60 && b === 0xc0);
  expect(painted / (picture.width * picture.height)).toBeCloseTo(3 / 32, 2);
});

test('draws nothing while nothing changes, and plays, pauses and steps', async ({ artist }) => {
  const { page } = artist;
  const frame = artist.field('Frame');
  await artist.menu('Add', 'Particle Emitter');
  await expect(frame).not.toHaveValue('0');
  await page.keyboard.press('Space');
  await page.keyboard.press('Shift+Space');
  await page.keyboard.press('.');
  await page.keyboard.press('.');
  await expect(frame).toHaveValue('2');

  await artist.picture();
  const drawsWhileIdle = await page.evaluate(async () => {
    let clears = 0;
    WebGL2RenderingContext.prototype.clear = () => void clears++;
    for (let frames = 0; frames < 20; frames++) await new Promise(requestAnimationFrame);
    return clears;
  });
  expect(drawsWhileIdle).toBe(0);
});

test('a key is a shortcut or a control’s own, never both', async ({ artist }) => {
  const { page } = artist;
  await artist.node('Left').click();
  await artist.select('Shape', 'Torus');
  await page.keyboard.press('s');
  await expect(artist.button('Snapping')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.getByRole('combobox', { name: 'Shape' })).toHaveText('Torus');

  await page.getByRole('checkbox', { name: 'Vertex colours' }).click();
  await page.keyboard.press('Space');
  await expect(artist.button('Play')).toBeVisible();
  await expect(page.getByRole('checkbox', { name: 'Vertex colours' })).toBeChecked();

  await artist.button('Pick Diffuse').click();
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Escape');
  await page.getByRole('searchbox', { name: 'Search nodes' }).fill('zz');
  await artist.status.click();
  await page.keyboard.press('F2');
  await page.keyboard.type('Right\n');
  await expect(page.getByRole('treeitem')).toHaveText(['Right 2', 'Middle', 'Right', 'Eye']);
});
