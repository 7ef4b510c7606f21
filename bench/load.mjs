import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fromRoot } from '../scripts/lib/project.mjs';
import { withChromium, withPages } from './browser.mjs';
import { diorama, withBuild } from './command.mjs';
import { median, rounded } from './figures.mjs';
import { extentOf, loadModel } from './model.mjs';

const KNIGHT = fromRoot('../shared/models/Knight.glb');
const SIDES = { ours: 'Diorama', peer: 'GLTFLoader' };
const ROUNDS = 9;

function exportPackage(model) {
  return withBuild(['node'], (folder) => {
    diorama(folder, 'import', model, '-o', 'Model.diorama');
    diorama(folder, 'export', 'Model.diorama', '-o', 'Model.dpak', '--compress', 'none');
    return readFileSync(path.join(folder, 'Model.dpak'));
  });
}

/** Every load has a new page, so that no code has been run before and nothing is cached in it. */
async function measure(open) {
  const extent = await extentOf(open);
  const loads = { ours: [], peer: [] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const side in SIDES) {
      const tab = await open();
      loads[side].push(await loadModel(tab, side, extent));
      await tab.page.close();
    }
  }
  return loads;
}

export async function run([model = KNIGHT]) {
  if (!existsSync(model)) throw new Error(`${model} is not there. Name a GLB file after "load".`);
  const files = { ours: await exportPackage(path.resolve(model)), peer: readFileSync(model) };
  const loads = await withChromium((browser) => withPages(browser, 'model', files, measure));
  const [ours, peer] = Object.keys(SIDES).map((side) => {
    const ms = (stage) => rounded(median(loads[side].map((load) => load[stage])));
    const { triangles, clips } = loads[side][0];
    const times = {
      'loaded, ms': ms('loaded'),
      'ready, ms': ms('ready'),
      'main thread, CPU ms': ms('cpu'),
    };
    return { bytes: files[side].length, triangles, clips, ...times };
  });
  if (ours.clips !== peer.clips) {
    throw new Error(`The package has ${ours.clips} clips, and the GLB has ${peer.clips}.`);
  }
  return {
    title: `${path.basename(model)} from bytes in memory, as a package and with GLTFLoader`,
    rows: { [SIDES.ours]: ours, [SIDES.peer]: peer },
    unit: 'loads/s',
    ours: 1000 / ours['ready, ms'],
    peer: 1000 / peer['ready, ms'],
  };
}
