type Fields = Record<string, unknown>;

/** A track's array, and the copy of it that `live` shows. */
interface Driven {
  readonly field: string;
  value: Float64Array | undefined;
  readonly copy: number[];
}

/** A record that both a game and tracks change. Tracks cost it nothing until it is read. */
export class LiveValues<Values extends object> {
  /** Grows with each change. */
  revision = 0;

  #values: Values;
  #valuesAt = 0;
  #live: Values | undefined;
  #liveAt = 0;
  readonly #driven: Driven[] = [];

  constructor(values: Values) {
    this.#values = values;
  }

  /** A new record after each change. */
  get current(): Values {
    if (this.#valuesAt === this.revision) return this.#values;
    const values = { ...this.#values } as Fields;
    for (const { field, value } of this.#driven) {
      if (value) values[field] = value.length === 1 ? value[0] : Array.from(value);
    }
    this.#valuesAt = this.revision;
    return (this.#values = values as Values);
  }

  /** The same values for a frame's own use: tracks change this record in place. */
  get live(): Values {
    if (this.#valuesAt === this.revision) return this.#values;
    if (this.#live && this.#liveAt === this.revision) return this.#live;
    const live = (this.#live ??= { ...this.#values });
    for (let i = 0; i < this.#driven.length; i++) {
      const { field, value, copy } = this.#driven[i]!;
      if (!value) continue;
      for (let c = 0; c < value.length; c++) copy[c] = value[c]!;
      (live as Fields)[field] = value.length === 1 ? value[0] : copy;
    }
    this.#liveAt = this.revision;
    return live;
  }

  set(values: Partial<Values>): void {
    this.#values = { ...this.current, ...values };
    this.#valuesAt = ++this.revision;
    this.#live = undefined;
    for (const driven of this.#driven) driven.value = undefined;
  }

  drive(field: string, value: Float64Array): void {
    let at = 0;
    while (at < this.#driven.length && this.#driven[at]!.field !== field) at++;
    (this.#driven[at] ??= { field, value, copy: [] }).value = value;
    this.revision++;
  }
}
