import { pickVertices, vertexCountOf, type Triangles } from './triangles.ts';

export interface DistinctRows {
  /** For each row, the number of its value. Values are numbered as they first appear. */
  readonly numbers: Uint32Array;
  /** For each value, the first row that has it. */
  readonly firsts: Uint32Array;
}

/** Finds the equal rows of a table in linear time. A `Map` of strings is far too slow for this. */
export function distinctRows(table: Uint32Array, width: number): DistinctRows {
  const rows = table.length / width;
  const mask = 2 ** (33 - Math.clz32(rows)) - 1;
  const slots = new Int32Array(mask + 1).fill(-1);
  const numbers = new Uint32Array(rows);
  const firsts = new Uint32Array(rows);
  let count = 0;
  for (let row = 0; row < rows; row++) {
    let slot = hashRow(table, row * width, width) & mask;
    while (slots[slot]! >= 0 && !rowsEqual(table, slots[slot]! * width, row * width, width)) {
      slot = (slot + 1) & mask;
    }
    if (slots[slot]! >= 0) {
      numbers[row] = numbers[slots[slot]!]!;
    } else {
      slots[slot] = row;
      firsts[count] = row;
      numbers[row] = count++;
    }
  }
  return { numbers, firsts: firsts.subarray(0, count) };
}

function hashRow(table: Uint32Array, start: number, width: number): number {
  let hash = 0;
  for (let at = start; at < start + width; at++) {
    hash = Math.imul(hash ^ table[at]!, 0x9e3779b1);
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
    hash ^= hash >>> 13;
  }
  return hash;
}

function rowsEqual(table: Uint32Array, first: number, second: number, width: number): boolean {
  for (let at = 0; at < width; at++) if (table[first + at] !== table[second + at]) return false;
  return true;
}

/** Joins vertices that are equal in every attribute. Lossless. */
export function weld(triangles: Triangles): Triangles {
  const { streams, indices } = triangles;
  const count = vertexCountOf(triangles);
  const width = streams.reduce((sum, { components }) => sum + components, 0);
  const table = new Float32Array(count * width);
  let column = 0;
  for (const { components, values } of streams) {
    for (let component = 0; component < components; component++, column++) {
      for (let vertex = 0; vertex < count; vertex++) {
        // Adding zero turns -0 into 0, so that equal numbers have equal bits.
        table[vertex * width + column] = values[vertex * components + component]! + 0;
      }
    }
  }
  const { numbers, firsts } = distinctRows(new Uint32Array(table.buffer), width);
  return { streams: pickVertices(streams, firsts), indices: indices.map((at) => numbers[at]!) };
}
