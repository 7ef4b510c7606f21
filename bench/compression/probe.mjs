import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/**
 * What a script in this folder prints, as JSON. A process of its own has its own peak memory, and
 * does not pay to collect the bundler's garbage.
 */
export function probe(script, ...parameters) {
  const file = fileURLToPath(new URL(script, import.meta.url));
  const { status, stdout, stderr } = spawnSync(process.execPath, [file, ...parameters], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr.trim() || `${script} was stopped.`);
  return JSON.parse(stdout);
}
