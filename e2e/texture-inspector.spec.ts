import { readFile } from 'node:fs/promises';
import { paint, plainPng, png } from '../electron/workers/import/testing/pictures.ts';
import { expect, test } from './studio/artist.ts';
import { crate, put, putProject } from './studio/files.ts';
import { runCli } from './support/index.ts';

const [ORANGE, BLUE] = [
  [200, 100, 40, 255],
  [20, 140, 230, 255],
];
/** The nearest multiples of 17. */
const [ORANGE_4, BLUE_4] = [
  [204, 102, 34, 255],
  [17, 136, 238, 255],
];

/** Columns of one texel, above eight clear rows. */
const STRIPES = png(paint(32, 32, (x, y) => (y >= 24 ? [0, 0, 0, 0] : x % 2 ? BLUE : ORANGE)));
/** Wider than the page's own copy of a picture. */
const SKY = png(paint(1028, 771, (x, y) => [x >> 3, y >> 2, 90, 255]));

test.use({ deviceScaleFactor: 2 });

test('the texture inspector compares, chooses and exports', async ({ artist, studio }) => {
  const page = await artist.open(await putProject(artist.path('Game.diorama')));
  const canvas = page.getByRole('img', { name: 'Source and result' });
  const split = page.getByRole('slider', { name: 'Split' });
  const table = page.getByRole('table', { name: 'Formats' });
  const row = (name) => table.getByRole('row').filter({ has: artist.button(name) });
  const group = (name) => page.getByRole('group', { name, exact: true });
  const assets = page.getByRole('tabpanel', { name: 'Assets' });
  const tile = (name) => assets.getByRole('button', { name: new RegExp(`^${name} `) });
  const ratio = await page.evaluate(() => devicePixelRatio);
  const texelSize = async () => parseInt(await page.getByText(/^\d+%$/).innerText()) / 100 / ratio;
  /** A run of the canvas's own pixels, placed from its middle. */
  const pixels = (x: number, y = 0, count = 1) =>
    canvas.evaluate(
      (element: HTMLCanvasElement, [x, y, count]) => {
        const [left, top] = [Math.round(element.width / 2), Math.round(element.height / 2)];
        return [...element.getContext('2d')!.getImageData(left + x, top + y, count, 1).data];
      },
      [x, y, count],
    );

  await test.step('a model, a problem and a material lead to a texture', async () => {
    const model = crate({ texture: plainPng([150, 150, 150, 255], 12) });
    await artist.drop(await put(artist.path('crate.glb'), model.glb()));
    await group('Textures').getByRole('button', { name: '16×16 · LA8 · 640 B' }).click();
    await expect(row('L8')).toHaveText('L8320 BExact');
    await expect(row('L8').getByRole('img')).toHaveCount(0);
    await expect(row('LA8').getByRole('img', { name: 'Automatic' })).toBeVisible();
    await artist.node('crate').click();
    await expect(canvas).toBeHidden();
    await artist.button('1 problem').click();
    await page.getByRole('button', { name: 'resized from 12×12 to 16×16' }).click();
    await expect(canvas).toBeVisible();
    await page.getByRole('tab', { name: 'Assets' }).click();
    await artist.button('Wood').click();
    await group('Texture 1').getByRole('button', { expanded: false }).click();
    await artist.button('Inspect the texture').click();
    await expect(canvas).toBeVisible();
  });

  await test.step('source and result, to the pixel', async () => {
    await artist.drop(await put(artist.path('stripes.png'), STRIPES));
    await expect(tile('stripes')).toContainText('RGBA4 · 2.6 KB');
    await artist.button('1:1').click();
    await expect.poll(() => pixels(-2, 0, 4)).toEqual([ORANGE, BLUE, ORANGE_4, BLUE_4].flat());
    expect(await pixels(0, 10)).toEqual([0, 0, 0, 0]);
    const { width } = (await canvas.boundingBox())!;
    await expect(canvas).toHaveAttribute('width', `${Math.floor(width * ratio)}`);

    await split.press('Home');
    await expect.poll(() => pixels(-2)).toEqual(ORANGE_4);
    await artist.drag(await artist.pointIn(split, 0.7), width * 0.9, 0);
    await expect.poll(() => pixels(2)).toEqual(ORANGE);
    await split.dblclick();

    await artist.choose('B');
    await expect.poll(() => pixels(-1, 0, 2)).toEqual([230, 230, 230, 255, 34, 34, 34, 255]);
    await artist.choose('A');
    await expect.poll(() => pixels(0, 10)).toEqual([0, 0, 0, 255]);
    await artist.choose('RGBA');
    await artist.button('Show the difference').click();
    await expect.poll(() => pixels(-2)).toEqual([4 * 16, 2 * 16, 6 * 16, 255]);
    await artist.button('Show the difference').click();

    await artist.select('Mip level', 'Mip 1: 16×16');
    await expect.poll(() => pixels(-1, 0, 2)).toEqual([110, 120, 135, 255, 102, 119, 136, 255]);
    await artist.select('Mip level', 'Mip 0: 32×32');
  });

  await test.step('the large view zooms about the pointer, and pans', async () => {
    await tile('stripes').dblclick();
    await expect(page.getByRole('dialog', { name: 'stripes' })).toBeVisible();
    const middle = await artist.pointIn(canvas);
    const texel = await texelSize();
    const point = { x: middle.x - 4.5 * texel, y: middle.y - 7.5 * texel };
    await page.mouse.move(point.x, point.y);
    await expect(group('Texel')).toHaveText('11, 8');
    await expect(group('Source texel')).toHaveText(BLUE.join(' '));
    await expect(group('Result texel')).toHaveText(BLUE_4.join(' '));
    await page.mouse.wheel(0, -240);
    await expect.poll(texelSize).toBeGreaterThan(texel);
    await expect(group('Texel')).toHaveText('11, 8');
    await artist.drag(point, -2 * (await texelSize()), 0);
    await page.mouse.move(point.x, point.y);
    await expect(group('Texel')).toHaveText('13, 8');
    const run = await pixels(-200, 0, 200);
    expect(new Set(run.filter((_, at) => at % 4 === 0))).toEqual(new Set([200, 20]));
  });

  await test.step('the table gives each cost, and a click chooses', async () => {
    await expect(table).toHaveAttribute('aria-busy', 'false');
    await expect(table.getByRole('rowheader')).toHaveCount(14);
    // Three rows in four show, and the mean square of their six errors is 145 / 6.
    await expect(row('RGBA4')).toHaveText('RGBA42.6 KB35.5');
    await expect(row('L8')).toContainText('colour, alpha');
    await expect(row('RGBA5551').getByRole('img', { name: 'Smallest' })).toBeVisible();
    await row('RGBA8').click();
    await artist.button('1:1').click();
    await canvas.press('f');
    await expect.poll(() => pixels(0)).toEqual(ORANGE);
    await artist.undo();
    await expect.poll(() => pixels(0)).toEqual(ORANGE_4);
    await page.getByRole('checkbox', { name: 'Mipmaps' }).click();
    await expect(row('ETC1')).toContainText('512 B');
    await artist.button('Close').click();
  });

  const exportsLike = async (stem: string, args: string) => {
    await artist.button('Export…').click();
    await studio.chooseFile(artist.path(`${stem}.t3x`));
    await expect(page.getByRole('dialog')).toHaveCount(0);
    const command = ['texture', ...args.split(' '), '-o', `command/${stem}.t3x`];
    expect(await runCli(command, { cwd: studio.folder })).toMatchObject({ status: 0 });
    const [ours, theirs] = [`${stem}.t3x`, `command/${stem}.t3x`].map((name) => artist.path(name));
    expect((await readFile(ours)).equals(await readFile(theirs))).toBe(true);
  };

  await test.step('one texture exports with its settings', async () => {
    await artist.menu('Export', 'Texture…');
    await expect(page.getByRole('dialog')).toContainText('32×32 · RGBA4 · 1 mip level');
    await exportsLike('one', 'stripes.png -f rgba4');
  });

  await test.step('several are edited together, and export as an atlas', async () => {
    await artist.drop(await put(artist.path('dot.png'), plainPng([255, 0, 0, 255], 16)));
    await expect(tile('dot')).toHaveAttribute('aria-pressed', 'true');
    await tile('stripes').click({ modifiers: ['Shift'] });
    await row('ETC1A4').click();
    await expect(tile('dot')).toContainText('ETC1A4 · 320 B');
    await expect(tile('stripes')).toContainText('ETC1A4 · 1.0 KB');

    await artist.button('Export as .t3x').click();
    await artist.select('Largest size', '16');
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText(
      'Shrink stripes (32×32) to at most 16',
    );
    await expect(artist.button('Export…')).toBeDisabled();
    await artist.select('Largest size', '1024');
    await artist.select('Border', 'Repeat the edge');
    await artist.select('Compression', 'Long repeats (lz11)');
    for (const name of ['Trim', 'C header']) await page.getByRole('checkbox', { name }).click();
    await exportsLike('ui', '-a dot.png stripes.png -f etc1a4 -t -b edge -z lz11');
    expect(await readFile(artist.path('ui.h'), 'utf8')).toContain('#define ui_stripes_idx 1\n');
  });

  await test.step('a large cross exports from its file, as a skybox', async () => {
    await artist.drop(await put(artist.path('sky.png'), SKY));
    await expect(tile('sky')).toHaveAttribute('aria-pressed', 'true');
    await artist.menu('Export', 'Texture…');
    await artist.select('Export as', 'Skybox, from a cross');
    await artist.select('Largest size', '32');
    await expect(page.getByRole('dialog')).toContainText('6 faces of 32×32 · RGB565');
    await exportsLike('sky', '-s sky.png -f auto --mipmaps --resize --largest-side 32 -z lz11');
  });
});
