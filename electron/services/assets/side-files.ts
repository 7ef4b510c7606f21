import { dirname, isAbsolute, resolve } from 'node:path';
import type { ModelReference } from '../../workers/import/references.ts';
import { BlockedError, type Access } from '../access.ts';
import { findIgnoringCase, isRooted } from '../paths.ts';
import { relativePaths } from './bundle.ts';

export interface Search {
  /** What messages call the model. */
  readonly name: string;
  /** Where the model is. A dropped one is nowhere, so only absolute paths can be followed. */
  readonly model?: string;
  readonly access: Access;
}

/** The paths of the side files that exist, by URI. It stops at the first place that it may not look. */
export async function findSideFiles(
  references: readonly ModelReference[],
  { name, model, access }: Search,
): Promise<Map<string, string>> {
  const found = new Map<string, string>();
  const forbidden = new Set<string>();
  for (const reference of references) {
    for (const place of placesOf(reference, model)) {
      const path = (await access.allows(place, model)) ? await findIgnoringCase(place) : place;
      if (path === null) continue;
      if (await access.allows(path, model)) found.set(reference.uri, path);
      else forbidden.add(path);
      break;
    }
  }
  if (forbidden.size > 0) throw new BlockedError(name, [...forbidden]);
  return found;
}

function placesOf(reference: ModelReference, model: string | undefined): string[] {
  const nearby =
    model === undefined
      ? []
      : relativePaths(reference)
          .flat()
          .map((path) => resolve(dirname(model), path));
  const absolute = reference.candidates.filter((path) => isRooted(path) && isAbsolute(path));
  return [...nearby, ...absolute.map((path) => resolve(path))];
}
