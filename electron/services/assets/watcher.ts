import { basename, dirname, join } from 'node:path';
import type { AssetLink } from '#shared/document/document.ts';
import { BlockedError } from '../access.ts';
import { findIgnoringCase, isUrl } from '../paths.ts';
import type { Workspace } from '../workspace.ts';
import type { AssetFile } from './reader.ts';
import { Trail } from './trail.ts';
import { watchPaths } from './watch-paths.ts';

/** A save is a burst of events. This much quiet ends it. */
const QUIET_MILLISECONDS = 60;

/** Follows the files of one link, which change along with its content. */
class LinkWatch {
  /** It waits for the user's agreement, which no file event announces. */
  isBlocked = false;
  readonly #stopped = new AbortController();
  readonly #look: () => Promise<void>;
  #release: (() => void) | undefined;
  #timer: NodeJS.Timeout | undefined;
  #looking: Promise<void>;

  constructor({ project, reader, host }: Workspace, link: AssetLink, file: AssetFile) {
    const { signal } = this.#stopped;
    this.#look = async () => {
      const trail = new Trail();
      this.isBlocked = await reader
        .survey(file, project.grants, { signal, report: () => undefined }, trail)
        .then(
          () => false,
          (error: unknown) => error instanceof BlockedError,
        );
      const release = await watchPaths(await asSpeltOnDisk(trail.paths), () => this.wake());
      this.#release?.();
      this.#release = release;
      // Only now, so that whatever the page then misses is an event for the new watchers.
      if (await trail.hasChanged()) this.wake();
      else if (!signal.aborted) host.emit({ name: 'assets.changed', data: { path: link.path } });
    };
    this.#looking = this.#look();
  }

  wake(): void {
    clearTimeout(this.#timer);
    if (this.#stopped.signal.aborted) return;
    const timer = setTimeout(() => {
      this.#looking = this.#looking.then(() => (this.#timer === timer ? this.#look() : undefined));
    }, QUIET_MILLISECONDS);
    this.#timer = timer;
  }

  async stop(): Promise<void> {
    this.#stopped.abort();
    clearTimeout(this.#timer);
    this.#timer = undefined;
    await this.#looking;
    this.#release?.();
  }
}

/** A missing picture may arrive in a folder whose name differs in case from the stated one. */
async function asSpeltOnDisk(paths: readonly string[]): Promise<string[]> {
  const folders = new Map<string, string>();
  for (const folder of new Set(paths.map((path) => dirname(path)))) {
    folders.set(folder, (await findIgnoringCase(folder)) ?? folder);
  }
  return paths.map((path) => join(folders.get(dirname(path))!, basename(path)));
}

/** Tells a window when the files behind its project's links may have changed. */
export class AssetWatcher {
  readonly #watches = new Map<string, LinkWatch>();
  readonly #stopping = new Set<Promise<void>>();
  #links: readonly AssetLink[] = [];
  #isClosed = false;

  /** Without `links`, it catches up with where the same ones now lead and what may now be read. */
  update(workspace: Workspace, links = this.#links): void {
    if (this.#isClosed) return;
    this.#links = links;
    const wanted = new Map(
      links
        .filter(({ path }) => !isUrl(path))
        .map((link) => {
          const file = workspace.project.locate(link);
          const key = JSON.stringify([link.path, file.kind, file.path, [...(file.located ?? [])]]);
          return [key, { link, file }];
        }),
    );
    for (const key of this.#watches.keys()) if (!wanted.has(key)) this.#stop(key);
    for (const [key, { link, file }] of wanted) {
      const watch = this.#watches.get(key);
      if (!watch) this.#watches.set(key, new LinkWatch(workspace, link, file));
      else if (watch.isBlocked) watch.wake();
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    for (const key of this.#watches.keys()) this.#stop(key);
    await Promise.all(this.#stopping);
  }

  #stop(key: string): void {
    const stopped = this.#watches.get(key)!.stop();
    this.#watches.delete(key);
    this.#stopping.add(stopped);
    void stopped.then(() => this.#stopping.delete(stopped));
  }
}
