// Builds the named parts (node, renderer, library) into dist/, or all of them.
import { chmodSync, existsSync, rmSync } from 'node:fs';
import { build } from 'vite';
import { bundles } from './lib/bundles.mjs';
import { fromRoot, manifest } from './lib/project.mjs';
import { main, runTool } from './lib/run.mjs';

const finish = {
  node: () =>
    existsSync(fromRoot(manifest.bin.diorama)) && chmodSync(fromRoot(manifest.bin.diorama), 0o755),
  library: () => runTool('typescript', 'tsc', ['-p', 'tsconfig.library.json']),
};

await main(async () => {
  const parts = bundles();
  const asked = process.argv.slice(2);
  for (const part of asked.length > 0 ? asked : Object.keys(parts)) {
    if (!Object.hasOwn(parts, part)) {
      throw new Error(`There is no part "${part}". Choose from ${Object.keys(parts).join(', ')}.`);
    }
    rmSync(fromRoot('dist', part), { recursive: true, force: true });
    for (const config of parts[part]) await build(config);
    if (parts[part].length > 0) finish[part]?.();
  }
});
