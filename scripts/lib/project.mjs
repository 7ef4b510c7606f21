import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const fromRoot = (...parts) => path.join(root, ...parts);

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

export const manifest = readJson(fromRoot('package.json'));

/** The script behind a package's command. Run with Node, it needs no shell on any system. */
export function commandScript(packageName, command = packageName) {
  const file = createRequire(import.meta.url).resolve(`${packageName}/package.json`);
  const { bin } = readJson(file);
  return path.join(path.dirname(file), typeof bin === 'string' ? bin : bin[command]);
}

/**
 * From here on, the processes that this one starts use its build, and none replaces it while others
 * read it. A copy of the project in another folder still builds its own.
 */
export function keepBuild() {
  process.env.DIORAMA_BUILT = root;
}

export const isBuildKept = () => process.env.DIORAMA_BUILT === root;
