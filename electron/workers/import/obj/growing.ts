/** A typed array that can be appended to. */
export class Growing<Values extends Float32Array | Int32Array> {
  length = 0;
  #values: Values;
  readonly #Type: new (length: number) => Values;

  constructor(Type: new (length: number) => Values) {
    this.#Type = Type;
    this.#values = new Type(16);
  }

  push(value: number): void {
    if (this.length === this.#values.length) {
      const larger = new this.#Type(this.length * 2);
      larger.set(this.#values);
      this.#values = larger;
    }
    this.#values[this.length++] = value;
  }

  /** A view, which the next `push` may leave behind. */
  values(): Values {
    return this.#values.subarray(0, this.length) as Values;
  }
}
