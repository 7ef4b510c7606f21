import { grown, viewOf } from '../../bytes.ts';
import { ALIGNMENT, checkAddress, checkWhole, LARGEST_WORD } from './checks.ts';
import {
  ALL_BYTES,
  commandSize,
  END,
  headerOf,
  LAST_REGISTER,
  MAX_VALUES,
  valueOffset,
  type Command,
} from './command.ts';

/** A value that is left 0 until a texture has its place in the device's memory. */
export interface AddressPlace {
  /** Of the value, in bytes from the start of the buffer. */
  readonly offset: number;
  /** A place in the scene's `textures`. */
  readonly texture: number;
  /** Bytes from the start of its texels: 0, except for the later faces of a cube. */
  readonly start: number;
  /** The value becomes the lowest this many bits of (address + start) / 8. */
  readonly bits: number;
}

/** Commands with their address places, whose offsets count from the start of `bytes`. */
export interface Recorded {
  readonly bytes: Uint8Array;
  readonly places: readonly AddressPlace[];
}

/** Register writes in the GPU's encoding. It grows as needed. A bad argument is a `RangeError`. */
export class CommandBuffer {
  #bytes: Uint8Array = new Uint8Array(256);
  #size = 0;
  readonly #places: AddressPlace[] = [];

  /** The bytes used so far: always a multiple of 8. */
  get size(): number {
    return this.#size;
  }

  /** A copy of what has been recorded. */
  get bytes(): Uint8Array {
    return this.#bytes.slice(0, this.#size);
  }

  get places(): readonly AddressPlace[] {
    return [...this.#places];
  }

  /** Bit 0 of `mask` selects the register's lowest byte, and so on up. */
  write(register: number, value: number, mask = ALL_BYTES): void {
    this.#add({ register, values: [value], mask, consecutive: false });
  }

  /** Each value goes to the register after the last one's. */
  writeConsecutive(register: number, values: ArrayLike<number>, mask = ALL_BYTES): void {
    this.#add({ register, values, mask, consecutive: true });
  }

  /** Every value goes to one register, as a table's entries do. */
  writeRepeated(register: number, values: ArrayLike<number>, mask = ALL_BYTES): void {
    this.#add({ register, values, mask, consecutive: false });
  }

  /** Writes 0, and notes the place for `setTextureAddresses`. */
  writeAddress(register: number, { texture, start, bits }: Omit<AddressPlace, 'offset'>): void {
    checkWhole('texture', texture, LARGEST_WORD);
    checkAddress('start', start);
    checkWhole('number of bits', bits, 32, 1);
    const offset = this.#size;
    this.write(register, 0);
    this.#places.push({ offset, texture, start, bits });
  }

  /** Fills in every address place. `addressOf` gives the physical address of a texture's texels. */
  setTextureAddresses(addressOf: (texture: number) => number): void {
    const values = this.#places.map(({ texture, start, bits }) => {
      const address = addressOf(texture);
      checkAddress(`address of texture ${texture}`, address);
      return ((address + start) / ALIGNMENT) % 2 ** bits;
    });
    const view = viewOf(this.#bytes);
    this.#places.forEach(({ offset }, at) => view.setUint32(offset, values[at]!, true));
  }

  /** Writes the end, and again if that is what brings the size to a multiple of 16. */
  end(): void {
    do this.write(END.register, END.value);
    while (this.#size % END.alignment !== 0);
  }

  /** @internal A copy of a range. */
  slice(offset: number, size: number): Recorded {
    return {
      bytes: this.#bytes.slice(offset, offset + size),
      places: this.#places
        .filter((place) => place.offset >= offset && place.offset < offset + size)
        .map((place) => ({ ...place, offset: place.offset - offset })),
    };
  }

  protected append({ bytes, places }: Recorded): void {
    const start = this.#reserve(bytes.length);
    this.#bytes.set(bytes, start);
    for (const place of places) this.#places.push({ ...place, offset: start + place.offset });
  }

  /** More values than a command holds are split among several. */
  #add(command: Command): void {
    const { register, mask, consecutive } = command;
    const all = Array.from(command.values);
    checkWhole('register', register, LAST_REGISTER - (consecutive ? all.length - 1 : 0));
    checkWhole('byte mask', mask, ALL_BYTES);
    // Bitwise operators give negative numbers for words with the top bit set.
    for (const value of all) checkWhole('value', value, LARGEST_WORD, -(2 ** 31));

    for (let first = 0; first < all.length; first += MAX_VALUES) {
      const values = all.slice(first, first + MAX_VALUES);
      const part = { ...command, register: consecutive ? register + first : register, values };
      const start = this.#reserve(commandSize(values.length));
      const view = viewOf(this.#bytes);
      view.setUint32(start + 4, headerOf(part), true);
      values.forEach((value, at) => view.setUint32(start + valueOffset(at), value, true));
    }
  }

  #reserve(size: number): number {
    const start = this.#size;
    this.#size += size;
    if (this.#size > this.#bytes.length) this.#bytes = grown(this.#bytes, 2 * this.#size);
    return start;
  }
}
