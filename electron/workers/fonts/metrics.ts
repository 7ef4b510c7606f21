import { damagedTable, parseTable, type Tables } from './sfnt.ts';

/** What the tables say, in the font's own units. */
export interface DesignMetrics {
  readonly unitsPerEm: number;
  readonly averageWidth: number;
  /** The sizes in pixels that it has bitmaps for. */
  readonly strikes: readonly number[];
  readonly advanceOf: (glyph: number) => number;
}

const STRIKE_BYTES = 48;

function readStrikes(tables: Tables): number[] {
  const tag = ['EBLC', 'bloc'].find((each) => tables.has(each));
  if (!tag) return [];
  const sizes = new Set<number>();
  parseTable(tables, tag, (view) => {
    for (let strike = 0; strike < view.getUint32(4); strike++) {
      sizes.add(view.getUint8(8 + strike * STRIKE_BYTES + 45));
    }
  });
  return [...sizes].sort((a, b) => a - b);
}

function readAdvances(tables: Tables): Uint16Array {
  if (!tables.has('hmtx')) return new Uint16Array();
  const count = parseTable(tables, 'hhea', (view) => view.getUint16(34));
  return parseTable(tables, 'hmtx', (view) =>
    new Uint16Array(count).map((_, glyph) => view.getUint16(glyph * 4)),
  );
}

export function readDesignMetrics(tables: Tables): DesignMetrics {
  const head = tables.has('bhed') ? 'bhed' : 'head';
  const unitsPerEm = parseTable(tables, head, (view) => view.getUint16(18));
  if (unitsPerEm === 0) throw damagedTable(head);
  const advances = readAdvances(tables);
  const mean = () => {
    const spacing = advances.filter(Boolean);
    return spacing.reduce((sum, advance) => sum + advance, 0) / spacing.length || unitsPerEm / 2;
  };
  const stated = tables.has('OS/2') ? parseTable(tables, 'OS/2', (view) => view.getInt16(2)) : 0;
  return {
    unitsPerEm,
    averageWidth: stated > 0 ? stated : mean(),
    strikes: readStrikes(tables),
    advanceOf: (glyph) => advances[Math.min(glyph, advances.length - 1)] ?? 0,
  };
}
