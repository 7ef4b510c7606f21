import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { bundles } from '../scripts/lib/bundles.mjs';

const ROUNDS = 5;
/** Short work is repeated for this long, since some systems count CPU time in 16 ms ticks. */
const ROUND_SECONDS = 0.1;

/** Imports `diorama-studio/formats` as it ships, built afresh so that it is never stale. */
export async function importFormats() {
  const folder = mkdtempSync(path.join(tmpdir(), 'diorama-bench-'));
  try {
    for (const config of bundles(folder).library) await build(config);
    writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
    return await import(pathToFileURL(path.join(folder, 'library/formats.js')).href);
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
export function cpuSeconds(jobs) {
  const rounds = Array.from({ length: ROUNDS }, () => Object.values(jobs).map(timeRound));
  const median = (job) => rounds.map((round) => round[job]).sort((a, b) => a - b)[ROUNDS >> 1];
  return Object.fromEntries(Object.keys(jobs).map((name, job) => [name, median(job)]));
}
