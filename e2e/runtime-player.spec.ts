import { expect, type Locator } from '@playwright/test';
import { PNG } from 'pngjs';
import { expectColor, openBenchPage, packageOf, SIZE, test } from './runtime/fixtures.ts';
import { documentedHtml } from './runtime/site.ts';

test.use({ benchPage: async ({ page, site }, use) => use(await openBenchPage(page, site)) });

const WALL = { material: { lit: false, diffuse: [9, 99, 199] } } as const;

async function colorOnScreen(canvas: Locator, x: number, y: number): Promise<number[]> {
  const { data, width } = PNG.sync.read(await canvas.screenshot({ scale: 'css' }));
  return [...data.subarray((y * width + x) * 4).subarray(0, 3)];
}

test("the manual's player runs as printed", async ({ page, site }) => {
  const { player, importMap } = await documentedHtml();
  const emitter = { rate: 600, prewarm: false, speed: [0.8, 0.8], size: [0.3, 0.3] } as const;
  const bytes = packageOf([WALL, { position: [0, 0, 1], emitters: [emitter] }], {
    background: [40, 30, 20],
  });
  site.files.set('/', player.replace('<script', `${importMap}<script`));
  site.files.set('/scene.dpak', new Uint8Array(bytes));
  await page.goto(site.url);

  const canvas = page.locator('canvas');
  // Particles reach this point only if the scene is playing.
  await expect.poll(() => colorOnScreen(canvas, 400, 100)).toEqual([255, 255, 255]);
  expect(await colorOnScreen(canvas, 170, 400)).toEqual([9, 99, 199]);
  expect(await colorOnScreen(canvas, 160, 400)).toEqual([40, 30, 20]);
});

test('a player waits, plays and pauses', async ({ bench }) => {
  const frames = await bench.evaluate(
    async ({ runtime, load }, bytes) => {
      const refreshes = async (count: number) => {
        for (let n = 0; n < count; n++) await new Promise(requestAnimationFrame);
      };
      const scene = load(bytes);
      const player = new runtime.Player(document.createElement('canvas'), scene, {
        autoplay: false,
      });
      await refreshes(5);
      const waiting = scene.frame;
      player.play();
      player.play();
      while (scene.frame < 3) await refreshes(1);
      player.pause();
      const paused = scene.frame;
      await refreshes(5);
      return { waiting, sincePause: scene.frame - paused };
    },
    packageOf([WALL]),
  );
  expect(frames).toEqual({ waiting: 0, sincePause: 0 });
});

test('a disposed player holds nothing, and its scene and canvas play again', async ({ bench }) => {
  const result = await bench.evaluate(
    ({ runtime, load, held, pixels }, { bytes, size }) => {
      const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
      const scene = load(bytes);
      const first = new runtime.Player(canvas, scene);
      first.dispose();
      const left = { ...held(first.renderer), playing: first.playing };
      return { left, pixels: pixels(new runtime.Player(canvas, scene).renderer) };
    },
    { bytes: packageOf([WALL]), size: SIZE },
  );
  expect(result.left).toEqual({ geometries: 0, textures: 0, programs: 0, playing: false });
  expectColor(result.pixels, [0, 0], [9, 99, 199]);
});

test.describe('on a dense display', () => {
  test.use({ deviceScaleFactor: 2 });

  test('a paused player follows its canvas, and an unstyled one does not grow', async ({
    bench,
    page,
  }) => {
    await bench.evaluate(
      ({ runtime, load }, bytes) => {
        const canvas = document.body.appendChild(document.createElement('canvas'));
        const player = new runtime.Player(canvas, load(bytes), { autoplay: false });
        player.draw();
        player.draw();
      },
      packageOf([WALL]),
    );
    const canvas = page.locator('canvas');
    const size = () =>
      canvas.evaluate((c: HTMLCanvasElement) => [c.clientWidth, c.width, c.height]);
    expect(await size()).toEqual([300, 600, 300]);

    await canvas.evaluate(({ style }) => (style.cssText = 'width: 100px; height: 120px'));
    await expect.poll(size).toEqual([100, 200, 240]);
    expect(await colorOnScreen(canvas, 50, 60)).toEqual([9, 99, 199]);
  });
});
