import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { onTestFinished } from 'vitest';

export type Files = Record<string, Uint8Array | string>;

/** A real folder that lasts for one test. */
export class Folder {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'services-test-')));

  constructor(files: Files = {}) {
    onTestFinished(() => rmSync(this.root, { recursive: true, force: true }));
    this.write(files);
  }

  path(name: string): string {
    return join(this.root, name);
  }

  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
  }

  read(name: string): Buffer {
    return readFileSync(this.path(name));
  }

  remove(name: string): void {
    rmSync(this.path(name), { recursive: true });
  }

  /** Every file and empty folder below one, sorted. */
  list(name = '.'): string[] {
    const walk = (folder: string): string[] =>
      readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
        const path = join(folder, entry.name);
        const below = entry.isDirectory() ? walk(path) : [];
        return below.length > 0 ? below : [path];
      });
    const base = this.path(name);
    return walk(base)
      .map((path) => relative(base, path).replaceAll('\\', '/'))
      .sort();
  }
}
