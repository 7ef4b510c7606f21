/** A record that both a game and tracks change. Tracks cost it nothing until it is read. */
export class LiveValues<Values extends object> {
  #values: Values;
  #stale = false;
  readonly #driven = new Map<string, Float64Array | undefined>();

  constructor(values: Values) {
    this.#values = values;
  }

  /** A new record after each change. */
  get current(): Values {
    if (!this.#stale) return this.#values;
    const values = { ...this.#values } as Record<string, unknown>;
    for (const [field, value] of this.#driven) {
      if (value) values[field] = value.length === 1 ? value[0] : Array.from(value);
      this.#driven.set(field, undefined);
    }
    this.#stale = false;
    return (this.#values = values as Values);
  }

  set(values: Partial<Values>): void {
    this.#values = { ...this.current, ...values };
  }

  drive(field: string, value: Float64Array): void {
    this.#driven.set(field, value);
    this.#stale = true;
  }
}
