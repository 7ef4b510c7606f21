import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { fromRoot, manifest } from '../lib/project.mjs';
import { run, runNode, runNpm, runTool } from '../lib/run.mjs';
import { checkCommand } from './command.mjs';
import { MODEL_FACTS } from './model.mjs';

const CAPTURE = { stdio: ['ignore', 'pipe', 'inherit'] };

/** What every way of shipping must carry besides its code. */
export const SHIPPED_FILES = [
  'LICENSE',
  ...readdirSync(fromRoot('assets', 'effects')).map((name) => `assets/effects/${name}`),
  'assets/icons/icon.png',
  'assets/sample/Island.diorama',
  'dist/node/THIRD-PARTY-LICENSES.md',
  'dist/node/preload.cjs',
  'dist/renderer/THIRD-PARTY-LICENSES.md',
  'dist/renderer/render.html',
];

const GAME = `
import { decodeLevel, encodeTexture, readPackage } from 'diorama-studio/formats';
import { loadPackage } from 'diorama-studio/runtime';
import { Group } from 'three';

export function describe(bytes: Uint8Array) {
  const scene = loadPackage(bytes);
  // @ts-expect-error Members for the studio alone are not in the published types.
  void scene.update;
  // @ts-expect-error Types that failed to resolve would let this through.
  void readPackage(bytes).noSuchMember;
  const white = { width: 8, height: 8, rgba: new Uint8Array(256).fill(255) };
  const [red] = decodeLevel(encodeTexture('white', 'etc1', [white]), 0).rgba;
  return [scene.root instanceof Group, readPackage(bytes).textures.length, red];
}
`;

const PLAY = `
import { readFileSync } from 'node:fs';
import { describe } from './game.mjs';
console.log(JSON.stringify(describe(readFileSync('scene.dpak'))));
`;

export function tarball(folder) {
  runNpm(['pack', '--ignore-scripts', '--loglevel=warn', '--pack-destination', folder], CAPTURE);
  return path.join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

/** A repository of the working tree, so that uncommitted work is checked too. It has no build. */
export function gitUrl(folder) {
  const cwd = path.join(folder, 'repository');
  const listed = run('git', ['ls-files', '-z', '-co', '--exclude-standard'], CAPTURE);
  for (const file of listed.split('\0').filter((each) => each && existsSync(fromRoot(each)))) {
    cpSync(fromRoot(file), path.join(cwd, file));
  }
  const identity = ['-c', 'user.name=Check', '-c', 'user.email=check@example.invalid'];
  run('git', ['init', '--quiet', '--initial-branch=main'], { cwd });
  run('git', ['add', '--all'], { cwd });
  run('git', [...identity, 'commit', '--quiet', '--no-gpg-sign', '-m', 'Check'], { cwd });
  return `git+${pathToFileURL(cwd).href}`;
}

/** Installs `source` as a game would, and uses its command and both of its libraries. */
export async function checkInstall(folder, source) {
  const cwd = path.join(folder, 'game');
  const inGame = (...parts) => path.join(cwd, ...parts);
  mkdirSync(cwd);
  writeFileSync(inGame('package.json'), '{ "private": true }\n');
  const types = `@types/three@${manifest.devDependencies['@types/three']}`;
  const quiet = ['--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'];
  runNpm(['install', ...quiet, source, types], { cwd });

  const installed = inGame('node_modules', manifest.name);
  const missing = SHIPPED_FILES.filter((file) => !existsSync(path.join(installed, file)));
  assert.deepEqual(missing, []);

  // On Windows the command is a batch file, which only a shell can start.
  const command =
    process.platform === 'win32'
      ? [process.execPath, path.join(installed, manifest.bin.diorama)]
      : [inGame('node_modules', '.bin', 'diorama')];
  await checkCommand(command, cwd);

  writeFileSync(inGame('game.mts'), GAME);
  writeFileSync(inGame('play.mjs'), PLAY);
  const strictly = ['--strict', '--module', 'nodenext', '--moduleResolution', 'nodenext'];
  runTool('typescript', 'tsc', [...strictly, 'game.mts'], { cwd });
  const described = JSON.parse(runNode(['play.mjs'], { cwd, ...CAPTURE }));
  assert.deepEqual(described, [true, MODEL_FACTS.textureWidths.length, 255]);
  console.log("Its libraries type-check, load the package and share the game's three.js.");
}
