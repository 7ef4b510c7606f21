/** Collects records into a list, building each one only the first time that its key is asked for. */
export class Table<Key, Item> {
  readonly items: Item[] = [];
  readonly #indices = new Map<Key, number>();

  /** In the order of `items`. */
  get keys(): Key[] {
    return [...this.#indices.keys()];
  }

  has(key: Key): boolean {
    return this.#indices.has(key);
  }

  indexOf(key: Key, build: () => Item): number {
    const known = this.#indices.get(key);
    if (known !== undefined) return known;
    const index = this.items.push(build()) - 1;
    this.#indices.set(key, index);
    return index;
  }
}
