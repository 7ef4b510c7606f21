import { createHash } from 'node:crypto';
import type { Dirent } from 'node:fs';
import { lstat, readdir, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { EffectKey, ListedEffect, LoadedEffect, Question } from '#shared/contract/api.ts';
import { messageOf, StudioError } from '#shared/contract/errors.ts';
import type { AssetReader } from '../assets/reader.ts';
import { failureOf, naming, systemCodeOf } from '../failures.ts';
import { presetsFolder } from '../locations.ts';
import { folded, hasExtension, stemOf } from '../paths.ts';
import type { Task } from '../task.ts';
import { Turns } from '../turns.ts';
import { loadEffectFile, readEffectFile, type EffectFile } from './effect-file.ts';

const SAVED_FILE = 'effect.diorama';
const LONGEST_STEM = 32;
const DIGEST_LENGTH = 12;
const DIGEST = new RegExp(`-[\\da-f]{${DIGEST_LENGTH}}$`);

/** Where an effect's project file is, or would be. */
export interface Place {
  readonly key: EffectKey;
  readonly file: string;
}

/** The presets that ship with the app, and a folder for each effect that the artist has saved. */
export class EffectLibrary {
  /** Replacing or deleting an effect removes files, so nothing reads meanwhile. */
  readonly turns = new Turns();
  readonly #folder: string;
  readonly #reader: AssetReader;

  constructor(dataFolder: string, reader: AssetReader) {
    this.#folder = join(dataFolder, 'effects');
    this.#reader = reader;
  }

  list(task: Task): Promise<ListedEffect[]> {
    return this.turns.take(async () => {
      const listed: ListedEffect[] = [];
      for (const shelf of ['presets', 'saved'] as const) {
        try {
          for (const place of await this.#places(shelf))
            listed.push(await this.describe(place, task));
        } catch (error) {
          // A shelf that cannot be read says why, and does not hide the other.
          listed.push({
            key: { shelf, id: '' },
            name: 'Library',
            stamp: '',
            fault: messageOf(error),
          });
        }
      }
      return listed;
    });
  }

  async describe({ key, file }: Place, task: Task): Promise<ListedEffect> {
    try {
      const { name, stamp } = await readEffectFile(this.#reader, file, task);
      return { key, name, stamp };
    } catch (error) {
      const name = key.id.replace(DIGEST, '');
      return { key, name, stamp: '', fault: failureOf(file, error).message };
    }
  }

  /** Its files stay as they are until `work` ends. */
  open<Value>(
    key: EffectKey,
    task: Task,
    work: (effect: EffectFile) => Promise<Value>,
  ): Promise<Value> {
    return this.turns.take(async () => {
      const { file } = await this.#find(key);
      return work(await readEffectFile(this.#reader, file, task));
    }, task.signal);
  }

  load(key: EffectKey, task: Task): Promise<LoadedEffect> {
    return this.open(key, task, (effect) => loadEffectFile(this.#reader, effect, task));
  }

  /** The stem is for people. The digest keeps names apart, and clear of any that a system reserves. */
  placeFor(name: string): Place {
    const plain = folded(name.trim());
    const words = plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['effect'];
    const stem = [...words.join(' ')].slice(0, LONGEST_STEM).join('');
    const digest = createHash('sha256').update(plain).digest('hex').slice(0, DIGEST_LENGTH);
    return this.#savedPlace(`${stem}-${digest}`);
  }

  async delete(
    key: EffectKey,
    ask: (question: Question) => Promise<boolean>,
    task: Task,
  ): Promise<boolean> {
    if (key.shelf === 'presets') throw new StudioError('forbidden', 'A preset cannot be deleted.');
    const place = await this.#find(key);
    const { name } = await this.describe(place, task);
    const agreed = await ask({
      type: 'question',
      title: 'Delete the saved effect?',
      message: `“${name}” will leave your library for good. Projects that use it keep their copies.`,
      action: 'Delete',
    });
    if (!agreed) return false;
    // The project file goes first, so that an effect is never left with only some of its files.
    await this.turns.take(async () => {
      for (const path of [place.file, dirname(place.file)]) {
        await naming(path, () => rm(path, { recursive: true, force: true }));
      }
    });
    return true;
  }

  /** An id is only ever compared with what is on a shelf, so it cannot lead anywhere else. */
  async #find({ shelf, id }: EffectKey): Promise<Place> {
    const place = (await this.#places(shelf)).find(({ key }) => key.id === id);
    if (place) return place;
    throw new StudioError('bad-file', `“${id.replace(DIGEST, '')}” is not in the effect library.`);
  }

  async #places(shelf: EffectKey['shelf']): Promise<Place[]> {
    if (shelf === 'presets') {
      return (await entriesOf(presetsFolder))
        .filter(({ name }) => hasExtension(name, 'diorama'))
        .map(({ name }) => ({ key: { shelf, id: stemOf(name) }, file: join(presetsFolder, name) }));
    }
    const places: Place[] = [];
    for (const entry of await entriesOf(this.#folder)) {
      const place = this.#savedPlace(entry.name);
      if (entry.isDirectory() && (await mayExist(place.file))) places.push(place);
    }
    return places;
  }

  #savedPlace(id: string): Place {
    return { key: { shelf: 'saved', id }, file: join(this.#folder, id, SAVED_FILE) };
  }
}

/** A file that cannot be looked at counts, so that it is listed with the cause. */
function mayExist(file: string): Promise<boolean> {
  return lstat(file).then(
    () => true,
    (error: unknown) => systemCodeOf(error) !== 'ENOENT',
  );
}

/** A folder that is not there holds nothing. */
export async function entriesOf(folder: string): Promise<Dirent[]> {
  try {
    const entries = await readdir(folder, { withFileTypes: true });
    return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(systemCodeOf(error) ?? '')) return [];
    throw failureOf(folder, error);
  }
}
