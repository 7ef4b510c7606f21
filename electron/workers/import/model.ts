import type { ModelSource } from '#shared/document/sources.ts';
import { importGltf } from './gltf/import-gltf.ts';
import { identifyAsset, wrongTypeError } from './identify.ts';

export interface ModelFile {
  /** The file's name. What the model leaves unnamed may take it, less the extension. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Those of `modelReferences` that were found, by their `uri`. */
  readonly sideFiles: ReadonlyMap<string, Uint8Array>;
}

/** Told the share of the work that is done, from 0 to 1. */
export type ProgressListener = (share: number) => void;

/** @throws FormatError when the bytes are not a model that can be read. */
export async function importModel(
  file: ModelFile,
  onProgress?: ProgressListener,
): Promise<ModelSource> {
  if (identifyAsset(file.bytes) !== 'model') throw wrongTypeError(file.bytes, 'model');
  return importGltf(file, onProgress);
}
