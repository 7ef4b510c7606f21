import { createHash } from 'node:crypto';
import type { Dirent } from 'node:fs';
import { lstat, readdir, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { LibraryKey, ListedEntry, LoadedEntry, Question } from '#shared/contract/api.ts';
import { messageOf, StudioError } from '#shared/contract/errors.ts';
import type { AssetReader } from '../assets/reader.ts';
import { failureOf, naming, systemCodeOf } from '../failures.ts';
import { presetsFolder } from '../locations.ts';
import { folded, hasExtension, stemOf } from '../paths.ts';
import type { Task } from '../task.ts';
import { Turns } from '../turns.ts';
import { loadEntryFile, readEntryFile, type EntryFile } from './entry-file.ts';
import { SHELVES, type Shelf } from './shelves.ts';

const LONGEST_STEM = 32;
const DIGEST_LENGTH = 12;
const DIGEST = new RegExp(`-[\\da-f]{${DIGEST_LENGTH}}$`);

/** Where an entry's project file is, or would be. */
export interface Place {
  readonly key: LibraryKey;
  readonly file: string;
}

/** The presets that ship with the app, and a folder for each effect and material that the artist has saved. */
export class Library {
  /** Replacing or deleting an entry removes files, so nothing reads meanwhile. */
  readonly turns = new Turns();
  readonly #folder: string;
  readonly #reader: AssetReader;

  constructor(dataFolder: string, reader: AssetReader) {
    this.#folder = dataFolder;
    this.#reader = reader;
  }

  list(task: Task): Promise<ListedEntry[]> {
    return this.turns.take(async () => {
      const listed: ListedEntry[] = [];
      for (const shelf of Object.keys(SHELVES) as Shelf[]) {
        try {
          for (const place of await this.#places(shelf))
            listed.push(await this.describe(place, task));
        } catch (error) {
          // A shelf that cannot be read says why, and does not hide the others.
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

  async describe({ key, file }: Place, task: Task): Promise<ListedEntry> {
    try {
      const { name, stamp } = await readEntryFile(this.#reader, key.shelf, file, task);
      return { key, name, stamp };
    } catch (error) {
      const name = key.id.replace(DIGEST, '');
      return { key, name, stamp: '', fault: failureOf(file, error).message };
    }
  }

  /** Its files stay as they are until `work` ends. */
  open<Value>(
    key: LibraryKey,
    task: Task,
    work: (entry: EntryFile) => Promise<Value>,
  ): Promise<Value> {
    return this.turns.take(async () => {
      const { file } = await this.#find(key);
      return work(await readEntryFile(this.#reader, key.shelf, file, task));
    }, task.signal);
  }

  load(key: LibraryKey, task: Task): Promise<LoadedEntry> {
    return this.open(key, task, (entry) => loadEntryFile(this.#reader, entry, task));
  }

  /** The stem is for people. The digest keeps names apart, and clear of any that a system reserves. */
  placeFor(shelf: Shelf, name: string): Place {
    const plain = folded(name.trim());
    const stem = plainStem(plain) ?? SHELVES[shelf].noun;
    const digest = createHash('sha256').update(plain).digest('hex').slice(0, DIGEST_LENGTH);
    return this.#savedPlace(shelf, `${stem}-${digest}`);
  }

  async delete(
    key: LibraryKey,
    ask: (question: Question) => Promise<boolean>,
    task: Task,
  ): Promise<boolean> {
    if (key.shelf === 'presets') throw new StudioError('forbidden', 'A preset cannot be deleted.');
    const place = await this.#find(key);
    const { name } = await this.describe(place, task);
    const agreed = await ask({
      type: 'question',
      title: `Delete the saved ${SHELVES[key.shelf].noun}?`,
      message: `“${name}” will leave your library for good. Projects that use it keep their copies.`,
      action: 'Delete',
    });
    if (!agreed) return false;
    // The project file goes first, so that an entry is never left with only some of its files.
    await this.turns.take(async () => {
      for (const path of [place.file, dirname(place.file)]) {
        await naming(path, () => rm(path, { recursive: true, force: true }));
      }
    });
    return true;
  }

  /** An id is only ever compared with what is on a shelf, so it cannot lead anywhere else. */
  async #find({ shelf, id }: LibraryKey): Promise<Place> {
    const place = (await this.#places(shelf)).find(({ key }) => key.id === id);
    if (place) return place;
    const name = id.replace(DIGEST, '');
    throw new StudioError('bad-file', `“${name}” is not in the ${SHELVES[shelf].noun} library.`);
  }

  async #places(shelf: Shelf): Promise<Place[]> {
    if (shelf === 'presets') {
      return (await entriesOf(presetsFolder))
        .filter(({ name }) => hasExtension(name, 'diorama'))
        .map(({ name }) => ({ key: { shelf, id: stemOf(name) }, file: join(presetsFolder, name) }));
    }
    const places: Place[] = [];
    for (const entry of await entriesOf(join(this.#folder, shelf))) {
      const place = this.#savedPlace(shelf, entry.name);
      if (entry.isDirectory() && (await mayExist(place.file))) places.push(place);
    }
    return places;
  }

  #savedPlace(shelf: Shelf, id: string): Place {
    const file = join(this.#folder, shelf, id, `${SHELVES[shelf].noun}.diorama`);
    return { key: { shelf, id }, file };
  }
}

/** The first words of a name, if it has any. */
export function plainStem(name: string): string | undefined {
  const words = name.match(/[\p{L}\p{M}\p{N}]+/gu);
  return words ? [...words.join(' ')].slice(0, LONGEST_STEM).join('') : undefined;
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
