import { readerOf } from './identify.ts';
import type { ModelFile } from './model.ts';
import { isDataUri, pathCandidates } from './uris.ts';

export interface ModelReference {
  /** As the model spells it. */
  readonly uri: string;
  /** Spellings of the path to try in order, with `/`. They may be absolute. Empty for a URL. */
  readonly candidates: string[];
  /** Whether the import fails without it. */
  readonly required: boolean;
}

/**
 * The side files that a model names, each once. Those `found` so far may name more, as an OBJ's
 * material library names pictures, so ask again until nothing new appears.
 *
 * @throws FormatError when the bytes are not a model that can be read.
 */
export async function modelReferences(
  bytes: Uint8Array,
  found: ModelFile['sideFiles'] = new Map(),
): Promise<ModelReference[]> {
  const reader = await readerOf(bytes);
  const references = new Map<string, ModelReference>();
  for (const { uri, alternatives = [], required, from } of await reader.references(bytes, found)) {
    if (isDataUri(uri) || (references.has(uri) && !required)) continue;
    const candidates = new Set([uri, ...alternatives].flatMap((path) => candidatesOf(path, from)));
    references.set(uri, { uri, candidates: [...candidates], required });
  }
  return [...references.values()];
}

/** Relative to the model's folder. A path from another side file is tried beside that file first. */
function candidatesOf(uri: string, from = ''): string[] {
  const paths = pathCandidates(uri);
  const relative = paths.filter((path) => !/^([a-z]:)?\//i.test(path));
  const folders = pathCandidates(from).map((path) => path.slice(0, path.lastIndexOf('/') + 1));
  const beside = folders.flatMap((folder) => relative.map((path) => folder + path));
  return [...new Set([...beside, ...paths])];
}
