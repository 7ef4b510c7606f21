export interface WeldedCorners {
  /** The vertex at each corner. */
  readonly indices: Uint32Array;
  /** The first corner of each vertex. */
  readonly firsts: Uint32Array;
}

/** Makes one vertex of the corners that agree in all their `stride` indices. */
export function weldCorners(corners: Int32Array, stride: number): WeldedCorners {
  const count = corners.length / stride;
  const indices = new Uint32Array(count);
  const firsts = new Uint32Array(count);
  const bits = 32 - Math.clz32(count + (count >> 2) + 1);
  // Open addressing. A slot holds its vertex plus one.
  const slots = new Uint32Array(2 ** bits);
  let vertices = 0;
  for (let corner = 0; corner < count; corner++) {
    const at = corner * stride;
    let hash = 0;
    for (let c = 0; c < stride; c++) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ corners[at + c]!, 0x9e3779b1);
    }
    let slot = hash >>> (32 - bits);
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const other = firsts[slots[slot]! - 1]! * stride;
      let c = 0;
      while (c < stride && corners[at + c] === corners[other + c]) c++;
      if (c === stride) break;
    }
    if (slots[slot] === 0) {
      firsts[vertices] = corner;
      slots[slot] = ++vertices;
    }
    indices[corner] = slots[slot]! - 1;
  }
  return { indices, firsts: firsts.slice(0, vertices) };
}

/** Each vertex's index at `offset` among those of its corner. */
export function rowsOf(
  corners: Int32Array,
  stride: number,
  offset: number,
  { firsts }: WeldedCorners,
): Int32Array {
  const rows = new Int32Array(firsts.length);
  for (let at = 0; at < rows.length; at++) rows[at] = corners[firsts[at]! * stride + offset]!;
  return rows;
}

/** The first `size` numbers of each of `rows`, in a table `width` wide. A negative row gives zeros. */
export function gather(
  table: Float32Array,
  width: number,
  rows: Int32Array,
  size = width,
): Float32Array {
  const values = new Float32Array(rows.length * size);
  const copied = Math.min(width, size);
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at]!;
    if (row >= 0) for (let c = 0; c < copied; c++) values[at * size + c] = table[row * width + c]!;
  }
  return values;
}
