// Runs one benchmark beside its peer: node bench/run.mjs NAME [FILE...] [--json]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { rounded } from './figures.mjs';

/**
 * Each module exports `run(files)`, which resolves to a `title`, `rows` for a table, and the
 * speeds `ours` and `peer` in one `unit`. It may add `details`, which are more tables by their
 * titles, and `notes`. A peer that is not installed leaves `peer` undefined.
 */
const BENCHMARKS = {
  adpcm: () => import('./adpcm.mjs'),
  compression: () => import('./compression.mjs'),
  'compression-growth': () => import('./compression/growth.mjs'),
  'compression-methods': () => import('./compression/methods.mjs'),
  etc1: () => import('./etc1.mjs'),
  font: () => import('./font.mjs'),
  large: () => import('./large.mjs'),
  load: () => import('./load.mjs'),
  looks: () => import('./looks.mjs'),
  particles: () => import('./particles.mjs'),
  relink: () => import('./relink.mjs'),
  scene: () => import('./scene.mjs'),
};

const USAGE = `Usage: npm run bench -- ${Object.keys(BENCHMARKS).join('|')} [FILE...] [--json]`;

function parseCommand() {
  try {
    const options = { json: { type: 'boolean' } };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const [name, ...files] = positionals;
    return Object.hasOwn(BENCHMARKS, name) ? { name, files, json: values.json } : undefined;
  } catch {
    return undefined;
  }
}

async function report({ name, files, json }) {
  const { run } = await BENCHMARKS[name]();
  const { title, rows, details = {}, notes = [], unit, ours, peer } = await run(files);
  const result =
    peer === undefined
      ? { ours: rounded(ours), peer: null, ratio: null }
      : { ours: rounded(ours), peer: rounded(peer), ratio: rounded(ours / peer) };

  console.log(`${title}\n${cpus()[0]?.model ?? 'Unknown processor'}, Node ${process.version}`);
  console.table(rows);
  for (const [heading, table] of Object.entries(details)) {
    console.log(heading);
    console.table(table);
  }
  for (const note of notes) console.log(note);
  const beside =
    peer === undefined ? 'no peer' : `peer ${result.peer} ${unit}, ratio ${result.ratio}`;
  console.log(`Ours ${result.ours} ${unit}, ${beside}`);
  if (json) console.log(JSON.stringify(result));
}

const command = parseCommand();
if (command) {
  await report(command).catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
} else {
  console.error(USAGE);
  process.exitCode = 2;
}
