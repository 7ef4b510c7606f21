import { extractFile, listPackage, statFile } from '@electron/asar';
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fromRoot, manifest, readJson } from '../lib/project.mjs';
import { runTool } from '../lib/run.mjs';
import { checkCommand } from './command.mjs';
import { SHIPPED_FILES } from './npm-package.mjs';

/** Packs the app around an empty file in place of Electron, so nothing here runs on Electron. */
export async function checkDesktopApp(folder) {
  const placeholder = path.join(folder, 'electron');
  mkdirSync(placeholder);
  writeFileSync(path.join(placeholder, 'electron'), '');
  const output = path.join(folder, 'release');
  runTool('electron-builder', 'electron-builder', [
    ...['--linux', 'dir', '--x64', '--publish', 'never'],
    `--config.electronDist=${placeholder}`,
    `--config.directories.output=${output}`,
  ]);

  const archive = path.join(output, 'linux-unpacked', 'resources', 'app.asar');
  const entries = listPackage(archive).map((entry) => entry.slice(1).replaceAll(path.sep, '/'));
  const childrenOf = (pattern) => entries.flatMap((entry) => pattern.exec(entry)?.[1] ?? []).sort();

  const { main } = JSON.parse(extractFile(archive, 'package.json'));
  assert.deepEqual(
    [main, ...SHIPPED_FILES].filter((file) => !entries.includes(file)),
    [],
  );
  assert.deepEqual(childrenOf(/^([^/]+)$/), [
    'LICENSE',
    'assets',
    'dist',
    'node_modules',
    'package.json',
  ]);
  assert.deepEqual(
    childrenOf(/^node_modules\/((?:@[^/]+\/)?[^@/]+)$/),
    productionPackages(),
    'The app must hold the packages that it loads, and no others.',
  );
  const needRealFiles = entries.filter((entry) => /\.wasm$|worker\.js$/.test(entry));
  assert.ok(needRealFiles.includes('dist/node/worker.js'));
  for (const file of needRealFiles) {
    assert.ok(statFile(archive, path.normalize(file)).unpacked, `${file} is not unpacked.`);
  }
  console.log(`app.asar lists ${entries.length} files and folders, as expected.`);

  const cli = path.join(`${archive}.unpacked`, manifest.bin.diorama);
  await checkCommand([process.execPath, cli], folder);
}

/** The manifest's "dependencies", and theirs in turn. */
function productionPackages() {
  const names = new Set(Object.keys(manifest.dependencies));
  for (const name of names) {
    const { dependencies = {} } = readJson(fromRoot('node_modules', name, 'package.json'));
    for (const dependency of Object.keys(dependencies)) names.add(dependency);
  }
  return [...names].sort();
}
