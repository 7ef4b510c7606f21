import { parseTable, viewOf, type Tables } from './sfnt.ts';

/** One of the styles that a variable font names. */
export interface Instance {
  readonly styleId: number;
  /** On each axis, from -1 to 1; 0 is the default. */
  readonly position: readonly number[];
}

const ONE = 1 << 14;

/** A font that is not variable has none. */
export function readInstances(tables: Tables): Instance[] {
  if (!tables.has('fvar')) return [];
  return parseTable(tables, 'fvar', (view) => {
    const [start, axes, axisBytes] = [view.getUint16(4), view.getUint16(8), view.getUint16(10)];
    const instanceBytes = view.getUint16(14);
    if (instanceBytes < 4 + axes * 4) return [];
    return Array.from({ length: view.getUint16(12) }, (_, index) => {
      const at = start + axes * axisBytes + index * instanceBytes;
      const position = Array.from({ length: axes }, (_, axis) => {
        const record = start + axis * axisBytes;
        const usual = view.getInt32(record + 8);
        const offset = view.getInt32(at + 4 + axis * 4) - usual;
        const reach = Math.abs(view.getInt32(record + (offset < 0 ? 4 : 12)) - usual);
        return reach === 0 ? 0 : Math.max(-1, Math.min(offset / reach, 1));
      });
      return { styleId: view.getUint16(at), position };
    });
  });
}

/** Bends each axis by the font's own piecewise-linear map. */
function bend(view: DataView, position: readonly number[]): number[] {
  let at = 8;
  return position.map((value) => {
    const points = Array.from({ length: view.getUint16(at) }, (_, index) => ({
      from: view.getInt16(at + 2 + index * 4) / ONE,
      to: view.getInt16(at + 4 + index * 4) / ONE,
    }));
    at += 2 + points.length * 4;
    const next = points.findIndex(({ from }) => from >= value);
    const [low, high] = [points[next - 1], points[next]];
    if (!low || !high) return high?.to ?? value;
    return low.to + ((value - low.from) / (high.from - low.from)) * (high.to - low.to);
  });
}

/**
 * An "avar" table that sends every position to this one. CanvasKit opens a font only at its default
 * position, so this is how it is made to draw another.
 */
export function pinningTable(tables: Tables, position: readonly number[]): Uint8Array {
  const bent = tables.has('avar')
    ? parseTable(tables, 'avar', (view) => bend(view, position))
    : position;
  const maps = bent.flatMap((value) => {
    const to = Math.round(value * ONE);
    return [3, -ONE, to, 0, to, ONE, to];
  });
  const words = [1, 0, 0, bent.length, ...maps];
  const table = new Uint8Array(words.length * 2);
  for (const [index, word] of words.entries()) viewOf(table).setInt16(index * 2, word);
  return table;
}
