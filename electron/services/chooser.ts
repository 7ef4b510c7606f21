import { stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, resolve } from 'node:path';
import type { FileDialog } from '#shared/contract/api.ts';
import { StudioError } from '#shared/contract/errors.ts';
import { Grants } from './access.ts';
import type { WindowHost } from './host.ts';
import { exists, hasExtension, realPathOf } from './paths.ts';
import { unlessAborted } from './task.ts';

type Dialog = Omit<FileDialog, 'type' | 'folder'> & {
  /** A file whose folder the dialog starts in, unless the user has been elsewhere with it. */
  near: string | null;
};

/** Shows file dialogs, and knows which paths the user has chosen in a window. */
export class Chooser {
  readonly grants = new Grants();
  readonly #chosen = new Set<string>();
  /** By the dialog's title and `near`. */
  readonly #lastFolders = new Map<string, string>();
  readonly #host: WindowHost;
  readonly #closed: AbortSignal;

  constructor(host: WindowHost, closed: AbortSignal) {
    this.#host = host;
    this.#closed = closed;
  }

  async record(paths: readonly string[]): Promise<void> {
    for (const path of paths.map((each) => resolve(each))) {
      const stats = await stat(path).catch(() => null);
      if (stats?.isDirectory()) this.grants.folders.add(await realPathOf(path));
      await this.grants.addFile(path);
      this.#chosen.add(path);
    }
  }

  /** Compares spellings, so that a path from the renderer is refused without being touched. */
  requireChosen(paths: readonly string[]): string[] {
    return paths.map((path) => {
      if (this.#chosen.has(resolve(path))) return resolve(path);
      throw new StudioError('forbidden', `${path}: it is not a file that you chose`);
    });
  }

  /** Empty when dismissed. */
  async chooseToOpen(dialog: Dialog): Promise<string[]> {
    const paths = await this.#show('open', dialog);
    await this.record(paths);
    return paths;
  }

  /** Adds the extension if it was left off. Choosing where to write gives no right to read. */
  async chooseToSave(dialog: Dialog): Promise<string | null> {
    const [chosen] = await this.#show('save', dialog);
    if (chosen === undefined) return null;
    const { extensions } = dialog.filter;
    if (extensions.some((each) => each === '*' || hasExtension(chosen, each))) return chosen;
    const path = `${chosen.replace(/\.$/, '')}.${extensions[0]}`;
    if (!(await exists(path))) return path;
    const answer = this.#host.ask({
      type: 'question',
      title: `Replace ${basename(path)}?`,
      message: `${path} already exists.`,
      action: 'Replace',
    });
    return (await unlessAborted(this.#closed, answer)) ? path : null;
  }

  async #show(type: FileDialog['type'], { near, ...dialog }: Dialog): Promise<string[]> {
    const key = `${dialog.title}\0${near}`;
    const folder = this.#lastFolders.get(key) ?? (near === null ? homedir() : dirname(near));
    const answer = this.#host.chooseFiles({ ...dialog, type, folder });
    const paths = (await unlessAborted(this.#closed, answer)) ?? [];
    if (paths[0] !== undefined) this.#lastFolders.set(key, dirname(paths[0]));
    return paths.map((path) => resolve(path));
  }
}
