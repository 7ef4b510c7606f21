import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cpuEach, withChromium, withPages } from './browser.mjs';
import { diorama, withBuild } from './command.mjs';
import { median, rounded } from './figures.mjs';
import { landscape } from './large/landscape.mjs';
import { editInStudio } from './large/studio.mjs';
import { extentOf, loadModel } from './model.mjs';

/** A hundred thousand triangles; then over a million in a few large meshes, and in many small ones. */
const SCENES = [
  { side: 10, cells: 23 },
  { side: 2, cells: 360 },
  { side: 46, cells: 16 },
];
const [ROUNDS, FRAMES] = [3, 4];
const MB = 1e6;

/** Each side has its own page, so that its memory is its own. */
async function playBoth(open) {
  const extent = await extentOf(open);
  const sides = [];
  for (const side of ['ours', 'peer']) {
    const tab = await open();
    sides.push({ tab, times: [], ...(await loadModel(tab, side, extent)) });
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const { tab, times } of sides) times.push(await cpuEach(tab, 'play', FRAMES));
  }
  for (const side of sides) {
    Object.assign(side, { frame: median(side.times), bytes: await side.tab.memory() });
    await side.tab.page.close();
  }
  return sides;
}

async function measure(browser, folder, shape, triangles) {
  const name = `Land-${triangles}`;
  const glb = await landscape(shape);
  writeFileSync(path.join(folder, `${name}.glb`), glb);
  const imported = diorama(folder, 'import', `${name}.glb`, '-o', `${name}.diorama`);
  diorama(folder, 'export', `${name}.diorama`, '-o', `${name}.dpak`, '--compress', 'none');
  const studio = await editInStudio(browser, path.join(folder, `${name}.diorama`), triangles);
  const files = { ours: readFileSync(path.join(folder, `${name}.dpak`)), peer: glb };
  const [ours, peer] = await withPages(browser, 'model', files, playBoth);
  if (ours.triangles !== triangles || peer.triangles !== triangles) {
    throw new Error(
      `Of ${triangles} triangles, the sides drew ${ours.triangles} and ${peer.triangles}.`,
    );
  }
  return {
    Meshes: shape.side ** 2,
    'GLB, MB': glb.length / MB,
    'Package, MB': files.ours.length / MB,
    'Import, s': imported.seconds,
    'Import, CPU s': imported.cpuSeconds,
    'Import, peak MB': imported.bytes / MB,
    'Open, s': studio.open.ms / 1000,
    'Studio page, MB': studio.bytes / MB,
    'Pick, ms': studio.pick.ms,
    'Pick, CPU ms': studio.pick.cpuMs,
    'Edit, ms': studio.edit.ms,
    'Edit, CPU ms': studio.edit.cpuMs,
    'Package ready, ms': ours.ready,
    'Player page, MB': ours.bytes / MB,
    'Frame, CPU ms': ours.frame,
    'three.js page, MB': peer.bytes / MB,
    'three.js frame, CPU ms': peer.frame,
  };
}

export function run() {
  return withBuild(['node', 'renderer'], (folder) =>
    withChromium(async (browser) => {
      const rows = {};
      let figures;
      for (const shape of SCENES) {
        const triangles = 2 * (shape.side * shape.cells) ** 2;
        console.error(`Measuring ${triangles.toLocaleString('en')} triangles…`);
        figures = await measure(browser, folder, shape, triangles);
        for (const [name, value] of Object.entries(figures)) {
          (rows[name] ??= {})[triangles.toLocaleString('en')] =
            name === 'Meshes' ? value : rounded(value);
        }
      }
      return {
        title: 'Importing, editing and playing large scenes, by their triangles',
        rows,
        unit: 'frames/s',
        ours: 1000 / figures['Frame, CPU ms'],
        peer: 1000 / figures['three.js frame, CPU ms'],
      };
    }),
  );
}
