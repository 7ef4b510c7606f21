import { pickVertices, renumber, type Stream, type Triangles } from './triangles.ts';

export interface DistinctRows {
  /** For each row, the number of its value. Values are numbered as they first appear. */
  readonly numbers: Uint32Array;
  /** For each value, the first row that has it. */
  readonly firsts: Uint32Array;
}

/** Some columns of a table. `zero` is a word that counts as 0. */
interface Columns {
  readonly words: Int32Array;
  readonly width: number;
  readonly zero: number;
}

const MINUS_ZERO = 1 << 31;

const wordsOf = ({ buffer, byteOffset, length }: Uint32Array | Float32Array) =>
  new Int32Array(buffer, byteOffset, length);

/** Finds the equal rows of a table in linear time. A `Map` of strings is far too slow for this. */
export function distinctRows(table: Uint32Array, width: number): DistinctRows {
  return distinct([{ words: wordsOf(table), width, zero: 0 }]);
}

/** Finds the vertices that are equal in all these streams. */
export function distinctVertices(
  streams: readonly Pick<Stream, 'components' | 'values'>[],
): DistinctRows {
  return distinct(
    streams.map(({ components, values }) => ({
      words: wordsOf(values),
      width: components,
      zero: MINUS_ZERO,
    })),
  );
}

/** Joins vertices that are equal in every attribute and morph target. Lossless. */
export function weld(triangles: Triangles): Triangles {
  const { streams, indices } = triangles;
  const { numbers, firsts } = distinctVertices(streams);
  if (firsts.length === numbers.length) return triangles;
  return { streams: pickVertices(streams, firsts), indices: renumber(indices, numbers) };
}

function distinct(table: readonly Columns[]): DistinctRows {
  const rows = table[0]!.words.length / table[0]!.width;
  const hashes = new Int32Array(rows);
  for (const columns of table) mixInto(hashes, columns);

  const mask = 2 ** (32 - Math.clz32(rows * 1.25)) - 1;
  // A slot holds a row plus one, so that 0 is free.
  const slots = new Int32Array(mask + 1);
  const numbers = new Uint32Array(rows);
  const firsts = new Uint32Array(rows);
  let count = 0;
  for (let row = 0; row < rows; row++) {
    const hash = hashes[row]!;
    let slot = hash & mask;
    let other = slots[slot]! - 1;
    while (other >= 0 && !(hashes[other] === hash && rowsEqual(table, other, row))) {
      slot = (slot + 1) & mask;
      other = slots[slot]! - 1;
    }
    if (other >= 0) {
      numbers[row] = numbers[other]!;
    } else {
      slots[slot] = row + 1;
      firsts[count] = row;
      numbers[row] = count++;
    }
  }
  return { numbers, firsts: firsts.subarray(0, count) };
}

function mixInto(hashes: Int32Array, { words, width, zero }: Columns): void {
  for (let row = 0, at = 0; row < hashes.length; row++) {
    let hash = hashes[row]!;
    for (const end = at + width; at < end; at++) {
      hash = Math.imul(words[at] === zero ? hash : hash ^ words[at]!, 0x9e3779b1);
      hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
      hash ^= hash >>> 13;
    }
    hashes[row] = hash;
  }
}

function rowsEqual(table: readonly Columns[], first: number, second: number): boolean {
  for (const { words, width, zero } of table) {
    for (let at = 0; at < width; at++) {
      const a = words[first * width + at]!;
      const b = words[second * width + at]!;
      if (a !== b && (a | b) !== zero) return false;
    }
  }
  return true;
}
