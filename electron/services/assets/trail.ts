import { stampOf } from '../files.ts';

const stampOrNull = (path: string) => stampOf(path).catch(() => null);

/** The places that reading an asset looked at, whether or not a file was there. All may be read. */
export class Trail {
  readonly #stamps = new Map<string, string | null>();

  get paths(): string[] {
    return [...this.#stamps.keys()];
  }

  async add(path: string): Promise<void> {
    if (!this.#stamps.has(path)) this.#stamps.set(path, await stampOrNull(path));
  }

  /** Whether any has been written, made or removed since it was added. */
  async hasChanged(): Promise<boolean> {
    const now = await Promise.all(this.paths.map(stampOrNull));
    return [...this.#stamps.values()].some((stamp, at) => stamp !== now[at]);
  }
}
