import { mkdir, open, rm, rmdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { systemCodeOf } from './failures.ts';
import { exists } from './paths.ts';

/** Makes files and folders that were not there, and remembers them so that they can be taken back. */
export class NewFiles {
  readonly #removals: (() => Promise<void>)[] = [];

  async makeFolder(folder: string): Promise<void> {
    if (dirname(folder) === folder || (await exists(folder))) return;
    await this.makeFolder(dirname(folder));
    try {
      await mkdir(folder);
      this.#removals.push(() => rmdir(folder));
    } catch (error) {
      if (systemCodeOf(error) !== 'EEXIST') throw error;
    }
  }

  /** Fails rather than replace a file. */
  async write(file: string, bytes: Uint8Array): Promise<void> {
    await this.makeFolder(dirname(file));
    const handle = await open(file, 'wx');
    this.#removals.push(() => rm(file));
    try {
      await handle.writeFile(bytes);
      await handle.sync();
    } finally {
      await handle.close();
    }
  }

  /** Takes over what a finished step made, as part of larger work that may yet fail. */
  adopt(step: NewFiles): void {
    this.#removals.push(...step.#removals.splice(0));
  }

  async remove(): Promise<void> {
    // A folder that somebody else has used meanwhile refuses to go, which is right.
    for (const removal of this.#removals.splice(0).reverse()) await removal().catch(() => null);
  }
}

/** Runs work that makes files. If it fails, none of them is left. */
export async function allOrNothing<Value>(
  work: (newFiles: NewFiles) => Promise<Value>,
): Promise<Value> {
  const newFiles = new NewFiles();
  try {
    return await work(newFiles);
  } catch (error) {
    await newFiles.remove();
    throw error;
  }
}
