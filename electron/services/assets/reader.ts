import { basename } from 'node:path';
import { LRUCache } from 'lru-cache';
import type { AssetKind } from '#shared/document/document.ts';
import type { LoadedAsset } from '#shared/document/sources.ts';
import type { ModelReference } from '../../workers/import/references.ts';
import { BlockedError, type Access } from '../access.ts';
import { hashOfBundle, type Converter } from '../converter.ts';
import { readBytes, stampOf } from '../files.ts';
import { stage, type Task } from '../task.ts';
import type { Bundle } from './bundle.ts';
import { findSideFiles } from './side-files.ts';

const REMEMBERED_FILES = 10_000;

export interface AssetFile {
  readonly kind: AssetKind;
  readonly path: string;
}

/** The files that make up an asset now, all of which may be read. */
export interface Survey extends AssetFile {
  readonly references: readonly ModelReference[];
  /** By URI. */
  readonly sidePaths: ReadonlyMap<string, string>;
  /** Changes when any of the files does, or when a side file comes or goes. */
  readonly stamp: string;
}

const sideName = (model: string, uri: string) => `${model}: its side file ${uri}`;

export async function readSideFiles(
  model: string,
  paths: ReadonlyMap<string, string>,
): Promise<Map<string, Uint8Array>> {
  const sideFiles = new Map<string, Uint8Array>();
  for (const [uri, path] of paths) sideFiles.set(uri, await readBytes(path, sideName(model, uri)));
  return sideFiles;
}

/** Reads assets from disk. What it learns is kept by stamp, so an unchanged asset costs only `stat` calls. */
export class AssetReader {
  readonly #converter: Converter;
  readonly #references = new LRUCache<string, readonly ModelReference[]>({ max: REMEMBERED_FILES });
  readonly #hashes = new LRUCache<string, string>({ max: REMEMBERED_FILES });

  constructor(converter: Converter) {
    this.#converter = converter;
  }

  /** Stamps are taken before bytes are read, so a file that changes in between is read again. */
  async survey({ kind, path }: AssetFile, access: Access, task: Task): Promise<Survey> {
    const name = basename(path);
    if (!(await access.allows(path))) throw new BlockedError(name, [path]);
    let stamp = `${kind}\0${path}\0${await stampOf(path)}`;
    const references = kind === 'model' ? await this.#referencesOf(path, stamp, task) : [];
    const sidePaths = await findSideFiles(references, { name, model: path, access });
    for (const [uri, side] of sidePaths) {
      stamp += `\0${uri}\0${side}\0${await stampOf(side, sideName(name, uri))}`;
    }
    return { kind, path, references, sidePaths, stamp };
  }

  async read({ kind, path, references, sidePaths }: Survey): Promise<Bundle> {
    const name = basename(path);
    const bytes = await readBytes(path);
    return { kind, name, bytes, references, sideFiles: await readSideFiles(name, sidePaths) };
  }

  async load(file: AssetFile, access: Access, task: Task): Promise<LoadedAsset> {
    const survey = await this.survey(file, access, stage(task, 0, 0));
    task.report(0);
    const bundle = await this.read(survey);
    const hash = await hashOfBundle(bundle);
    this.#hashes.set(survey.stamp, hash);
    const source = await this.#converter.import(bundle, hash, task);
    return { status: 'loaded', file: file.path, hash, source };
  }

  /** The hash that `load` would give, without importing. */
  async hash(file: AssetFile, access: Access, task: Task): Promise<string> {
    const survey = await this.survey(file, access, stage(task, 0, 0));
    const hash = this.#hashes.get(survey.stamp) ?? (await hashOfBundle(await this.read(survey)));
    this.#hashes.set(survey.stamp, hash);
    return hash;
  }

  async #referencesOf(path: string, stamp: string, task: Task): Promise<readonly ModelReference[]> {
    const references =
      this.#references.get(stamp) ??
      (await this.#converter.listReferences(basename(path), await readBytes(path), task));
    this.#references.set(stamp, references);
    return references;
  }
}
