import { viewOf } from './sfnt.ts';

/** Each name's spellings by its ID, with English first. */
export type Names = ReadonlyMap<number, readonly string[]>;

const RECORD_BYTES = 12;
const [MACINTOSH, WINDOWS] = [1, 3];
const WINDOWS_ENGLISH = 0x09;
const [COPYRIGHT, LICENCE] = [0, 13];
/** IDs that hold notices and licences, which are long and never looked up. */
const PROSE = new Set([COPYRIGHT, 7, 10, LICENCE]);

/** What a font says of its licence, or else of its copyright, on one line. */
export function readLicence(table: Uint8Array | undefined): string | undefined {
  const notices = readNames(table, (id) => PROSE.has(id));
  return (notices.get(LICENCE) ?? notices.get(COPYRIGHT))?.[0]?.replace(/\s+/g, ' ');
}

/** Names only label a font, so damaged records are passed over. */
export function readNames(
  table: Uint8Array | undefined,
  isWanted = (id: number) => !PROSE.has(id),
): Names {
  const names = new Map<number, string[]>();
  if (!table || table.length < 6) return names;
  const view = viewOf(table);
  const end = Math.min(6 + view.getUint16(2) * RECORD_BYTES, table.length);
  const decoders = { wide: new TextDecoder('utf-16be'), roman: new TextDecoder('macintosh') };
  for (let at = 6; at + RECORD_BYTES <= end; at += RECORD_BYTES) {
    const platform = view.getUint16(at);
    const id = view.getUint16(at + 6);
    const isRoman = platform === MACINTOSH;
    if (!isWanted(id) || (isRoman && view.getUint16(at + 2) !== 0)) continue;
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
