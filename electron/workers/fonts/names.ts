import { viewOf } from './sfnt.ts';

/** Each name's spellings by its ID, with English first. */
export type Names = ReadonlyMap<number, readonly string[]>;

const RECORD_BYTES = 12;
const [MACINTOSH, WINDOWS] = [1, 3];
const WINDOWS_ENGLISH = 0x09;
/** IDs that hold notices and licences, which are long and never looked up. */
const PROSE = new Set([0, 7, 10, 13]);

/** Names only label a font, so damaged records are passed over. */
export function readNames(table: Uint8Array | undefined): Names {
  const names = new Map<number, string[]>();
  if (!table || table.length < 6) return names;
  const view = viewOf(table);
  const end = Math.min(6 + view.getUint16(2) * RECORD_BYTES, table.length);
  const decoders = { wide: new TextDecoder('utf-16be'), roman: new TextDecoder('macintosh') };
  for (let at = 6; at + RECORD_BYTES <= end; at += RECORD_BYTES) {
    const platform = view.getUint16(at);
    const id = view.getUint16(at + 6);
    const isRoman = platform === MACINTOSH;
    if (PROSE.has(id) || (isRoman && view.getUint16(at + 2) !== 0)) continue;
    const start = view.getUint16(4) + view.getUint16(at + 10);
    const bytes = table.subarray(start, start + view.getUint16(at + 8));
    const text = decoders[isRoman ? 'roman' : 'wide'].decode(bytes).replaceAll('\0', '').trim();
    if (!text) continue;
    const spellings = names.get(id) ?? [];
    const isEnglish = platform === WINDOWS && (view.getUint16(at + 4) & 0xff) === WINDOWS_ENGLISH;
    if (isEnglish) spellings.unshift(text);
    else spellings.push(text);
    names.set(id, spellings);
  }
  return names;
}
