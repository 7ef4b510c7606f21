import { join } from 'node:path';
import { z } from 'zod';
import { DEFAULT_VOLUME, type Settings } from '#shared/contract/api.ts';
import { fontJobValidator } from '#shared/contract/font-requests.ts';
import { NEW_FONT_JOB, type FontJob } from '#shared/contract/font-tool.ts';
import { settingsValidator } from '#shared/contract/requests.ts';
import { DEFAULT_EXPORT } from '#shared/formats/package/compression-options.ts';
import { decodeText } from '#shared/formats/text.ts';
import { readBytes, writeFileAtomic } from './files.ts';
import { realPathOf } from './paths.ts';
import { Turns } from './turns.ts';

const MOST_RECENT = 10;

/** A JSON file in which whatever is missing or damaged takes its default. */
class StoredJson<Value> {
  readonly #path: string;
  readonly #validator: z.ZodType<Value>;
  readonly #turns = new Turns();

  constructor(path: string, validator: z.ZodType<Value>) {
    this.#path = path;
    this.#validator = validator;
  }

  read(): Promise<Value> {
    return this.#turns.take(() => this.#read());
  }

  /** Starts from the file, which another process may have changed. */
  update(change: (value: Value) => Value): Promise<Value> {
    return this.#turns.take(async () => {
      const value = change(await this.#read());
      await writeFileAtomic(this.#path, `${JSON.stringify(value, null, 2)}\n`);
      return value;
    });
  }

  async #read(): Promise<Value> {
    try {
      return this.#validator.parse(JSON.parse(decodeText(await readBytes(this.#path))));
    } catch {
      return this.#validator.parse({});
    }
  }
}

const { theme, layout, compression, volume, muted } = settingsValidator.shape;
const storedSettings = z.object({
  theme: theme.catch('dark'),
  layout: layout.catch(null),
  compression: compression.catch(DEFAULT_EXPORT),
  volume: volume.catch(DEFAULT_VOLUME),
  muted: muted.catch(false),
});
const paths = z.array(z.string()).catch([]);
const storedHistory = z.object({ recent: paths, last: z.string().nullable().catch(null) });
/** By the project's real path. */
const storedAgreements = z.record(z.string(), paths);
const storedFontJob: z.ZodType<FontJob> = z
  .custom<FontJob>((value) => fontJobValidator.safeParse(value).success)
  .catch(NEW_FONT_JOB);

export type History = z.infer<typeof storedHistory>;

/**
 * What is kept between runs. History and agreements are conveniences: when the folder cannot be
 * written they are not kept, and opening and saving go on.
 */
export class UserData {
  readonly #settings: StoredJson<Settings>;
  readonly #history: StoredJson<History>;
  readonly #agreements: StoredJson<Record<string, string[]>>;
  readonly #fontJob: StoredJson<FontJob>;
  readonly #onRecent: (recent: string[]) => void;

  constructor(folder: string, onRecent: (recent: string[]) => void) {
    this.#settings = new StoredJson(join(folder, 'settings.json'), storedSettings);
    this.#history = new StoredJson(join(folder, 'recent.json'), storedHistory);
    this.#agreements = new StoredJson(join(folder, 'agreements.json'), storedAgreements);
    this.#fontJob = new StoredJson(join(folder, 'font-converter.json'), storedFontJob);
    this.#onRecent = onRecent;
  }

  settings(): Promise<Settings> {
    return this.#settings.read();
  }

  async updateSettings(changes: Partial<Settings>): Promise<void> {
    const given = Object.entries(changes).filter(([, value]) => value !== undefined);
    await this.#settings.update((settings) => ({ ...settings, ...Object.fromEntries(given) }));
  }

  history(): Promise<History> {
    return this.#history.read();
  }

  /** `null` stands for the sample. */
  noteOpened(file: string | null): Promise<void> {
    return this.#changeHistory(({ recent }) => ({
      recent: file === null ? recent : [...new Set([file, ...recent])].slice(0, MOST_RECENT),
      last: file,
    }));
  }

  forget(file: string): Promise<void> {
    return this.#changeHistory(({ recent, last }) => ({
      recent: recent.filter((each) => each !== file),
      last: last === file ? null : last,
    }));
  }

  async agreements(project: string): Promise<string[]> {
    return (await this.#agreements.read())[await realPathOf(project)] ?? [];
  }

  async setAgreements(project: string, files: Iterable<string>): Promise<void> {
    const key = await realPathOf(project);
    await this.#agreements
      .update(({ [key]: _old, ...others }) => {
        const agreed = [...files].sort();
        return agreed.length === 0 ? others : { ...others, [key]: agreed };
      })
      .catch(() => null);
  }

  fontJob(): Promise<FontJob> {
    return this.#fontJob.read();
  }

  async setFontJob(job: FontJob): Promise<void> {
    await this.#fontJob.update(() => job).catch(() => null);
  }

  /** Settles when every write so far has. */
  async flush(): Promise<void> {
    const stored = [this.#settings, this.#history, this.#agreements, this.#fontJob];
    await Promise.all(stored.map((each) => each.read()));
  }

  async #changeHistory(change: (history: History) => History): Promise<void> {
    const history = await this.#history.update(change).catch(() => null);
    if (history) this.#onRecent(history.recent);
  }
}
