import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fromRoot } from '../scripts/lib/project.mjs';
import { withChromium } from './browser.mjs';
import { diorama, withBuild } from './command.mjs';
import { median, rounded } from './figures.mjs';
import { timed, withStudio } from './studio.mjs';

const FOX = fromRoot('../shared/models/Fox.glb');
const ROUNDS = 7;
const JSON_START = 20;

/** The same GLB, with its first material renamed. */
function renamed(glb, name) {
  const end = JSON_START + glb.readUInt32LE(12);
  const json = JSON.parse(glb.subarray(JSON_START, end));
  json.materials[0].name = name;
  const text = Buffer.from(JSON.stringify(json));
  const chunk = Buffer.concat([text, Buffer.alloc(-text.length & 3, ' ')]);
  const bytes = Buffer.concat([glb.subarray(0, JSON_START), chunk, glb.subarray(end)]);
  bytes.writeUInt32LE(bytes.length, 8);
  bytes.writeUInt32LE(chunk.length, 12);
  return bytes;
}

async function measure(tab, url, file, glb) {
  const { page } = tab;
  const shown = (name) =>
    page.waitForFunction((text) => globalThis.document.body.textContent.includes(text), name);
  writeFileSync(file, renamed(glb, 'Opened'));
  const open = await timed(tab, async () => {
    await page.goto(url);
    await page.getByRole('tab', { name: 'Assets' }).click();
    await shown('Opened');
  });
  // Paused, since software rendering of a moving scene would take the cores.
  await page.getByRole('button', { name: 'Pause', exact: true }).first().click();
  const reloads = [];
  for (let round = 0; round < ROUNDS; round++) {
    const bytes = renamed(glb, `Round ${round}`);
    await page.waitForTimeout(1000);
    const { ms } = await timed(tab, () => {
      writeFileSync(file, bytes);
      return shown(`Round ${round}`);
    });
    reloads.push(ms);
  }
  return { open: open.ms, reloads };
}

export async function run([model = FOX]) {
  if (!existsSync(model)) throw new Error(`${model} is not there. Name a GLB file after "relink".`);
  const name = path.basename(model);
  const { open, reloads } = await withBuild(['node', 'renderer'], (folder) => {
    diorama(folder, 'import', path.resolve(model), '-o', 'Model.diorama');
    return withChromium((browser) =>
      withStudio(browser, path.join(folder, 'Model.diorama'), (tab, url) =>
        measure(tab, url, path.join(folder, 'assets', name), readFileSync(model)),
      ),
    );
  });
  const row = (times) => ({
    'median, ms': rounded(median(times)),
    'fastest, ms': rounded(Math.min(...times)),
  });
  return {
    title: `${name} from a write to the picture, and from opening its project`,
    rows: { 'Live reload': row(reloads), Opening: row([open]) },
    unit: 'loads/s',
    ours: 1000 / median(reloads),
    peer: 1000 / open,
  };
}
