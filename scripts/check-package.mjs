// Checks what users get: the npm package, from a tarball and from a git URL, and the desktop app.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ensureDependencies } from './lib/install.mjs';
import { chosenFrom, main, runNode } from './lib/run.mjs';

await main(async () => {
  ensureDependencies();
  const { checkDesktopApp } = await import('./package-check/desktop-app.mjs');
  const { checkInstall, gitUrl, tarball } = await import('./package-check/npm-package.mjs');
  const checks = {
    tarball: (folder) => checkInstall(folder, tarball(folder)),
    git: (folder) => checkInstall(folder, gitUrl(folder)),
    desktop: checkDesktopApp,
  };

  runNode(['scripts/build.mjs']);
  for (const name of chosenFrom(checks)) {
    console.log(`\n== Packaging: ${name}`);
    const folder = mkdtempSync(path.join(tmpdir(), 'diorama package '));
    try {
      await checks[name](folder);
    } finally {
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    }
  }
});
