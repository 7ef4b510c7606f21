import { cellOf, sheetOf } from './cells.ts';
import { codePageOf } from './encodings.ts';
import { NO_GLYPH } from './font-file.ts';
import type { CharacterMap, Font, FontFile, FontTables, PlacedGlyph } from './font-file.ts';
import type { GlyphWidths } from './glyphs.ts';

/**
 * libctru reads a scan list through, and goes on to the next map if the code is not there. By the
 * `strict` rules the first map whose range holds the code decides, and lists are bisected.
 */
export type LookUpRules = 'libctru' | 'strict';

/** The index that `maps` give a code, or `NO_GLYPH`. */
export function findGlyph(maps: readonly CharacterMap[], code: number, rules: LookUpRules): number {
  for (const map of maps) {
    if (code < map.first || code > map.last) continue;
    if (map.method === 'direct') return map.index + code - map.first;
    if (map.method === 'table') return map.indices[code - map.first]!;
    if (rules === 'strict') return bisect(map.pairs, code);
    for (let at = 0; at < map.pairs.length; at += 2) {
      if (map.pairs[at] === code) return map.pairs[at + 1]!;
    }
  }
  return NO_GLYPH;
}

function bisect(pairs: Uint16Array, code: number): number {
  for (let low = 0, high = pairs.length / 2; low < high;) {
    const middle = (low + high) >> 1;
    const found = pairs[middle * 2]!;
    if (found === code) return pairs[middle * 2 + 1]!;
    if (found < code) low = middle + 1;
    else high = middle;
  }
  return NO_GLYPH;
}

/** Whether both sets of rules give the same answers: any scan list is sorted, and comes last. */
function suitsStrictRules(maps: readonly CharacterMap[]): boolean {
  return maps.every(
    (map, place) =>
      map.method !== 'scan' ||
      (place === maps.length - 1 &&
        map.pairs.every((code, at, pairs) => at % 2 === 1 || at === 0 || code > pairs[at - 2]!)),
  );
}

/** Visits every code that a map decides, even those that it gives `NO_GLYPH`. */
export function forEachEntry(
  map: CharacterMap,
  visit: (code: number, index: number) => void,
): void {
  const { first, last } = map;
  if (map.method === 'scan') {
    for (let at = 0; at < map.pairs.length; at += 2) {
      const code = map.pairs[at]!;
      if (code >= first && code <= last) visit(code, map.pairs[at + 1]!);
    }
    return;
  }
  for (let code = first; code <= last; code++) {
    visit(code, map.method === 'direct' ? map.index + code - first : map.indices[code - first]!);
  }
}

export function widthsOf({ widths, defaults }: FontTables, index: number): GlyphWidths {
  for (const { first, bytes } of widths) {
    const at = (index - first) * 3;
    if (at < 0 || at >= bytes.length) continue;
    return { left: (bytes[at]! << 24) >> 24, width: bytes[at + 1]!, advance: bytes[at + 2]! };
  }
  return defaults;
}

export function placeGlyph(tables: FontTables, index: number): PlacedGlyph {
  const { layout } = tables;
  const { left, width, advance } = widthsOf(tables, index);
  const { x, y } = cellOf(layout, index);
  return { index, sheet: sheetOf(layout, index), x, y, left, width, advance };
}

/** Finds a Unicode character's index, or `NO_GLYPH`, as libctru would find its code's. */
export function glyphFinder({ encoding, maps }: FontTables): (character: number) => number {
  const page = codePageOf(encoding);
  const rules = suitsStrictRules(maps) ? 'strict' : 'libctru';
  return (character) => {
    const code = page.codeOf(character);
    return code === undefined ? NO_GLYPH : findGlyph(maps, code, rules);
  };
}

export function openFont(file: FontFile): Font {
  const find = glyphFinder(file);
  return {
    tables: file,
    has: (character) => find(character) !== NO_GLYPH,
    glyph(character) {
      const index = find(character);
      return placeGlyph(file, index === NO_GLYPH ? file.alternate : index);
    },
    sheet(index) {
      const sheet = file.sheets[index];
      if (!sheet) throw new RangeError(`The font has no sheet ${index}`);
      return sheet;
    },
  };
}
