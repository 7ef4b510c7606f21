import { expect } from '@playwright/test';
import { readPackage } from '../shared/formats/package/read.ts';
import { writePackage } from '../shared/formats/package/write.ts';
import { EVERY_FEATURE, usesIn } from '../shared/runtime/testing/reference/features.ts';
import { randomScene } from '../shared/runtime/testing/reference/random-scene.ts';
import { rasterise } from '../shared/runtime/testing/reference/raster.ts';
import { shade } from '../shared/runtime/testing/reference/reference.ts';
import { test } from './runtime/fixtures.ts';

/** These pick other materials, or more of them, for a longer run. */
const FIRST_SEED = Number(process.env.REFERENCE_SEED ?? 1);
const COUNT = Number(process.env.REFERENCE_COUNT ?? 200);

const SIDE = 24;
/** The side of the pictures that choose materials, and that show which options count. */
const GLIMPSE = 8;
const TOLERANCE = 2;

type Pixels = readonly (readonly number[])[];

function shareApart(a: Pixels, b: Pixels, tolerance = TOLERANCE): number {
  const apart = a.filter((rgb, at) =>
    rgb.some((byte, c) => Math.abs(byte - b[at]![c]!) > tolerance),
  );
  return apart.length / a.length;
}

/** Of many colours, and for the most part neither black nor white in any channel. */
function isLively(pixels: Pixels): boolean {
  const colors = new Set(pixels.map((rgb) => rgb.map((byte) => byte >> 2).join()));
  const pinned = pixels.flat().filter((byte) => byte === 0 || byte === 255);
  return colors.size >= 16 && pinned.length < pixels.length;
}

/**
 * `COUNT` scenes, and then any more that it takes to empty `unproven`. An option leaves that only
 * where mistaking it would fail the test many times over. Flat and saturated pictures are passed over.
 */
function* trials(unproven: Set<string>) {
  let made = 0;
  for (let seed = FIRST_SEED; seed < FIRST_SEED + 20 * COUNT; seed++) {
    const scene = randomScene(seed);
    const fragments = rasterise(scene, GLIMPSE);
    const glimpse = shade(scene, fragments);
    if (!isLively(glimpse)) continue;
    const before = unproven.size;
    for (const { feature, mistaken } of usesIn(scene)) {
      if (unproven.has(feature) && shareApart(shade(mistaken(), fragments), glimpse) > 0.1) {
        unproven.delete(feature);
      }
    }
    if (made++ < COUNT || unproven.size < before) yield { seed, bytes: writePackage(scene) };
    if (made >= COUNT && unproven.size === 0) return;
  }
}

test('random materials draw as the CPU reference says', async ({ bench }) => {
  test.setTimeout(COUNT * 3000);
  await bench.evaluate(({ renderer }, side) => renderer.setSize(side, side), SIDE);
  const draw = async (bytes: Uint8Array): Promise<Pixels> => {
    const json = await bench.evaluate(({ load, renderer, pixels }, base64) => {
      const scene = load(Array.from(atob(base64), (letter) => letter.charCodeAt(0)));
      scene.draw(renderer);
      const drawn = JSON.stringify(pixels());
      scene.dispose();
      return drawn;
    }, Buffer.from(bytes).toString('base64'));
    const rgba = JSON.parse(json) as number[];
    return Array.from({ length: SIDE * SIDE }, (_, at) => rgba.slice(at * 4, at * 4 + 3));
  };

  const unproven = new Set(EVERY_FEATURE);
  const results: { seed: number; apart: number; inexact: number; isLively: boolean }[] = [];
  for (const { seed, bytes } of trials(unproven)) {
    const scene = readPackage(bytes);
    const drawn = await draw(bytes);
    const wanted = shade(scene, rasterise(scene, SIDE));
    const [apart, inexact] = [shareApart(drawn, wanted), shareApart(drawn, wanted, 0)];
    results.push({ seed, apart, inexact, isLively: isLively(drawn) });
  }

  const percent = (share: number) => `${(share * 100).toFixed(3)}%`;
  const mean = (key: 'apart' | 'inexact') =>
    results.reduce((sum, each) => sum + each[key], 0) / results.length;
  const worst = Math.max(...results.map(({ apart }) => apart));
  console.log(
    `${results.length} materials: ${percent(1 - mean('inexact'))} of pixels are equal, and ${percent(1 - mean('apart'))} within ${TOLERANCE}/255 (the worst has ${percent(1 - worst)}).`,
  );
  expect
    .soft(
      results.filter(({ apart }) => apart > 0.01),
      'materials that disagree',
    )
    .toEqual([]);
  expect.soft(results.filter((each) => each.isLively).length).toBeGreaterThan(COUNT * 0.97);
  expect.soft(results.length).toBeGreaterThanOrEqual(COUNT);
  expect([...unproven], 'options that reached no picture').toEqual([]);
});
