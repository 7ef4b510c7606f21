import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { fromRoot } from '../scripts/lib/project.mjs';
import { median } from './figures.mjs';

/** Short work is repeated for this long, since some systems count CPU time in 16 ms ticks. */
const ROUND_SECONDS = 0.1;

/** Imports `formats` or `runtime` as it ships, built afresh so that it is never stale. */
export const importLibrary = (entry) => withLibrary(entry, (url) => import(url));

/** The same build by its URL, which lasts until `use` is done. */
export async function withLibrary(entry, use) {
  // Loaded only here, so that a process which only times things stays small.
  const { build } = await import('vite');
  const { BUNDLES } = await import('../scripts/lib/bundles.mjs');
  const folder = mkdtempSync(path.join(tmpdir(), 'diorama-bench-'));
  try {
    for (const config of BUNDLES.library) {
      await build({ ...config, build: { ...config.build, outDir: folder } });
    }
    writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
    symlinkSync(fromRoot('node_modules'), path.join(folder, 'node_modules'), 'junction');
    return await use(pathToFileURL(path.join(folder, `${entry}.js`)).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function timeRound(work) {
  const start = process.cpuUsage();
  for (let calls = 1; ; calls++) {
    work();
    const { user, system } = process.cpuUsage(start);
    const seconds = (user + system) / 1e6;
    if (seconds >= ROUND_SECONDS) return seconds / calls;
  }
}

/** The median CPU seconds of each named job. They take turns, so that load falls on all alike. */
export function cpuSeconds(jobs, roundCount = 5) {
  const rounds = Array.from({ length: roundCount }, () => Object.values(jobs).map(timeRound));
  const typical = (job) => median(rounds.map((round) => round[job]));
  return Object.fromEntries(Object.keys(jobs).map((name, job) => [name, typical(job)]));
}
