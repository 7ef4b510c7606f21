import { lstat } from 'node:fs/promises';
import { dirname, join, posix, resolve } from 'node:path';
import type { Access } from '../access.ts';
import { badFile, naming, systemCodeOf } from '../failures.ts';
import { holds } from '../files.ts';
import { allOrNothing, type NewFiles } from '../new-files.ts';
import { folded, isInside, isRooted, stemOf } from '../paths.ts';
import { relativePaths, type Bundle } from './bundle.ts';

const MOST_PLACES = 1000;
const LONGEST_STEM = 60;

export const assetsFolderOf = (projectFolder: string): string => join(projectFolder, 'assets');

export interface Destination {
  readonly projectFolder: string;
  readonly access: Access;
  readonly newFiles: NewFiles;
  /** Where under `assets/` the asset's own file should go, if it can. */
  readonly preferred?: string;
}

/**
 * Copies an asset into a project's `assets/`, and returns the path of its own file. It takes the
 * first place where each of its files is either absent or there already.
 */
export async function storeBundle(bundle: Bundle, destination: Destination): Promise<string> {
  const { projectFolder, access, newFiles, preferred } = destination;
  const assets = assetsFolderOf(projectFolder);
  if (!(await access.allows(assets))) {
    throw badFile(assets, "it is a link that leads out of the project's folder");
  }
  await naming(assets, () => newFiles.makeFolder(assets));
  if ((await occupantOf(join(assets, bundle.name))) === 'unreachable') {
    throw badFile(assets, 'it is a file, where a folder is needed');
  }
  const layout = layoutOf(bundle);
  for (const folder of foldersFor(bundle, assets, preferred)) {
    const missing = await missingFiles(layout, folder, assets, access);
    if (missing && (await writeAll(missing, newFiles))) return join(folder, bundle.name);
  }
  throw badFile(bundle.name, `there is no free place for its files in ${assets}`);
}

/** `false` when another process takes one of the names first, as in a parallel build. */
async function writeAll(files: ReadonlyMap<string, Uint8Array>, all: NewFiles): Promise<boolean> {
  try {
    await allOrNothing(async (newFiles) => {
      for (const [path, bytes] of files) await naming(path, () => newFiles.write(path, bytes));
      all.adopt(newFiles);
    });
    return true;
  } catch (error) {
    if (error instanceof Error && systemCodeOf(error.cause) === 'EEXIST') return false;
    throw error;
  }
}

/** The files to write, by their paths from the model's folder, such that the model finds them. */
function layoutOf({ name, bytes, references, sideFiles }: Bundle): Map<string, Uint8Array> {
  const layout = new Map([[name, bytes]]);
  const bareNames = references.map(({ candidates }) => folded(posix.basename(candidates[0] ?? '')));
  for (const [index, reference] of references.entries()) {
    const [paths] = relativePaths(reference);
    const content = sideFiles.get(reference.uri);
    if (paths === undefined || content === undefined) continue;
    const isUnique = bareNames.every((bare, other) => other === index || bare !== bareNames[index]);
    const path = isUnique ? paths.at(-1) : paths[0];
    if (path === undefined || layout.has(path)) continue;
    // One file may be named in two letter cases, which some disks cannot keep apart.
    const twin = [...layout].find(([each]) => folded(each) === folded(path));
    if (!twin || Buffer.compare(twin[1], content) !== 0) layout.set(path, content);
  }
  return layout;
}

/** A model that reaches up with `..` goes that much deeper, so it never reaches out of its subfolder. */
function* foldersFor(bundle: Bundle, assets: string, preferred?: string): Generator<string> {
  const candidates = bundle.references.flatMap((reference) => reference.candidates);
  const depth = candidates
    .filter((candidate) => !isRooted(candidate))
    .map((candidate) => posix.normalize(candidate).split('/').lastIndexOf('..') + 1)
    .reduce((most, each) => Math.max(most, each), 0);
  const nesting = 'model/'.repeat(depth);
  const stem = [...stemOf(bundle.name).replace(/^[. ]+|[. ]+$/g, '')].slice(0, LONGEST_STEM);
  const subfolder = stem.join('') || 'asset';

  if (preferred !== undefined) {
    const folder = dirname(resolve(assets, preferred));
    if (isInside(assets, resolve(folder, '../'.repeat(depth)))) yield folder;
  }
  yield candidates.length === 0 ? assets : resolve(assets, subfolder, nesting);
  for (let count = 2; count < MOST_PLACES; count++) {
    yield resolve(assets, `${subfolder}-${count}`, nesting);
  }
}

/** `null` when something else is in the way of any file. */
async function missingFiles(
  layout: ReadonlyMap<string, Uint8Array>,
  folder: string,
  assets: string,
  access: Access,
): Promise<Map<string, Uint8Array> | null> {
  const missing = new Map<string, Uint8Array>();
  for (const [relativePath, bytes] of layout) {
    const path = resolve(folder, relativePath);
    if (!isInside(assets, path) || !(await access.allows(path))) return null;
    const occupant = await occupantOf(path);
    if (occupant === 'nothing') missing.set(path, bytes);
    else if (occupant !== 'file' || !(await holds(path, bytes))) return null;
  }
  return missing;
}

function occupantOf(path: string): Promise<'nothing' | 'file' | 'other' | 'unreachable'> {
  return naming(path, async () => {
    try {
      return (await lstat(path)).isFile() ? 'file' : 'other';
    } catch (error) {
      if (systemCodeOf(error) === 'ENOENT') return 'nothing';
      if (systemCodeOf(error) === 'ENOTDIR') return 'unreachable';
      throw error;
    }
  });
}
