import { grown } from '../bytes.ts';
import {
  adapted,
  CHANCE_BITS,
  chanceOfZero,
  EVEN_CHANCE,
  FULL_RANGE,
  MIN_RANGE,
} from './lrc-model.ts';

/** Writes what `RangeDecoder` reads. */
export class RangeEncoder {
  readonly #cells: Int32Array;
  #bytes: Uint8Array = new Uint8Array(1024);
  #written = 0;
  #range = FULL_RANGE;
  /** The last 32 bits of the bottom of the range. The bytes written are the rest of it. */
  #low = 0;

  constructor(cells: Int32Array) {
    this.#cells = cells;
  }

  bit(index: number, bit: number): void {
    const cell = this.#cells[index]!;
    this.#decide(chanceOfZero(cell), bit);
    this.#cells[index] = adapted(cell, bit);
  }

  /** Writes the low `width` bits of `value`. */
  tree(index: number, width: number, value: number): void {
    for (let shift = width - 1, node = 1; shift >= 0; shift--) {
      const bit = (value >> shift) & 1;
      this.bit(index + node, bit);
      node = (node << 1) | bit;
    }
  }

  evenBits(width: number, value: number): void {
    for (let shift = width - 1; shift >= 0; shift--)
      this.#decide(EVEN_CHANCE, (value >> shift) & 1);
  }

  finish(): Uint8Array {
    for (let left = 4; left > 0; left--) this.#putByte();
    return this.#bytes.subarray(0, this.#written);
  }

  #decide(chance: number, bit: number): void {
    const bound = (this.#range >> CHANCE_BITS) * chance;
    // Masking saves a branch that no processor could predict.
    const mask = (bit << 31) >> 31;
    const low = (this.#low + (bound & mask)) | 0;
    if ((this.#low & ~low) < 0) this.#carry();
    this.#low = low;
    this.#range = bound + ((this.#range - bound - bound) & mask);
    if (this.#range < MIN_RANGE) {
      this.#range <<= 8;
      this.#putByte();
    }
  }

  #carry(): void {
    let at = this.#written - 1;
    while (this.#bytes[at] === 0xff) this.#bytes[at--] = 0;
    this.#bytes[at]!++;
  }

  #putByte(): void {
    if (this.#written === this.#bytes.length) this.#bytes = grown(this.#bytes, 2 * this.#written);
    this.#bytes[this.#written++] = this.#low >>> 24;
    this.#low <<= 8;
  }
}
