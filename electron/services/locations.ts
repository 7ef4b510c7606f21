import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** This code runs from its source folder in tests and from `dist` otherwise, so it searches upwards. */
function findRoot(folder: string): string {
  if (existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(folder) === folder) throw new Error('Diorama cannot find its own package.json.');
  return findRoot(dirname(folder));
}

export const appRoot = findRoot(dirname(fileURLToPath(import.meta.url)));
export const appVersion = (
  JSON.parse(readFileSync(join(appRoot, 'package.json'), 'utf8')) as { version: string }
).version;
export const distFolder = join(appRoot, 'dist');
export const workerFile = join(distFolder, 'node', 'worker.js');
export const sampleProject = join(appRoot, 'assets', 'sample', 'Island.diorama');
export const ordersFolder = join(appRoot, 'assets', 'fonts');
export const presetsFolder = join(appRoot, 'assets', 'effects');

/** Where settings, recent projects, agreements and saved effects are kept. */
export function defaultDataFolder(): string {
  const { DIORAMA_HOME, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (DIORAMA_HOME) return resolve(DIORAMA_HOME);
  switch (process.platform) {
    case 'win32':
      return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Diorama');
    case 'darwin':
      return join(homedir(), 'Library', 'Application Support', 'Diorama');
    default:
      return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'diorama');
  }
}
