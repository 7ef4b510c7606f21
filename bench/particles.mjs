import { rounded } from './figures.mjs';
import { cpuSeconds } from './measure.mjs';
import { floor } from './particles/floor.mjs';
import { FOUNTAIN, STEP } from './particles/fountain.mjs';
import { ours } from './particles/ours.mjs';
import { peer } from './particles/quarks.mjs';

/** Long enough for deaths to match births, and for the code to be optimised. */
const WARM_UP_FRAMES = (1.5 * FOUNTAIN.life) / STEP;
const ROUNDS = 15;
/** The sides may differ by a step's births over when a particle counts as dead. */
const COUNT_TOLERANCE = 0.01;

/** Milliseconds a frame for each side, once all are drawing `wanted` particles. */
function measure(wanted, sides) {
  const entries = Object.entries(sides);
  for (const [, side] of entries) for (let n = 0; n < WARM_UP_FRAMES; n++) side.frame();
  const seconds = cpuSeconds(
    Object.fromEntries(entries.map(([name, { frame }]) => [name, frame])),
    ROUNDS,
  );
  const row = {};
  for (const [name, { drawn }] of entries) {
    if (Math.abs(drawn() / wanted - 1) > COUNT_TOLERANCE) {
      throw new Error(`The side “${name}” draws ${drawn()} particles, not ${wanted}.`);
    }
    if (name !== 'floor') row[`${name} live`] = drawn();
    row[`${name} ms`] = rounded(seconds[name] * 1000);
  }
  if (sides.peer) row.ratio = rounded(seconds.peer / seconds.ours);
  return { row, seconds };
}

export function run() {
  const one = measure(100_000, {
    ours: ours(1, 100_000),
    peer: peer(1, 100_000),
    floor: floor(100_000),
  });
  const many = measure(20_000, { ours: ours(200, 100), peer: peer(200, 100) });
  const large = measure(1_000_000, { ours: ours(1, 1_000_000), floor: floor(1_000_000) });
  return {
    title: 'Simulating and filling draw buffers beside three.quarks, in CPU time a frame',
    rows: { '100,000': one.row, '200 effects of 100': many.row, '1,000,000': large.row },
    unit: 'frames/s',
    ours: 1 / one.seconds.ours,
    peer: 1 / one.seconds.peer,
  };
}
