import { importSchema, type ImportSettings } from '#shared/document/schema/import-settings.ts';
import { defaultsOf } from '#shared/document/schema/property.ts';
import type { ModelSource } from '#shared/document/sources.ts';
import { buildModel } from './build/build-model.ts';
import { readerOf } from './identify.ts';
import { Warnings } from './warnings.ts';

export interface ModelFile {
  /** The file's name. What the model leaves unnamed may take it, less the extension. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Those of `modelReferences` that were found, by their `uri`. */
  readonly sideFiles: ReadonlyMap<string, Uint8Array>;
  readonly settings?: Partial<ImportSettings>;
}

/** Told the share of the work that is done, from 0 to 1. */
export type ProgressListener = (share: number) => void;

/** @throws FormatError when the bytes are not a model that can be read. */
export async function importModel(
  file: ModelFile,
  onProgress?: ProgressListener,
): Promise<ModelSource> {
  const reader = await readerOf(file.bytes);
  const warnings = new Warnings();
  const raw = await reader.read(file, warnings);
  return buildModel(raw, { ...defaultsOf(importSchema), ...file.settings }, warnings, onProgress);
}
