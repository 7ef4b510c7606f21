import { dirname, isAbsolute, posix, resolve } from 'node:path';
import type { ModelReference } from '../../workers/import/references.ts';
import { BlockedError, shareOf, type Access } from '../access.ts';
import { findIgnoringCase, isFile, isFolder, isRooted, stemOf } from '../paths.ts';
import { relativePaths } from './bundle.ts';
import type { Trail } from './trail.ts';

/** Where pictures tend to be, from their model's folder. */
const USUAL_FOLDERS = ['.', 'textures', 'texture', 'tex', 'maps', 'images', '../textures'];

export interface Search {
  /** What messages call the model. */
  readonly name: string;
  /** Where the model is. A dropped one is nowhere, so only absolute paths can be followed. */
  readonly model?: string;
  /** Where the artist found pictures, by URI. */
  readonly located?: ReadonlyMap<string, string>;
  readonly access: Access;
  readonly trail?: Trail;
}

/**
 * The paths of the side files that exist, by URI. A stated file that may not be read ends the
 * search, or a command that may read it would find another file.
 */
export async function findSideFiles(
  references: readonly ModelReference[],
  { name, model, located, access, trail }: Search,
): Promise<Map<string, string>> {
  const found = new Map<string, string>();
  const forbidden = new Map<string, string>();
  const isOpen = ({ uri }: ModelReference) => !found.has(uri) && !forbidden.has(uri);

  async function lookAt(place: string): Promise<{ path: string; isAllowed: boolean } | null> {
    if (!(await access.allows(place, model))) return { path: place, isAllowed: false };
    await trail?.add(place);
    const path = await findIgnoringCase(place);
    if (path === null) return null;
    if (path !== place && !(await access.allows(path, model))) return { path, isAllowed: false };
    await trail?.add(path);
    return { path, isAllowed: true };
  }

  /** Models keep the paths of the machine that they were made on, which are not worth a question. */
  async function isStalePicture(
    { uri, required }: ModelReference,
    place: string,
  ): Promise<boolean> {
    if (required || located?.has(uri) || shareOf(place) !== null) return false;
    return (await findIgnoringCase(place)) === null;
  }

  async function follow(placesOf: (reference: ModelReference) => string[]): Promise<void> {
    for (const reference of references.filter(isOpen)) {
      for (const place of placesOf(reference)) {
        const met = await lookAt(place);
        // Exporters write a folder's path for a texture slot that has no picture.
        if (!met || (met.isAllowed && !reference.required && (await isFolder(met.path)))) continue;
        if (!met.isAllowed && (await isStalePicture(reference, met.path))) continue;
        (met.isAllowed ? found : forbidden).set(reference.uri, met.path);
        break;
      }
    }
  }

  await follow(({ uri }) => (located?.has(uri) ? [located.get(uri)!] : []));
  if (model !== undefined) {
    const near = (path: string) => resolve(dirname(model), path);
    await follow((reference) => relativePaths(reference).flat().map(near));
    const claimed = new Set(found.values());
    for (const reference of references.filter(isOpen)) {
      for (const place of guessesAt(reference, model)) {
        const met = await lookAt(near(place));
        if (!met?.isAllowed || claimed.has(met.path) || !(await isFile(met.path))) continue;
        found.set(reference.uri, met.path);
        break;
      }
    }
  }
  await follow(({ candidates }) =>
    candidates.filter((path) => isRooted(path) && isAbsolute(path)).map((path) => resolve(path)),
  );

  if (forbidden.size > 0) throw new BlockedError(name, [...new Set(forbidden.values())]);
  return found;
}

/** For when the stated path is wrong: each of its endings, then its last name in the usual folders. */
function guessesAt({ candidates }: ModelReference, model: string): Set<string> {
  const paths = candidates.map((path) => path.split('/').filter((name) => !/^\.{0,2}$/.test(name)));
  const endings = paths.flatMap((names) => names.map((_, at) => names.slice(at).join('/')));
  const names = paths.flatMap((each) => each.slice(-1));
  const folders = [`${stemOf(model)}.fbm`, ...USUAL_FOLDERS];
  return new Set([
    ...endings.filter((path) => !isRooted(path)),
    ...folders.flatMap((folder) => names.map((name) => posix.join(folder, name))),
  ]);
}
