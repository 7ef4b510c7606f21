import { basename } from 'node:path';
import type { ImportResult } from '#shared/contract/api.ts';
import type { AssetKind, AssetLink } from '#shared/document/document.ts';
import { fileTypeOf, identifyAsset, wrongTypeError } from '../../workers/import/identify.ts';
import { isSoundType, SOUND_NAME } from '../../workers/sound/identify.ts';
import { badFile, failureOf } from '../failures.ts';
import { stemOf } from '../paths.ts';
import { stage, type Task } from '../task.ts';

export type Imported = ImportResult['imported'][number];

/** One of the files that the user dropped or chose. */
export interface Offered {
  readonly path: string;
  /** The folder that the user gave, when this file merely came with it. */
  readonly folder?: string;
  read(): Promise<Uint8Array>;
}

/** Imports one file, and adds the offered files that it turns out to use to `used`. */
export type ImportOne = (
  file: Offered,
  kind: AssetKind,
  used: Set<string>,
  task: Task,
) => Promise<Imported>;

export function linkTo(kind: AssetKind, file: string, path: string): AssetLink {
  return { kind, name: stemOf(file), path };
}

export function importLabel(paths: readonly string[]): string {
  const [only] = paths;
  return `Importing ${only !== undefined && paths.length === 1 ? basename(only) : `${paths.length} files`}`;
}

/**
 * Imports the models among some files, then the pictures that no model uses. A file that fails
 * does not stop the others, and other kinds of file in a folder, such as licences, are passed over.
 */
export async function importAll(
  files: readonly Offered[],
  wanted: AssetKind | undefined,
  importOne: ImportOne,
  task: Task,
): Promise<ImportResult> {
  const result: ImportResult = { imported: [], errors: [] };
  const assets: { file: Offered; kind: AssetKind }[] = [];
  const refused = new Map<Offered, string>();
  const used = new Set<string>();

  task.report(0);
  for (const file of files) {
    task.signal.throwIfAborted();
    try {
      const bytes = await file.read();
      const kind = identifyAsset(bytes);
      if (kind === null || kind !== (wanted ?? kind)) {
        const seemsSound = SOUND_NAME.test(file.path) || isSoundType(fileTypeOf(bytes));
        throw wrongTypeError(bytes, wanted ?? (seemsSound ? 'sound' : undefined));
      }
      assets.push({ file, kind });
    } catch (error) {
      refused.set(file, failureOf(basename(file.path), error).message);
    }
  }

  assets.sort((a, b) => Number(b.kind === 'model') - Number(a.kind === 'model'));
  for (const [index, { file, kind }] of assets.entries()) {
    if (used.has(file.path)) continue;
    const part = stage(task, index / assets.length, (index + 1) / assets.length);
    try {
      result.imported.push(await importOne(file, kind, used, part));
    } catch (error) {
      result.errors.push(failureOf(basename(file.path), error).message);
    }
    task.signal.throwIfAborted();
  }

  const fruitful = new Set(assets.map(({ file }) => file.folder));
  const barren = new Set<string>();
  for (const [{ path, folder }, message] of refused) {
    if (used.has(path)) continue;
    if (folder === undefined) result.errors.push(message);
    else if (!fruitful.has(folder)) barren.add(folder);
  }
  for (const folder of barren) result.errors.push(nothingIn(folder));
  return result;
}

export function nothingIn(folder: string): string {
  return badFile(basename(folder), 'it is a folder with nothing in it to import').message;
}
