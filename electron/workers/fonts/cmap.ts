import { FormatError } from '#shared/formats/errors.ts';
import { damagedTable, parseTable, type Tables } from './sfnt.ts';

/** Is given a run of codes, and the means to find each one's glyph. */
type AddRun = (first: number, last: number, glyphOf: (code: number) => number) => void;

const LAST_CHARACTER = 0x10ffff;
const SYMBOL = '3/0';
const MAC_ROMAN = '1/0';
/** The Windows encodings from before Unicode. */
const LEGACY: Readonly<Record<string, string>> = {
  '3/2': 'shift_jis',
  '3/3': 'gbk',
  '3/4': 'big5',
  '3/5': 'euc-kr',
  [MAC_ROMAN]: 'macintosh',
};
/** Platform and encoding, best first. */
const PREFERRED = ['3/10', '0/4', '3/1', '0/3', '0/2', '0/1', '0/0', '0/6', SYMBOL].concat(
  Object.keys(LEGACY),
);

function readSegments(view: DataView, at: number, add: AddRun): void {
  const arrayBytes = view.getUint16(at + 6);
  for (let end = at + 14; end < at + 14 + arrayBytes; end += 2) {
    const first = view.getUint16(end + 2 + arrayBytes);
    const delta = view.getUint16(end + 2 + arrayBytes * 2);
    const link = end + 2 + arrayBytes * 3;
    const offset = view.getUint16(link);
    if (offset === 0xffff) continue;
    add(first, Math.min(view.getUint16(end), 0xfffe), (code) => {
      if (offset === 0) return (code + delta) & 0xffff;
      const entry = link + offset + (code - first) * 2;
      const glyph = entry + 2 <= view.byteLength ? view.getUint16(entry) : 0;
      return glyph && (glyph + delta) & 0xffff;
    });
  }
}

function readDoubleBytes(view: DataView, at: number, add: AddRun): void {
  for (let byte = 0; byte < 256; byte++) {
    const key = view.getUint16(at + 6 + byte * 2);
    const header = at + 518 + key;
    const [first, count] = [view.getUint16(header), view.getUint16(header + 2)];
    const glyphOf = (code: number) => {
      const index = (code & 0xff) - first;
      if (index < 0 || index >= count) return 0;
      const glyph = view.getUint16(header + 6 + view.getUint16(header + 6) + index * 2);
      return glyph && (glyph + view.getInt16(header + 4)) & 0xffff;
    };
    if (key === 0) add(byte, byte, glyphOf);
    else add(byte << 8, (byte << 8) | 0xff, glyphOf);
  }
}

const readGroups = (step: number) => (view: DataView, at: number, add: AddRun) => {
  const end = at + 16 + view.getUint32(at + 12) * 12;
  for (let group = at + 16; group < end; group += 12) {
    const [first, glyph] = [view.getUint32(group), view.getUint32(group + 8)];
    add(first, view.getUint32(group + 4), (code) => glyph + (code - first) * step);
  }
};

const FORMATS: Readonly<Record<number, (view: DataView, at: number, add: AddRun) => void>> = {
  0(view, at, add) {
    add(0, 255, (code) => view.getUint8(at + 6 + code));
  },
  2: readDoubleBytes,
  4: readSegments,
  6(view, at, add) {
    const first = view.getUint16(at + 6);
    const last = first + view.getUint16(at + 8) - 1;
    add(first, last, (code) => view.getUint16(at + 10 + (code - first) * 2));
  },
  12: readGroups(1),
  13: readGroups(0),
};

function readSubtable(view: DataView, at: number, glyphCount: number): Map<number, number> {
  const glyphs = new Map<number, number>();
  let codes = 0;
  FORMATS[view.getUint16(at)]?.(view, at, (first, claimedLast, glyphOf) => {
    const last = Math.min(claimedLast, LAST_CHARACTER);
    codes += Math.max(last - first + 1, 0);
    // Runs that overlap again and again would take hours.
    if (codes > 2 * LAST_CHARACTER) throw damagedTable('cmap');
    for (let code = first; code <= last; code++) {
      const glyph = glyphOf(code);
      if (glyph > 0 && glyph < glyphCount) glyphs.set(code, glyph);
    }
  });
  return glyphs;
}

function inUnicode(glyphs: Map<number, number>, encoding: string): Map<number, number> {
  if (encoding === SYMBOL) {
    // Windows shows U+F041 of a symbol font for "A".
    for (let code = 0x20; code <= 0xff; code++) {
      const glyph = glyphs.get(0xf000 + code);
      if (glyph && !glyphs.has(code)) glyphs.set(code, glyph);
    }
  }
  const label = LEGACY[encoding];
  if (!label) return glyphs;
  const decoder = new TextDecoder(label);
  const decoded = new Map<number, number>();
  for (const [code, glyph] of glyphs) {
    const text = decoder.decode(Uint8Array.from(code > 0xff ? [code >> 8, code] : [code]));
    if (text.length === 1 && text !== '\ufffd') decoded.set(text.charCodeAt(0), glyph);
  }
  return decoded;
}

/** Glyph indices by Unicode code point. */
export function readCharacterMap(tables: Tables): Map<number, number> {
  const glyphCount = parseTable(tables, 'maxp', (view) => view.getUint16(4));
  return parseTable(tables, 'cmap', (view) => {
    const offsets = new Map<string, number>();
    for (let at = 4; at < 4 + view.getUint16(2) * 8; at += 8) {
      offsets.set(`${view.getUint16(at)}/${view.getUint16(at + 2)}`, view.getUint32(at + 4));
    }
    for (const encoding of PREFERRED) {
      const at = offsets.get(encoding);
      if (at === undefined) continue;
      const glyphs = inUnicode(readSubtable(view, at, glyphCount), encoding);
      if (glyphs.size > 0) return glyphs;
    }
    throw new FormatError('unsupported', 'it maps no characters to its glyphs');
  });
}
