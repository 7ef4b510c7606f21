import {
  adapted,
  CHANCE_BITS,
  chanceOfZero,
  EVEN_CHANCE,
  FULL_RANGE,
  MIN_RANGE,
} from './lrc-model.ts';

/** Reads bits at the chances that `cells` give. Past the end it reads zeros, and `isOverrun` tells. */
export class RangeDecoder {
  readonly #bytes: Uint8Array;
  readonly #cells: Int32Array;
  #read = 0;
  #range = FULL_RANGE;
  #code = 0;

  constructor(bytes: Uint8Array, cells: Int32Array) {
    this.#bytes = bytes;
    this.#cells = cells;
    while (this.#read < 4) this.#takeByte();
  }

  get isOverrun(): boolean {
    return this.#read > this.#bytes.length;
  }

  /** If this holds at the start, it always does. */
  get isInRange(): boolean {
    return this.#code >= 0 && this.#code < this.#range;
  }

  /** The encoder ends on the bottom of its range, which damaged data is unlikely to hit. */
  get isAtEnd(): boolean {
    return this.#code === 0;
  }

  bit(index: number): number {
    const cell = this.#cells[index]!;
    const bit = this.#decide(chanceOfZero(cell));
    this.#cells[index] = adapted(cell, bit);
    return bit;
  }

  /** Each bit, from the top, has a cell for every value of those before it. */
  tree(index: number, width: number): number {
    let node = 1;
    for (let left = width; left > 0; left--) node = (node << 1) | this.bit(index + node);
    return node - (1 << width);
  }

  evenBits(width: number): number {
    let value = 0;
    for (let left = width; left > 0; left--) value = (value << 1) | this.#decide(EVEN_CHANCE);
    return value;
  }

  #decide(chance: number): number {
    const bound = (this.#range >> CHANCE_BITS) * chance;
    // All ones for a bit of 1. Masking saves a branch that no processor could predict.
    const mask = (bound - 1 - this.#code) >> 31;
    this.#code -= bound & mask;
    this.#range = bound + ((this.#range - bound - bound) & mask);
    if (this.#range < MIN_RANGE) {
      this.#range <<= 8;
      this.#takeByte();
    }
    return mask & 1;
  }

  #takeByte(): void {
    this.#code = (this.#code << 8) | (this.#bytes[this.#read++] ?? 0);
  }
}
