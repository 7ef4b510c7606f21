import { randomUUID } from 'node:crypto';
import { mkdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ProjectInfo } from '#shared/contract/api.ts';
import type { AssetLink } from '#shared/document/document.ts';
import { Grants } from '../access.ts';
import type { AssetFile } from '../assets/reader.ts';
import { assetsFolderOf } from '../assets/store.ts';
import { AssetWatcher } from '../assets/watcher.ts';
import { naming } from '../failures.ts';
import { isInside, linkPath, realPathOf, stemOf } from '../paths.ts';
import { Turns } from '../turns.ts';
import { locateLink } from './links.ts';
import type { ProjectFile } from './project-file.ts';

/** Where a window's project is, and what it may read. The document itself lives in the renderer. */
export class OpenProject {
  readonly grants: Grants;
  /** Saves and drops take turns, so that neither sees the other half done. */
  readonly writes = new Turns();
  readonly watcher = new AssetWatcher();
  /** The file as it was opened. */
  readonly original: ProjectFile | null;
  file: string | null = null;
  #name: string;
  /** The document's paths start here for as long as it is open. */
  readonly #base: string;
  /** Stands in for the project's folder until it has one. */
  readonly #scratch: string;
  #home: string;
  /** The folders whose assets belong to the project, and so follow it. */
  readonly #ownFolders = new Set<string>();
  /** Where assets went when it was saved elsewhere, by the path in their links. */
  readonly #moved = new Map<string, string>();

  private constructor(chosen: Grants, scratch: string, original: ProjectFile | null) {
    this.original = original;
    this.#name = original ? stemOf(original.path) : 'Untitled';
    this.#base = original?.folder ?? scratch;
    this.#scratch = this.#home = scratch;
    this.#ownFolders.add(assetsFolderOf(scratch));
    this.grants = new Grants(chosen);
    this.grants.folders.add(scratch).add(this.#base);
  }

  static async untitled(chosen: Grants): Promise<OpenProject> {
    return new OpenProject(chosen, await scratchFolder(), null);
  }

  /** It has no file, and everything in its folder is its own. */
  static async sample(chosen: Grants, original: ProjectFile): Promise<OpenProject> {
    const project = new OpenProject(chosen, await scratchFolder(), original);
    project.#ownFolders.add(assetsFolderOf(original.folder)).add(original.folder);
    return project;
  }

  static async saved(
    chosen: Grants,
    original: ProjectFile,
    agreed: readonly string[],
  ): Promise<OpenProject> {
    const project = new OpenProject(chosen, await scratchFolder(), original);
    project.settle(original.path, original.folder, new Map());
    for (const file of agreed) project.grants.files.add(file);
    return project;
  }

  get info(): ProjectInfo {
    return { name: this.#name, file: this.file };
  }

  /** The folder whose `assets/` takes drops. */
  get home(): string {
    return this.#home;
  }

  locate(link: AssetLink): AssetFile {
    return locateLink(this.#base, link, this.#moved);
  }

  linkPathTo(file: string): string {
    let path = linkPath(this.#base, file);
    // This spelling now means the copy, so the file that stayed behind needs another.
    while ((this.#moved.get(path) ?? file) !== file) path = `./${path}`;
    return path;
  }

  /** A file's path within the folder that makes it the project's own, if there is one. */
  ownPathOf(file: string): string | undefined {
    const folder = [...this.#ownFolders].find((each) => isInside(each, file));
    return folder === undefined ? undefined : linkPath(folder, file);
  }

  isInScratch(file: string): boolean {
    return isInside(this.#scratch, file);
  }

  /** Scratch is made only when first needed, and for this user alone. */
  async makeHome(): Promise<string> {
    const home = this.#home;
    if (home === this.#scratch) {
      await naming(home, () => mkdir(home, { recursive: true, mode: 0o700 }));
    }
    return home;
  }

  /** Records that the project is now this file, and that these assets were copied beside it. */
  settle(file: string, folder: string, moved: ReadonlyMap<string, string>): void {
    this.file = file;
    this.#name = stemOf(file);
    this.#home = folder;
    this.#ownFolders.add(assetsFolderOf(folder));
    this.grants.folders.add(folder);
    for (const [path, copy] of moved) this.#moved.set(path, copy);
  }

  /** Scratch outlives saving, because undo can bring back an asset that the save did not hold. */
  async close(): Promise<void> {
    await this.watcher.close();
    const remove = () => rm(this.#scratch, { recursive: true, force: true });
    // A file that another program holds open is left for the system to clear.
    await this.writes.take(remove).catch(() => null);
  }
}

async function scratchFolder(): Promise<string> {
  return join(await realPathOf(tmpdir()), `diorama-${randomUUID()}`);
}
