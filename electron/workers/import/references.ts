import { parseGltf } from './gltf/parse.ts';
import { identifyAsset, wrongTypeError } from './identify.ts';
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
 * The side files that a model names, each once.
 *
 * @throws FormatError when the bytes are not a model that can be read.
 */
export function modelReferences(bytes: Uint8Array): ModelReference[] {
  if (identifyAsset(bytes) !== 'model') throw wrongTypeError(bytes, 'model');
  const { buffers, bufferViews, images } = parseGltf(bytes).json;
  const required = new Set(bufferViews.map(({ stored }) => buffers[stored.buffer]!.uri));
  const uris = new Set([...buffers, ...images].flatMap(({ uri }) => uri ?? []));
  return [...uris]
    .filter((uri) => !isDataUri(uri))
    .map((uri) => ({ uri, candidates: pathCandidates(uri), required: required.has(uri) }));
}
