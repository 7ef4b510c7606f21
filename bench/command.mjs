import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fromRoot, manifest } from '../scripts/lib/project.mjs';
import { run, runNode } from '../scripts/lib/run.mjs';

export const CLI = fromRoot(manifest.bin.diorama);

/** Workers are threads of the same process, so they count too. */
const REPORT_USAGE = `data:text/javascript,
  process.on('exit', () => console.log(JSON.stringify(process.resourceUsage())))`;

/** Builds these parts afresh, and gives `work` an empty folder. */
export async function withBuild(parts, work) {
  runNode([fromRoot('scripts/build.mjs'), ...parts]);
  const folder = mkdtempSync(path.join(tmpdir(), 'diorama-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Settings and the cache of imports are kept in `folder`. */
export const homeIn = (folder) => ({ ...process.env, DIORAMA_HOME: folder });

/** Runs `diorama` in a folder. Returns its elapsed and CPU seconds, and its peak memory in bytes. */
export function diorama(folder, ...args) {
  const start = performance.now();
  const output = runNode(['--import', REPORT_USAGE, CLI, ...args], {
    cwd: folder,
    env: homeIn(path.join(folder, 'command-home')),
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output.trim().split('\n').at(-1));
  return {
    seconds: (performance.now() - start) / 1000,
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    bytes: maxRSS * 1024,
  };
}

/** The elapsed and CPU seconds of any program, with all its threads, as the shell counts them. */
export function timeProcess(command) {
  const start = performance.now();
  const times = run('bash', ['-c', '"$@" >/dev/null && times', '-', ...command], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const seconds = (performance.now() - start) / 1000;
  const children = times.trim().split('\n').at(-1).replaceAll(',', '.');
  const cpuSeconds = [...children.matchAll(/(\d+)m([\d.]+)s/g)].reduce(
    (sum, [, minutes, rest]) => sum + minutes * 60 + Number(rest),
    0,
  );
  return { seconds, cpuSeconds };
}
