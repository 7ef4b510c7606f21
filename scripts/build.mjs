// Builds the named parts (node, renderer, library) into dist/, or all of them.
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { BUNDLES } from './lib/bundles.mjs';
import { fromRoot, isBuildKept, manifest } from './lib/project.mjs';
import { chosenFrom, main, runTool } from './lib/run.mjs';

function makeExecutable(file) {
  writeFileSync(file, readFileSync(file, 'utf8').replace(/^(#!.*\n)?/, '#!/usr/bin/env node\n'));
  chmodSync(file, 0o755);
}

const FINISHING = {
  node: () => makeExecutable(fromRoot(manifest.bin.diorama)),
  library: () => runTool('typescript', 'tsc', ['-p', 'tsconfig.library.json']),
};

await main(async () => {
  if (isBuildKept()) return;
  for (const part of chosenFrom(BUNDLES)) {
    rmSync(fromRoot('dist', part), { recursive: true, force: true });
    for (const config of BUNDLES[part]) await build(config);
    FINISHING[part]?.();
  }
});
