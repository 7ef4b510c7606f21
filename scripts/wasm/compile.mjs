import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import path from 'node:path';
import { threadId } from 'node:worker_threads';
import { commandScript, fromRoot, readJson } from '../lib/project.mjs';
import { runNode } from '../lib/run.mjs';

const CACHE = fromRoot('node_modules/.cache/diorama-wasm');
/** Warning 112 is about vectors that cross to JavaScript, but is given for any exported function. */
const FLAGS = '-O3 --noAssert --runtime stub --enable simd --disableWarning 112'.split(' ');

export const sourcesIn = (folder) =>
  readdirSync(folder)
    .sort()
    .map((name) => path.join(folder, name));

/** A folder of AssemblyScript as WebAssembly in base 64. It is compiled once for each content. */
export function compiled(folder) {
  const compiler = commandScript('assemblyscript', 'asc');
  const { version } = readJson(path.join(compiler, '../../package.json'));
  const sources = sourcesIn(folder).map((file) => [
    path.basename(file),
    readFileSync(file, 'utf8'),
  ]);
  const key = createHash('sha256').update(JSON.stringify([version, FLAGS, sources]));
  const file = path.join(CACHE, `${key.digest('hex')}.wasm`);
  if (!existsSync(file)) {
    mkdirSync(CACHE, { recursive: true });
    // Tests and builds run side by side, and none may read half a file.
    const draft = `${file}.${process.pid}-${threadId}.wasm`;
    runNode([compiler, 'index.ts', ...FLAGS, '--outFile', draft], { cwd: folder });
    renameSync(draft, file);
  }
  return readFileSync(file, 'base64');
}
