import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ModelFile } from '../model.ts';
import { modelReferences } from '../references.ts';

export const MODELS = fileURLToPath(new URL('../../../../../shared/models', import.meta.url));

/** A model on disk, with the side files that are there. */
export async function readModelFile(path: string): Promise<ModelFile> {
  const bytes = readFileSync(path);
  const sideFiles = new Map<string, Uint8Array>();
  for (let known = -1; known < sideFiles.size;) {
    known = sideFiles.size;
    for (const { uri, candidates } of await modelReferences(bytes, sideFiles)) {
      const found = candidates.map((each) => join(dirname(path), each)).find(existsSync);
      if (found) sideFiles.set(uri, readFileSync(found));
    }
  }
  return { name: basename(path), bytes, sideFiles };
}
