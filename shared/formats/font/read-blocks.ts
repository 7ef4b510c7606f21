import { byteCount, tagAt, viewOf } from '../bytes.ts';
import { FormatError } from '../errors.ts';
import { TEXTURE_FORMATS } from '../texture/texel-formats.ts';
import {
  BLOCK_START,
  BYTE_ORDER_MARK,
  CMAP_BYTES,
  CWDH_BYTES,
  ENCODINGS,
  FINF_BYTES,
  HEADER_BYTES,
  MAP_METHODS,
  PACKED_FLAG,
  TGLP_BYTES,
  VERSION,
} from './blocks.ts';
import { cellsPerSheet, MAX_SHEET_SIDE, MIN_SHEET_SIDE, sheetBytes } from './cells.ts';
import { NO_GLYPH } from './font-file.ts';
import type { CharacterMap, FontTables, SheetLayout, WidthBlock } from './font-file.ts';

const KINDS = new Map([
  ['CFNT', 'a plain font (.bcfnt)'],
  ['CFNA', 'a packed font (.bcfna)'],
  ['CFNU', "a system font copied from a console's memory"],
  ['FFNT', 'a .bffnt font'],
  ['RFNT', 'a Wii font (.brfnt)'],
  ['RFNA', 'a packed Wii font (.brfna)'],
  ['RTFN', 'a DS font (.nftr)'],
]);

export const corrupt = (cause: string): FormatError => new FormatError('corrupt', cause);

export const endsEarly = (missing: number): FormatError =>
  new FormatError('truncated', `it ends ${byteCount(missing)} early`);

/** Checks the header, and returns the file size that it declares. */
export function readFontHeader(bytes: Uint8Array, magic: 'CFNT' | 'CFNA'): number {
  if (bytes.length === 0) throw new FormatError('truncated', 'it is empty');
  const found = tagAt(bytes, 0);
  if (!magic.startsWith(found)) {
    const [kind, wanted] = [KINDS.get(found), KINDS.get(magic)!];
    throw new FormatError('wrong-type', `it is ${kind ? `${kind}, ` : ''}not ${wanted}`);
  }
  if (bytes.length < HEADER_BYTES) throw new FormatError('truncated', 'it ends inside its header');
  const view = viewOf(bytes);
  if (view.getUint16(4) === BYTE_ORDER_MARK) {
    throw new FormatError('unsupported', 'it is a big-endian font, for another console');
  }
  if (view.getUint16(4, true) !== BYTE_ORDER_MARK || view.getUint16(6, true) !== HEADER_BYTES) {
    throw corrupt('its header is damaged');
  }
  const [major, known] = [view.getUint32(8, true) >>> 24, VERSION >>> 24];
  if (major !== known) {
    throw new FormatError('unsupported', `it is a font of version ${major}, not ${known}`);
  }
  return view.getUint32(0x0c, true);
}

/** A view from the tag at `at` on, which has room for a block's `fixed` part. */
export function blockAt(bytes: Uint8Array, at: number, tag: string, fixed: number): DataView {
  if (at < 0 || at + fixed > bytes.length || tagAt(bytes, at) !== tag) {
    throw corrupt(`its ${tag} block is not where it should be`);
  }
  return viewOf(bytes.subarray(at));
}

/** What FINF and TGLP say. Offsets are those of the first sheet, and of each chain's first tag. */
export interface FontInfo {
  readonly metrics: Omit<FontTables, 'widths' | 'maps'>;
  readonly sheetCount: number;
  readonly isPacked: boolean;
  readonly offsets: { readonly sheets: number; readonly widths: number; readonly maps: number };
}

export function readFontInfo(bytes: Uint8Array, at: number): FontInfo {
  const finf = blockAt(bytes, at, 'FINF', FINF_BYTES);
  const follow = (field: number) => finf.getUint32(field, true) - BLOCK_START;
  const tglp = blockAt(bytes, follow(0x10), 'TGLP', TGLP_BYTES);
  const layout = readLayout(tglp);
  const sheetCount = tglp.getUint16(0x10, true);
  if (sheetCount === 0) throw corrupt('it has no sheets');
  const encoding = ENCODINGS[finf.getUint8(0x0f)];
  if (!encoding) throw corrupt(`its encoding, ${finf.getUint8(0x0f)}, is unknown`);
  const stored = finf.getUint16(0x0a, true);
  const alternate = stored === NO_GLYPH ? 0 : stored;
  if (alternate >= sheetCount * cellsPerSheet(layout)) {
    throw corrupt(`its alternate glyph, ${alternate}, is on no sheet`);
  }
  return {
    metrics: {
      encoding,
      lineFeed: finf.getUint8(0x09),
      height: finf.getUint8(0x1c),
      width: finf.getUint8(0x1d),
      ascent: finf.getUint8(0x1e),
      alternate,
      defaults: {
        left: finf.getInt8(0x0c),
        width: finf.getUint8(0x0d),
        advance: finf.getUint8(0x0e),
      },
      layout,
    },
    sheetCount,
    isPacked: (tglp.getUint16(0x12, true) & PACKED_FLAG) !== 0,
    offsets: { sheets: tglp.getUint32(0x1c, true), widths: follow(0x14), maps: follow(0x18) },
  };
}

