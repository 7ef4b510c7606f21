// Installs what is missing, builds, and opens the studio. Arguments go to `diorama studio`.
import { pathToFileURL } from 'node:url';
import { ensureDependencies } from './lib/install.mjs';
import { fromRoot, manifest } from './lib/project.mjs';
import { main, runNode } from './lib/run.mjs';

await main(async () => {
  ensureDependencies();
  runNode(['scripts/build.mjs', 'node', 'renderer']);

  // npm moves to the checkout, but a file argument is relative to where the user stood.
  process.chdir(process.env.INIT_CWD ?? '.');
  // The command runs in this process, so that signals reach it.
  const cli = fromRoot(manifest.bin.diorama);
  process.argv.splice(1, 1, cli, 'studio');
  await import(pathToFileURL(cli).href);
});
