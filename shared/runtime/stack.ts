/** A stack that keeps its memory. An array gives it back as it empties, and allocates again. */
export class Stack<Item> {
  readonly #items: (Item | undefined)[] = [];
  #size = 0;

  get isEmpty(): boolean {
    return this.#size === 0;
  }

  push(item: Item): void {
    this.#items[this.#size++] = item;
  }

  /** It must not be empty. */
  pop(): Item {
    const item = this.#items[--this.#size]!;
    this.#items[this.#size] = undefined;
    return item;
  }
}
