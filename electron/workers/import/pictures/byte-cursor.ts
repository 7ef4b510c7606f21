import { viewOf } from '#shared/formats/bytes.ts';
import { FormatError } from '#shared/formats/errors.ts';

export const endsEarly = (label: string) =>
  new FormatError('truncated', `its ${label} data ends early`);

/** Reads a file from front to back, and throws a `FormatError` instead of passing its end. */
export class ByteCursor {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  /** What errors call the format. */
  readonly #label: string;
  readonly #order: 'big' | 'little';
  #at = 0;

  constructor(bytes: Uint8Array, label: string, order: 'big' | 'little') {
    this.#bytes = bytes;
    this.#view = viewOf(bytes);
    this.#label = label;
    this.#order = order;
  }

  get left(): number {
    return this.#bytes.length - this.#at;
  }

  /** Checks that so many bytes are left, before memory is set aside for what they hold. */
  require(count: number): void {
    if (count > this.left) throw endsEarly(this.#label);
  }

  /** Returns the offset of the bytes passed. */
  skip(count: number): number {
    this.require(count);
    return (this.#at += count) - count;
  }

  take(count: number): Uint8Array {
    return this.#bytes.subarray(this.skip(count), this.#at);
  }

  /** The next bytes, under a cursor of their own. */
  part(count: number): ByteCursor {
    return new ByteCursor(this.take(count), this.#label, this.#order);
  }

  /** Four characters, such as a chunk's type. */
  tag(): string {
    return String.fromCharCode(...this.take(4));
  }

  u8(): number {
    return this.#view.getUint8(this.skip(1));
  }

  u16(): number {
    return this.#view.getUint16(this.skip(2), this.#order === 'little');
  }

  u32(): number {
    return this.#view.getUint32(this.skip(4), this.#order === 'little');
  }
}
