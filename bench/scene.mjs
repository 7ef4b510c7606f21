import { cpuEach, withChromium, withPages } from './browser.mjs';
import { median, rounded } from './figures.mjs';

const SIDES = { ours: 'Diorama', peer: 'three.js', frozen: 'three.js, frozen matrices' };
const [WARM_UP_ROUNDS, ROUNDS, FRAMES] = [2, 5, 20];
/** Rounding may put a pixel on an edge to either side of it. */
const MOST_DIFFERENT = 0.002;
const LEAST_COVERED = 0.1;

async function measure(open) {
  const tab = await open();
  const times = { ours: [], peer: [], frozen: [] };
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    for (const side in SIDES) times[side].push(await cpuEach(tab, 'play', FRAMES, side));
  }
  const rows = {};
  for (const [side, name] of Object.entries(SIDES)) {
    const { calls, triangles, covered, different } = await tab.call('compare', side);
    if (covered < LEAST_COVERED) throw new Error(`${name} draws next to nothing.`);
    if (different > MOST_DIFFERENT) {
      throw new Error(`${name} does not draw the peer's picture: ${different} of it differs.`);
    }
    const ms = rounded(median(times[side].slice(WARM_UP_ROUNDS)));
    rows[name] = { ms, calls, triangles, 'pixels that differ, %': rounded(different * 100) };
  }
  await tab.call('drag', 5 * FRAMES);
  rows['Diorama, taking an edit'] = { ms: rounded(await cpuEach(tab, 'drag', 5 * FRAMES)) };
  return rows;
}

export async function run() {
  const rows = await withChromium((browser) => withPages(browser, 'scene', {}, measure));
  return {
    title: '2,000 nodes with 20 materials, 100 of them moving, in CPU time a frame',
    rows,
    unit: 'frames/s',
    ours: 1000 / rows[SIDES.ours].ms,
    peer: 1000 / rows[SIDES.peer].ms,
  };
}
