import { FormatError } from '#shared/formats/errors.ts';
import { quoted, type Warnings } from '../warnings.ts';
import { Growing } from './growing.ts';
import type { Scanner } from './scanner.ts';

/** A corner is a position, a UV and a normal, each counted from 0, or `ABSENT`. */
export const CORNER_SIZE = 3;
export const ABSENT = -1;

const [MINUS, SLASH, ZERO] = [45, 47, 48];
const NOUNS = ['vertex', 'texture coordinate', 'normal'];
const WIDTHS = [3, 2, 3];

/** The file's `v`, `vt` and `vn` lists, and the corners that point into them. */
export class Vertices {
  readonly positions = new Growing(Float32Array);
  readonly uvs = new Growing(Float32Array);
  readonly normals = new Growing(Float32Array);
  /** RGBA, up to the last vertex that has a colour. NaN for one before it that has none. */
  readonly colors = new Growing(Float32Array);
  readonly #lists = [this.positions, this.uvs, this.normals];
  /** A face may come before its vertices, so each list's highest index is checked at the end. */
  readonly #highest = NOUNS.map(() => ({ index: 0, line: 0 }));
  readonly #numbers = new Float32Array(8);
  readonly #scanner: Scanner;
  readonly #warnings: Warnings;

  constructor(scanner: Scanner, warnings: Warnings) {
    this.#scanner = scanner;
    this.#warnings = warnings;
  }

  readPosition(): void {
    const count = this.#readNumbers(3);
    const numbers = this.#numbers;
    for (let c = 0; c < 3; c++) {
      if (!Number.isFinite(numbers[c]))
        throw this.#scanner.error('has a position that is not finite');
      this.positions.push(numbers[c]!);
    }
    if (count < 6) return;
    while (this.colors.length / 4 < this.positions.length / 3 - 1) this.colors.push(NaN);
    for (let c = 3; c < 7; c++) this.colors.push(c < count ? numbers[c]! : NaN);
  }

  readUv(): void {
    this.#append(this.uvs, this.#readNumbers(1), 2);
  }

  readNormal(): void {
    this.#append(this.normals, this.#readNumbers(3), 3);
  }

  /** Appends the current word, such as `4/-1/2` or `4//2`. */
  readCorner(corners: Growing<Int32Array>): void {
    const { text, start, end } = this.#scanner;
    let at = start;
    for (let list = 0; list < CORNER_SIZE; list++, at++) {
      const relative = at < end && text[at] === MINUS;
      let index = 0;
      for (at += Number(relative); at < end && text[at] !== SLASH; at++) {
        const digit = text[at]! - ZERO;
        if (digit < 0 || digit > 9) {
          throw this.#scanner.error(`has ${quoted(this.#scanner.word())} where a corner belongs`);
        }
        index = index * 10 + digit;
      }
      corners.push(this.#resolve(list, relative ? -index : index));
    }
  }

  checkIndices(): void {
    this.#highest.forEach(({ index, line }, list) => {
      const count = this.#count(list);
      if (index <= count) return;
      // Some exporters number UVs and normals that they were told not to write.
      if (list > 0 && count === 0) {
        this.#warnings.add(`Faces refer to ${NOUNS[list]}s, but the file has none`);
      } else {
        const message = `line ${line} uses ${NOUNS[list]} ${index}, which is out of range: the file has ${count}`;
        throw new FormatError('corrupt', message);
      }
    });
  }

  #count(list: number): number {
    return this.#lists[list]!.length / WIDTHS[list]!;
  }

  #resolve(list: number, index: number): number {
    if (index > 0) {
      const highest = this.#highest[list]!;
      if (index > highest.index) {
        highest.index = index;
        highest.line = this.#scanner.line;
      }
      return index - 1;
    }
    if (index === 0 && list > 0) return ABSENT;
    const count = this.#count(list);
    if (index < 0 && -index <= count) return count + index;
    const cause = index === 0 ? 'they count from 1' : `only ${count} come before it`;
    throw this.#scanner.error(`uses ${NOUNS[list]} ${index}, which is out of range: ${cause}`);
  }

  #readNumbers(least: number): number {
    let count = 0;
    while (count < this.#numbers.length && this.#scanner.nextWord()) {
      this.#numbers[count++] = this.#scanner.number();
    }
    if (count < least) throw this.#scanner.error(`has ${count} of the ${least} numbers it needs`);
    return count;
  }

  #append(list: Growing<Float32Array>, count: number, size: number): void {
    for (let c = 0; c < size; c++) {
      const value = c < count ? this.#numbers[c]! : 0;
      if (Number.isFinite(value)) list.push(value);
      else {
        this.#warnings.add('Normals and texture coordinates that are not numbers become 0');
        list.push(0);
      }
    }
  }
}
