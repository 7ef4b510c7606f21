import { createNode } from '../shared/document/document.ts';
import { expect, test, type Artist } from './studio/artist.ts';
import { BACKGROUND, disparities, pixelsOf, putDepthScene } from './studio/depth-scene.ts';
import { countPixels, decodePng, differingPixels, findPixels } from './support/pictures.ts';

const screenOf = (artist: Artist) => artist.page.getByRole('img', { name: 'Device screen' });

/** Millimetres on a screen 76.8 mm wide, as pixels to within one. */
const apart = (...millimetres: number[]) =>
  millimetres.map((each) => expect.closeTo((each * 400) / 76.8, -0.31));

test('the preview shows true parallax, and marks what is over the limit', async ({ artist }) => {
  const page = await artist.open(await putDepthScene(artist.path('Cards.diorama')));
  const screen = screenOf(artist);
  const measured = async () => disparities(await pixelsOf(screen));
  await artist.node('Eye').click();
  await expect(screen).toHaveCount(0);
  await artist.button('Device preview').click();

  await artist.select('Stereo view', 'Side by side');
  await expect.poll(measured).toEqual(apart(-15, 0, 5));
  await artist.select('Stereo view', 'Cross-eyed');
  await expect.poll(measured).toEqual(apart(15, 0, -5));
  const slider = page.getByRole('slider', { name: '3D slider' });
  for (let step = 0; step < 5; step++) await slider.press('PageDown');
  await expect.poll(measured).toEqual(apart(7.5, 0, -2.5));
  await slider.press('End');

  const middleOf = async (test) => {
    const { left, right } = findPixels(await pixelsOf(screen), test);
    return (left + right) / 2 - 200;
  };
  await artist.select('Stereo view', 'Anaglyph');
  await expect.poll(async () => [await middleOf(([, , b]) => b > 150)]).toEqual(apart(2.5));
  expect([await middleOf(([r, g]) => r > 70 && g < 60)]).toEqual(apart(7.5));
  await artist.select('Stereo view', 'Wiggle');
  for (const side of [7.5, -7.5, 7.5]) {
    const redCard = async () => [await middleOf(([r]) => r > 150)];
    await expect.poll(redCard, { intervals: [40] }).toEqual(apart(side));
  }

  // The colour of the middle of each card's row: red and magenta are over the limit.
  const marks = async (rows = [47, 120, 192]) => {
    const { data } = await pixelsOf(screen);
    return rows.map((y) => {
      const hues = Array.from({ length: 400 }, (_, x) => {
        const [r, g, b] = data.subarray((y * 400 + x) * 4);
        if (r > 2 * g) return b > 2 * g ? 'over behind' : 'over in front';
        return g > b ? 'in front' : b > g ? 'behind' : '';
      });
      return [...new Set(hues)].join('');
    });
  };
  const legend = page.getByRole('group', { name: 'Comfort legend' });
  await artist.select('Stereo view', 'Comfort map');
  await expect.poll(marks).toEqual(['over in front', 'behind', 'behind']);
  await expect(legend).toContainText('In front, over the limit 3%');
  await expect(legend).toContainText('Behind, over the limit none');
  await artist.type({ 'W scale': 50 });
  await artist.choose('Realistic');
  // From 18.26 m, red is 9.4 mm in front and blue is 11.1 mm behind.
  await expect.poll(() => marks([85, 120, 230])).toEqual(['in front', 'behind', 'over behind']);
  await artist.select('Preview camera', 'Flat');
  await expect(legend).toContainText(/limit none.*screen none.*screen \d+%.*limit none/);
  await expect(page.getByRole('note').filter({ hasText: 'same picture' })).toBeVisible();
});

test.describe('on a display with two pixels to each of the page’s', () => {
  test.use({ deviceScaleFactor: 2 });

  test('the preview is crisp, keeps time with the viewport, idles and is remembered', async ({
    artist,
  }) => {
    const file = await putDepthScene(artist.path('Cards.diorama'), {
      effect: createNode('effect', 'Sparks', { position: [1, -1, -4] }),
      emitter: createNode('emitter', 'Emitter', { parent: 'effect' }),
    });
    let page = await artist.open(file);
    await artist.menu('View', 'Device Preview');
    const screen = screenOf(artist);
    const at = async (frame: number) => {
      await artist.type({ Frame: frame });
      await frames(3);
      return pixelsOf(screen);
    };
    const frames = (count: number) =>
      page.evaluate(async (count) => {
        while (count--) await new Promise(requestAnimationFrame);
      }, count);
    const [early, late] = [await at(20), await at(70)];
    expect(differingPixels(early, late)).toBeGreaterThan(20);
    expect(differingPixels(early, await at(20))).toBe(0);

    await page.evaluate(() => {
      const { prototype } = WebGL2RenderingContext;
      const { readPixels } = prototype;
      document.body.dataset.reads = '0';
      prototype.readPixels = function (...values) {
        document.body.dataset.reads = '1';
        readPixels.apply(this, values);
      };
    });
    await artist.drag(await artist.pointIn(artist.canvas), 40, 0);
    await page.getByRole('tab', { name: 'Assets' }).click();
    await frames(3);
    await artist.button('Play').click();
    await frames(10);
    await expect(page.locator('body')).toHaveAttribute('data-reads', '0');
    await artist.palette('Device Preview');
    await expect(page.locator('body')).toHaveAttribute('data-reads', '1');

    // In Depth View, the viewport has none of the scene's background.
    await at(0);
    await artist.palette('Depth View');
    await artist.select('Screen', 'Bottom, 320×240');
    const isBackground = (r, g, b) =>
      r === BACKGROUND[0] && g === BACKGROUND[1] && b === BACKGROUND[2];
    const besideInspector = { x: 0, y: 0, width: 1000, height: 2000 };
    const expectZoom = async (zoom: number) => {
      await frames(4);
      const box = findPixels(
        decodePng(await page.screenshot({ clip: besideInspector })),
        ([r, g, b]) => isBackground(r, g, b),
      );
      expect([box.right - box.left, box.bottom - box.top]).toEqual([320 * zoom, 240 * zoom]);
      expect(box.count).toBe(countPixels(await pixelsOf(screen), isBackground) * zoom ** 2);
    };
    await expectZoom(2);
    const tab = await page.getByRole('tab', { name: 'Assets' }).boundingBox();
    await artist.drag({ x: 500, y: tab.y - 1 }, 0, -131);
    await expectZoom(3);

    // The layout is saved a moment after its last change.
    await page.waitForTimeout(500);
    page = await artist.open(file);
    await expect(screenOf(artist)).toHaveAttribute('width', '320');
    await artist.button('Close Device Preview').click();
    await expect(page.getByRole('tab', { name: 'Device Preview' })).toHaveCount(0);
  });
});
