import { readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import type { FileDialog, FolderListing } from '#shared/contract/api.ts';
import { messageOf, StudioError } from '#shared/contract/errors.ts';

type Entry = FolderListing['entries'][number];

const USUAL_FOLDERS = ['Desktop', 'Documents', 'Downloads'];

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such folder',
  ENOTDIR: 'it is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
};

const byName = new Intl.Collator('en', { numeric: true });

/** The absolute form of a typed path, which may start with `~` or be relative to `folder`. */
export function resolveTyped(typed: string, folder: string): string {
  if (typed.includes('\0')) throw new StudioError('bad-request', 'That is not a path.');
  const startsAtHome = /^~($|[/\\])/.test(typed);
  return path.resolve(folder, startsAtHome ? homedir() + typed.slice(1) : typed);
}

function passesFilter(name: string, { filter }: FileDialog): boolean {
  return filter.extensions.some(
    (extension) => extension === '*' || name.toLowerCase().endsWith(`.${extension}`),
  );
}

/** What the page's file browser shows of `folder`. Hidden files are left out. */
export async function listFolder(folder: string, dialog: FileDialog): Promise<FolderListing> {
  const children = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new StudioError('bad-file', `Cannot open ${folder}: ${cause}.`);
  });
  const isShown = (name: string, isFile: boolean) =>
    !name.startsWith('.') && (!isFile || passesFilter(name, dialog));
  const entries = await describeAll(
    children
      .filter((child) => isShown(child.name, child.isFile()))
      .map((child) => path.join(folder, child.name)),
  );
  const parent = path.dirname(folder);
  return {
    folder,
    parent: parent === folder ? null : parent,
    separator: path.sep,
    entries: entries
      .filter(({ name, isFolder }) => isShown(name, !isFolder))
      .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || byName.compare(a.name, b.name)),
    places: await placesFor(dialog),
  };
}

/** Follows links, and leaves out whatever is missing or unreadable. */
async function describeAll(files: string[]): Promise<Entry[]> {
  const described = await Promise.allSettled(
    files.map(async (file): Promise<Entry> => {
      const stats = await stat(file);
      const isFolder = stats.isDirectory();
      const name = path.basename(file) || file;
      return { name, path: file, isFolder, bytes: isFolder ? 0 : stats.size };
    }),
  );
  return described.flatMap((each) => (each.status === 'fulfilled' ? [each.value] : []));
}

async function placesFor(dialog: FileDialog): Promise<FolderListing['places']> {
  const home = homedir();
  const usual = USUAL_FOLDERS.map((name) => path.join(home, name));
  const places = await describeAll([...new Set([home, ...usual, dialog.folder])]);
  return places.map((place) => ({
    name: place.path === home ? 'Home' : place.name,
    path: place.path,
  }));
}
