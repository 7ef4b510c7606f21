import { basename } from 'node:path';
import { LRUCache } from 'lru-cache';
import type { AssetKind, AssetLink } from '#shared/document/document.ts';
import type { LoadedAsset } from '#shared/document/sources.ts';
import type { ModelReference } from '../../workers/import/references.ts';
import { BlockedError, type Access } from '../access.ts';
import { hashOfBundle, type Converter } from '../converter.ts';
import { badFile } from '../failures.ts';
import { readBytes, stampOf } from '../files.ts';
import { ResultCache } from '../result-cache.ts';
import { stage, type Task } from '../task.ts';
import { libraryUris, type Bundle } from './bundle.ts';
import { findSideFiles } from './side-files.ts';
import type { Trail } from './trail.ts';
import { versionOf, type Version } from './version.ts';

const REMEMBERED_FILES = 10_000;
const REMEMBERED_REFERENCE_BYTES = 16 << 20;
const KEPT_BYTES = 256 << 20;
/** What ships of these is made from their bytes, whenever their settings change. */
const BUILT_LATER: ReadonlySet<AssetKind> = new Set(['font', 'sound']);

export interface AssetFile {
  readonly kind: AssetKind;
  readonly path: string;
  readonly settings?: AssetLink['settings'];
  /** Where the artist found pictures, by URI. */
  readonly located?: ReadonlyMap<string, string>;
}

/** The files that make up an asset now, all of which may be read. */
export interface Survey extends AssetFile {
  readonly references: readonly ModelReference[];
  /** By URI. */
  readonly sidePaths: ReadonlyMap<string, string>;
  /** Changes when any of the files or settings does, or when a side file comes or goes. */
  readonly stamp: string;
}

const sideName = (model: string, uri: string) => `${model}: its side file ${uri}`;

export async function readSideFiles(
  model: string,
  paths: Iterable<readonly [uri: string, path: string]>,
): Promise<Map<string, Uint8Array>> {
  const sideFiles = new Map<string, Uint8Array>();
  for (const [uri, path] of paths) sideFiles.set(uri, await readBytes(path, sideName(model, uri)));
  return sideFiles;
}

/** Reads assets from disk. What it learns is kept by stamp, so an unchanged asset costs only `stat` calls. */
export class AssetReader {
  readonly #converter: Converter;
  readonly #references = new ResultCache<readonly ModelReference[]>(REMEMBERED_REFERENCE_BYTES);
  readonly #hashes = new LRUCache<string, string>({ max: REMEMBERED_FILES });
  readonly #versions = new LRUCache<string, Version>({ max: REMEMBERED_FILES });
  readonly #kept = new LRUCache<string, Bundle>({
    maxSize: KEPT_BYTES,
    sizeCalculation: ({ bytes }) => Math.min(bytes.length, KEPT_BYTES),
  });

  constructor(converter: Converter) {
    this.#converter = converter;
  }

  /** Stamps are taken before bytes are read, so a file that changes in between is read again. */
  async survey(file: AssetFile, access: Access, task: Task, trail?: Trail): Promise<Survey> {
    const { kind, path, settings, located } = file;
    const name = basename(path);
    if (!(await access.allows(path))) throw new BlockedError(name, [path]);
    await trail?.add(path);
    const ownStamp = `${kind}\0${path}\0${await stampOf(path)}`;
    const stampWith = async (sides: Iterable<readonly [string, string]>) => {
      let stamp = ownStamp;
      for (const [uri, side] of sides) {
        stamp += `\0${uri}\0${side}\0${await stampOf(side, sideName(name, uri))}`;
      }
      return stamp;
    };
    const list = async (libraries: readonly (readonly [string, string])[]) =>
      this.#references.get(await stampWith(libraries), task, async (shared) => {
        const found = await readSideFiles(name, libraries);
        return this.#converter.listReferences(name, await readBytes(path), found, shared);
      });

    const search = { name, model: path, located, access, trail };
    let references = kind === 'model' ? await list([]) : [];
    let sidePaths = await findSideFiles(references, search);
    const libraries = libraryUris(references).flatMap((uri) =>
      sidePaths.has(uri) ? [[uri, sidePaths.get(uri)!] as const] : [],
    );
    if (libraries.length > 0) {
      references = await list(libraries);
      sidePaths = await findSideFiles(references, search);
    }
    const stamp = `${await stampWith(sidePaths)}\0${JSON.stringify(settings)}`;
    return { kind, path, settings, located, references, sidePaths, stamp };
  }

  async read({ kind, path, settings, references, sidePaths }: Survey): Promise<Bundle> {
    const name = basename(path);
    const bytes = await readBytes(path);
    const sideFiles = await readSideFiles(name, sidePaths);
    return { kind, name, bytes, settings, references, sideFiles };
  }

  async load(file: AssetFile, access: Access, task: Task, trail?: Trail): Promise<LoadedAsset> {
    const survey = await this.survey(file, access, stage(task, 0, 0), trail);
    task.report(0);
    const bundle = await this.read(survey);
    const hash = await hashOfBundle(bundle);
    this.#hashes.set(survey.stamp, hash);
    // An open font is known by its bytes, so they stay the same object.
    const source = await this.#converter.import(this.#kept.get(hash) ?? bundle, hash, task);
    if (BUILT_LATER.has(file.kind) && !this.#kept.has(hash)) this.#kept.set(hash, bundle);
    this.#versions.set(hash, versionOf(bundle, source));
    return { status: 'loaded', file: file.path, hash, source };
  }

  /** The hash that `load` would give, without importing. */
  async hash(file: AssetFile, access: Access, task: Task, trail?: Trail): Promise<string> {
    const survey = await this.survey(file, access, stage(task, 0, 0), trail);
    const hash = this.#hashes.get(survey.stamp) ?? (await hashOfBundle(await this.read(survey)));
    this.#hashes.set(survey.stamp, hash);
    return hash;
  }

  /** The version of a font or a sound that has this hash, even if its file has since broken. */
  async kept(file: AssetFile, hash: string, access: Access, task: Task): Promise<Bundle> {
    if (!this.#kept.has(hash)) await this.load(file, access, task);
    const bundle = this.#kept.get(hash);
    if (!bundle) throw badFile(basename(file.path), 'it changed while it was being read');
    return bundle;
  }

  /** What is remembered of something that `load` gave. */
  version(hash: string): Version | undefined {
    return this.#versions.get(hash);
  }
}
