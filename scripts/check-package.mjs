// Checks what users get: the npm package, from a tarball and from a git URL, and the desktop app.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ensureDependencies } from './lib/install.mjs';
import { isBuildKept, keepBuild } from './lib/project.mjs';
import { chosenFrom, main, runNode, runSideBySide } from './lib/run.mjs';

await main(async () => {
  ensureDependencies();
  const { checkDesktopApp } = await import('./package-check/desktop-app.mjs');
  const { checkInstall, gitUrl, tarball } = await import('./package-check/npm-package.mjs');
  const checks = {
    git: (folder) => checkInstall(folder, gitUrl(folder)),
    tarball: (folder) => checkInstall(folder, tarball(folder)),
    desktop: checkDesktopApp,
  };

  const [name, ...others] = chosenFrom(checks);
  if (!isBuildKept()) runNode(['scripts/build.mjs']);
  keepBuild();
  if (others.length > 0) {
    // Each check then runs in a process of its own.
    const jobs = [name, ...others].map((each) => [each, ['scripts/check-package.mjs', each]]);
    await runSideBySide(Object.fromEntries(jobs));
    return;
  }

  const folder = mkdtempSync(path.join(tmpdir(), 'diorama package '));
  try {
    await checks[name](folder);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
});
