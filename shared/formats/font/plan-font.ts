import { alignUp } from '../bytes.ts';
import { FormatError } from '../errors.ts';
import { chainBytes, FINF_BYTES, HEADER_BYTES, SHEET_ALIGNMENT, TGLP_BYTES } from './blocks.ts';
import { cellsPerSheet, sheetBytes, sheetOf } from './cells.ts';
import { chooseSheets, type Cell } from './choose-sheets.ts';
import type { FontTables, WidthBlock } from './font-file.ts';
import type { BuildFontOptions } from './font-options.ts';
import type { Glyph } from './glyphs.ts';
import { membershipsOf, runsByGroup, UNGROUPED } from './group-order.ts';
import { cellFor, type KeptGlyph, type KeptGlyphs } from './kept-glyphs.ts';
import type { Cells } from './paint-sheets.ts';
import { smallestMaps } from './smallest-maps.ts';

/** Where every glyph goes, before any pixel is painted. */
export interface FontPlan extends Pick<FontTables, 'layout' | 'widths' | 'maps'> {
  readonly sheetCount: number;
  readonly cells: Cells;
  /** Of each kept glyph. */
  readonly indices: Uint16Array;
  /** Of the .bcfnt. */
  readonly bytes: number;
}

/** Where a .bcfnt's sheets start. */
export const FIRST_SHEET = alignUp(HEADER_BYTES + FINF_BYTES + TGLP_BYTES, SHEET_ALIGNMENT);

/** A .bcfna lists each sheet and map in its first 16 KB, and this many leave room for its groups. */
const MAX_PACKED_SHEETS = 1024;
const MAX_PACKED_MAPS = 512;

/** Sharing cells breaks runs of indices, so it is kept only if the whole file gains by it. */
export function planFont(glyphs: KeptGlyphs, options: BuildFontOptions): FontPlan {
  const { kept } = glyphs;
  const cell = cellFor(glyphs);
  const firstOfShape = new Int32Array(
    kept.reduce((most, { shape }) => Math.max(most, shape), 0) + 1,
  );
  const owners = new Int32Array(kept.length).map(
    (_, place) => (firstOfShape[kept[place]!.shape] ||= place + 1) - 1,
  );
  const shared = arrange(kept, owners, cell, options);
  if (owners.every((owner, place) => owner === place)) return shared;

  // In a large font the sheets alone settle it.
  const least = chooseSheets(cell, [kept.length], options.sheetPixels, Infinity)!;
  if (least.count * sheetBytes(least.layout) >= shared.bytes) return shared;
  const apart = arrange(kept, Int32Array.from(kept.keys()), cell, options);
  return shared.bytes < apart.bytes ? shared : apart;
}

/** `owners` says whose cell each glyph is drawn from. */
function arrange(
  kept: readonly KeptGlyph[],
  owners: Int32Array,
  cell: Cell,
  { groups, sheetPixels }: BuildFontOptions,
): FontPlan {
  const drawn = Array.from(owners.filter((owner, place) => owner === place));
  let runs = [drawn];
  if (groups) {
    const memberships = membershipsOf(
      kept.map(({ character }) => character),
      groups,
    );
    owners.forEach((owner, place) => (memberships[owner]! |= memberships[place]!));
    runs = runsByGroup(drawn, (place) => memberships[place]!);
  }
  const choose = () =>
    chooseSheets(
      cell,
      runs.map((run) => run.length),
      sheetPixels,
      groups ? MAX_PACKED_SHEETS : Infinity,
    );
  const choice = choose();
  // The gaps between runs can use up the indices.
  if (!choice) runs = [runs.flat()];
  const { layout, count: sheetCount } = choice ?? choose()!;

  const cells: (Glyph | undefined)[] = [];
  const indices = new Uint16Array(kept.length);
  const widths = runs.map((run) => {
    while (cells.length % cellsPerSheet(layout) !== 0) cells.push(undefined);
    const first = cells.length;
    for (const place of run) indices[place] = cells.push(kept[place]!.glyph) - 1;
    return widthBlock(first, cells);
  });
  owners.forEach((owner, place) => (indices[place] = indices[owner]!));
  const codes = kept.map(({ code }) => code);
  const maps = smallestMaps(codes, indices, groups ? MAX_PACKED_MAPS : Infinity);
  const bytes = FIRST_SHEET + sheetCount * sheetBytes(layout) + chainBytes({ widths, maps });
  return { layout, widths, maps, sheetCount, cells, indices, bytes };
}

/** Of the cells from `first` on. */
function widthBlock(first: number, cells: Cells): WidthBlock {
  const bytes = new Uint8Array((cells.length - first) * 3);
  for (let index = first, at = 0; index < cells.length; index++) {
    const { left, width, advance } = cells[index]!;
    bytes[at++] = left;
    bytes[at++] = width;
    bytes[at++] = advance;
  }
  return { first, bytes };
}

/** The sheets that hold each group's glyphs, and those of the characters in no group. */
export function sheetsOfGroups(
  { kept }: KeptGlyphs,
  { layout, indices }: FontPlan,
  { groups }: BuildFontOptions,
): Map<string, number[]> {
  if (!groups) return new Map();
  if (groups.has(UNGROUPED)) {
    throw new FormatError(
      'unsupported',
      `a group cannot be named "${UNGROUPED}", which means no group`,
    );
  }
  const sheetOfCharacter = new Map(
    kept.map(({ character }, place) => [character, sheetOf(layout, indices[place]!)]),
  );
  const ungrouped = new Set(sheetOfCharacter.keys());
  for (const members of groups.values()) for (const member of members) ungrouped.delete(member);
  const sheetsOf = (members: ReadonlySet<number>) =>
    [...new Set([...members].flatMap((member) => sheetOfCharacter.get(member) ?? []))].sort(
      (a, b) => a - b,
    );
  const all = new Map(groups).set(UNGROUPED, ungrouped);
  return new Map([...all].map(([name, members]) => [name, sheetsOf(members)]));
}
