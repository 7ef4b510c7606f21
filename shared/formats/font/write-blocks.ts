import { alignUp, viewOf } from '../bytes.ts';
import { FormatError } from '../errors.ts';
import { TEXEL_FORMATS } from '../texture/texel-formats.ts';
import {
  BLOCK_START,
  BYTE_ORDER_MARK,
  chainBytes,
  CMAP_BYTES,
  CWDH_BYTES,
  ENCODINGS,
  FINF_BYTES,
  HEADER_BYTES,
  MAP_METHODS,
  mapBytes,
  PACKED_FLAG,
  SHEET_ALIGNMENT,
  startBlock,
  TGLP_BYTES,
  VERSION,
  widthBlockBytes,
} from './blocks.ts';
import { sheetBytes } from './cells.ts';
import type { CharacterMap, FontTables, WidthBlock } from './font-file.ts';

/** @throws FormatError unless `value` is a whole number that its field holds. */
export function fitted(value: number, what: string, min = 0, max = 255): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw new FormatError('too-large', `${what} is ${value}, and a font holds ${min} to ${max}`);
}

/** A whole .bcfnt, or a .bcfna if there is a GLGR block. `sheets` are as the file stores them. */
export function writeFontBlocks(
  tables: FontTables,
  sheets: readonly Uint8Array[],
  { glgr, room }: { glgr?: Uint8Array; room?: Uint8Array },
): Uint8Array {
  const { widths, maps } = tables;
  if (widths.length === 0 || maps.length === 0) {
    throw new RangeError('A font needs a block of widths and a character map');
  }
  const finf = HEADER_BYTES + (glgr?.length ?? 0);
  const tglp = finf + FINF_BYTES;
  const firstSheet = alignUp(tglp + TGLP_BYTES, SHEET_ALIGNMENT);
  const cwdh = sheets.reduce((end, sheet) => end + sheet.length, firstSheet);
  const cmap = cwdh + chainBytes({ widths, maps: [] });
  const size = cwdh + chainBytes(tables);
  const file = room?.length === size ? room : new Uint8Array(size);

  writeHeader(file, glgr ? 'CFNA' : 'CFNT', (glgr ? 3 : 2) + widths.length + maps.length);
  if (glgr) file.set(glgr, HEADER_BYTES);
  writeFinf(startBlock(file, finf, 'FINF', FINF_BYTES), tables, [tglp, cwdh, cmap]);
  const stored = { count: sheets.length, offset: firstSheet, flags: glgr ? PACKED_FLAG : 0 };
  writeTglp(startBlock(file, tglp, 'TGLP', cwdh - tglp), tables, stored);

  let at = firstSheet;
  for (const sheet of sheets) {
    file.set(sheet, at);
    at += sheet.length;
  }
  widths.forEach((block, place) => {
    at = writeCwdh(file, at, block, place === widths.length - 1);
  });
  maps.forEach((map, place) => {
    at = writeCmap(file, at, map, place === maps.length - 1);
  });
  return file;
}

function writeHeader(file: Uint8Array, magic: string, blocks: number): void {
  const view = viewOf(file);
  file.set(new TextEncoder().encode(magic));
  view.setUint16(0x04, BYTE_ORDER_MARK, true);
  view.setUint16(0x06, HEADER_BYTES, true);
  view.setUint32(0x08, VERSION, true);
  view.setUint32(0x0c, file.length, true);
  view.setUint32(0x10, blocks, true);
}

function writeFinf(view: DataView, tables: FontTables, linked: readonly number[]): void {
  const { defaults } = tables;
  view.setUint8(0x08, 1);
  view.setUint8(0x09, fitted(tables.lineFeed, 'the line feed'));
  view.setUint16(0x0a, fitted(tables.alternate, "the alternate's index", 0, 0xfffe), true);
  view.setInt8(0x0c, fitted(defaults.left, 'the default left space', -128, 127));
  view.setUint8(0x0d, fitted(defaults.width, 'the default glyph width'));
  view.setUint8(0x0e, fitted(defaults.advance, 'the default advance'));
  view.setUint8(0x0f, ENCODINGS.indexOf(tables.encoding));
  linked.forEach((offset, link) => view.setUint32(0x10 + link * 4, offset + BLOCK_START, true));
  view.setUint8(0x1c, fitted(tables.height, 'the height'));
  view.setUint8(0x1d, fitted(tables.width, 'the width'));
  view.setUint8(0x1e, fitted(tables.ascent, 'the ascent'));
}

function writeTglp(
  view: DataView,
  { layout }: FontTables,
  sheets: { count: number; offset: number; flags: number },
): void {
  view.setUint8(0x08, fitted(layout.cellWidth, 'the cell width'));
  view.setUint8(0x09, fitted(layout.cellHeight, 'the cell height'));
  view.setUint8(0x0a, fitted(layout.baseline, 'the baseline'));
  view.setUint8(0x0b, fitted(layout.widestCharacter, 'the widest character'));
  view.setUint32(0x0c, sheetBytes(layout), true);
  view.setUint16(0x10, fitted(sheets.count, 'the number of sheets', 1, 0xffff), true);
  view.setUint16(0x12, TEXEL_FORMATS[layout.format].id | sheets.flags, true);
  view.setUint16(0x14, layout.columns, true);
  view.setUint16(0x16, layout.rows, true);
  view.setUint16(0x18, layout.sheetWidth, true);
  view.setUint16(0x1a, layout.sheetHeight, true);
  view.setUint32(0x1c, sheets.offset, true);
}

/** Returns where the block ends, as `writeCmap` does. */
function writeCwdh(file: Uint8Array, at: number, block: WidthBlock, isLast: boolean): number {
  const end = at + widthBlockBytes(block);
  const view = startBlock(file, at, 'CWDH', end - at);
  const last = block.first + block.bytes.length / 3 - 1;
  view.setUint16(0x08, block.first, true);
  view.setUint16(0x0a, fitted(last, 'the last glyph index', 0, 0xffff), true);
  view.setUint32(0x0c, isLast ? 0 : end + BLOCK_START, true);
  file.set(block.bytes, at + CWDH_BYTES);
  return end;
}

function writeCmap(file: Uint8Array, at: number, map: CharacterMap, isLast: boolean): number {
  const end = at + mapBytes(map);
  const view = startBlock(file, at, 'CMAP', end - at);
  view.setUint16(0x08, map.first, true);
  view.setUint16(0x0a, fitted(map.last, 'the last code', 0, 0xffff), true);
  view.setUint16(0x0c, MAP_METHODS.indexOf(map.method), true);
  view.setUint32(0x10, isLast ? 0 : end + BLOCK_START, true);
  wordsOf(map).forEach((word, place) => view.setUint16(CMAP_BYTES + place * 2, word, true));
  return end;
}

function wordsOf(map: CharacterMap): readonly number[] {
  if (map.method === 'direct') return [map.index];
  return map.method === 'table' ? [...map.indices] : [map.pairs.length / 2, ...map.pairs];
}