function readLayout(tglp: DataView): SheetLayout {
  const formatId = tglp.getUint16(0x12, true) & ~PACKED_FLAG;
  const format = TEXTURE_FORMATS[formatId];
  if (!format) throw corrupt(`its sheets' format, ${formatId}, is unknown`);
  const layout = {
    format,
    sheetWidth: tglp.getUint16(0x18, true),
    sheetHeight: tglp.getUint16(0x1a, true),
    cellWidth: tglp.getUint8(0x08),
    cellHeight: tglp.getUint8(0x09),
    baseline: tglp.getUint8(0x0a),
    widestCharacter: tglp.getUint8(0x0b),
    columns: tglp.getUint16(0x14, true),
    rows: tglp.getUint16(0x16, true),
  };
  const { sheetWidth, sheetHeight, cellWidth, cellHeight, columns, rows } = layout;
  const sheets = `${sheetWidth}×${sheetHeight}`;
  const isSide = (side: number) =>
    side >= MIN_SHEET_SIDE && side <= MAX_SHEET_SIDE && (side & (side - 1)) === 0;
  if (!isSide(sheetWidth) || !isSide(sheetHeight)) {
    throw corrupt(`its sheets are ${sheets}, which no texture can be`);
  }
  if (tglp.getUint32(0x0c, true) !== sheetBytes(layout)) {
    throw corrupt(`its sheets' length is not that of ${sheets} ${format}`);
  }
  const fits = columns * (cellWidth + 1) <= sheetWidth && rows * (cellHeight + 1) <= sheetHeight;
  if (!fits || columns * rows === 0) {
    throw corrupt(`${columns}×${rows} cells of ${cellWidth}×${cellHeight} are no ${sheets} sheet`);
  }
  return layout;
}

/** `block` is a whole CWDH, whose memory the result shares. */
export function readWidthBlock(block: Uint8Array): WidthBlock {
  const view = blockAt(block, 0, 'CWDH', CWDH_BYTES);
  const first = view.getUint16(0x08, true);
  const declared = view.getUint16(0x0a, true) - first + 1;
  const count = Math.min(declared, Math.floor((block.length - CWDH_BYTES) / 3));
  // mkbcfnt declares one glyph more than it stores.
  if (count < 1 || count < declared - 1) throw corrupt('a CWDH block does not hold its glyphs');
  return { first, bytes: block.subarray(CWDH_BYTES, CWDH_BYTES + count * 3) };
}

/** `block` is a whole CMAP, whose memory the result shares if it is aligned. */
export function readMap(block: Uint8Array, { metrics, sheetCount }: FontInfo): CharacterMap {
  const view = blockAt(block, 0, 'CMAP', CMAP_BYTES + 2);
  const [first, last] = [view.getUint16(0x08, true), view.getUint16(0x0a, true)];
  const method = MAP_METHODS[view.getUint16(0x0c, true)];
  if (!method) throw corrupt(`a CMAP block's method, ${view.getUint16(0x0c, true)}, is unknown`);
  if (last < first) throw corrupt("a CMAP block's codes end before they start");
  const cells = Math.min(sheetCount * cellsPerSheet(metrics.layout), NO_GLYPH);
  const offSheets = () => corrupt('a CMAP block names a glyph that is on no sheet');
  const isAstray = (index: number) => index >= cells && index !== NO_GLYPH;

  const firstWord = view.getUint16(CMAP_BYTES, true);
  if (method === 'direct') {
    if (firstWord + last - first >= cells) throw offSheets();
    return { first, last, method, index: firstWord };
  }
  if (method === 'table') {
    const indices = wordsAt(block, CMAP_BYTES, last - first + 1);
    if (indices.some(isAstray)) throw offSheets();
    return { first, last, method, indices };
  }
  const pairs = wordsAt(block, CMAP_BYTES + 2, firstWord * 2);
  if (pairs.some((word, at) => at % 2 === 1 && isAstray(word))) throw offSheets();
  return { first, last, method, pairs };
}

function wordsAt(block: Uint8Array, at: number, count: number): Uint16Array {
  const bytes = block.subarray(at, at + count * 2);
  if (bytes.length < count * 2) throw corrupt('a CMAP block does not hold its codes');
  const { buffer, byteOffset } = bytes.byteOffset % 2 === 0 ? bytes : bytes.slice();
  return new Uint16Array(buffer, byteOffset, count);
}
