import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { outcomeOf } from './child.ts';

const FETCH_LIMIT_MS = 180_000;

/** The folder of the `electron` package. Only resolved: loading it would start a download. */
function electronPackage(): string | null {
  try {
    return path.dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return null;
  }
}

/** Electron's executable when it is already there. DIORAMA_ELECTRON names another. */
export function findElectron(packageFolder = electronPackage()): string | null {
  if (process.env.DIORAMA_ELECTRON) return process.env.DIORAMA_ELECTRON;
  if (!packageFolder) return null;
  const pointer = path.join(packageFolder, 'path.txt');
  if (!existsSync(pointer)) return null;
  const executable = path.join(packageFolder, 'dist', readFileSync(pointer, 'utf8').trim());
  return existsSync(executable) ? executable : null;
}

/** Electron's executable, fetched by its package's own installer if need be. Throws the reason. */
export async function obtainElectron(
  packageFolder = electronPackage(),
  limitMs = FETCH_LIMIT_MS,
): Promise<string> {
  const present = findElectron(packageFolder);
  if (present) return present;
  if (!packageFolder) throw new Error('Electron is not installed');
  if (process.env.ELECTRON_SKIP_BINARY_DOWNLOAD)
    throw new Error("Electron's download is turned off");

  if (process.stderr.isTTY) console.error('Fetching Electron. Use --browser to do without.');
  const installer = spawn(process.execPath, [path.join(packageFolder, 'install.js')], {
    stdio: ['ignore', 'ignore', 'pipe'],
    signal: AbortSignal.timeout(limitMs),
    killSignal: 'SIGKILL',
  });
  const failure = await outcomeOf(installer);
  const fetched = failure === null && findElectron(packageFolder);
  if (fetched) return fetched;
  const cause = installer.killed ? 'it took too long' : (failure ?? 'it left no executable');
  throw new Error(`Electron could not be fetched (${cause})`);
}
