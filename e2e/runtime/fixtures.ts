import { test as base, expect, type JSHandle, type Page } from '@playwright/test';
import type { SceneSettings } from '../../shared/formats/package/scene-data.ts';
import { writePackage } from '../../shared/formats/package/write.ts';
import type { DrawOptions } from '../../shared/runtime/index.ts';
import { sceneOf, type NodeSketch } from '../../shared/runtime/testing/scenes.ts';
import { createBench, type Bench } from './bench.ts';
import { withEmitterNodes, type Sketch } from './effects.ts';
import { documentedHtml, startSite, type Site } from './site.ts';

/** With `FRONT`, pixel centres fall on every 0.04 from -1 to 1. */
export const SIZE = 51;

/** Sees a standard quad from 5 in front, filling the picture. */
export const FRONT: NodeSketch = {
  position: [0, 0, 5],
  camera: { projection: 'orthographic', height: 2.04 },
};

/** A package, as an array that can be passed to the page. `FRONT` is its last camera. */
export function packageOf(sketches: Sketch[], settings?: Partial<SceneSettings>): number[] {
  return [...writePackage(sceneOf(withEmitterNodes([...sketches, FRONT]), settings))];
}

/** Expects an opaque pixel within one step of `rgb`, at a point from -1 to 1. */
export function expectColor(pixels: number[], [x, y]: [number, number], rgb: readonly number[]) {
  const at = (Math.round((y + 1) * 25) * SIZE + Math.round((x + 1) * 25)) * 4;
  const found = pixels.slice(at, at + 4);
  const error = Math.max(...rgb.map((wanted, c) => Math.abs(found[c]! - Math.min(wanted, 255))));
  expect(error, `(${x}, ${y}) is ${found}, and should be ${rgb}`).toBeLessThanOrEqual(1);
  expect(found[3], 'alpha').toBe(255);
}

interface SharedFixtures {
  site: Site;
  /** Opening a page takes longer than most of these tests, so each worker keeps one. */
  sharedPage: Page;
}

interface Fixtures {
  /** Where the bench is. A spec that changes its page overrides this with a page of its own. */
  benchPage: Page;
  bench: JSHandle<Bench>;
  /** Exports the sketches, then loads and draws the package with the built library. */
  picture: (sketches: Sketch[], options?: PictureOptions) => Promise<number[]>;
}

interface PictureOptions extends Partial<SceneSettings> {
  readonly frame?: number;
  readonly draw?: DrawOptions;
}

export async function openBenchPage(page: Page, site: Site): Promise<Page> {
  site.files.set('/bench', `<!doctype html>${(await documentedHtml()).importMap}<body>`);
  await page.goto(`${site.url}bench`);
  return page;
}

/** Fails the test if its page throws, or three.js or WebGL complains. */
async function withoutComplaints(page: Page, work: () => Promise<void>): Promise<void> {
  const complaints: string[] = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    if (/THREE\.|INVALID_/.test(message.text())) complaints.push(message.text());
  });
  await work();
  page.removeAllListeners('pageerror').removeAllListeners('console');
  expect(complaints).toEqual([]);
}

export const test = base.extend<Fixtures, SharedFixtures>({
  site: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await startSite();
      await use(site);
      site.close();
    },
    { scope: 'worker' },
  ],
  sharedPage: [
    async ({ browser, site }, use) => use(await openBenchPage(await browser.newPage(), site)),
    { scope: 'worker' },
  ],
  page: ({ page }, use) => withoutComplaints(page, () => use(page)),
  benchPage: ({ sharedPage }, use) => withoutComplaints(sharedPage, () => use(sharedPage)),
  bench: async ({ benchPage }, use) => {
    const bench = await benchPage.evaluateHandle(createBench, SIZE);
    await use(bench);
    await bench.evaluate(({ renderer }) => {
      renderer.dispose();
      renderer.forceContextLoss();
    });
  },
  picture: ({ bench }, use) =>
    use(async (sketches, { frame = 0, draw, ...settings } = {}) => {
      // Playwright passes text far faster than it does long arrays.
      const json = await bench.evaluate(
        ({ load, renderer, pixels }, { bytes, frame, draw }) => {
          const scene = load(JSON.parse(bytes) as number[]);
          scene.step(frame);
          scene.draw(renderer, undefined, draw);
          return JSON.stringify(pixels());
        },
        { bytes: JSON.stringify(packageOf(sketches, settings)), frame, draw },
      );
      return JSON.parse(json) as number[];
    }),
});
