import { decodeWindows1252 } from '../text.ts';
import type { FontEncoding } from './font-file.ts';

/** Turns Unicode code points into a font's codes, and back. */
export interface CodePage {
  codeOf(character: number): number | undefined;
  characterOf(code: number): number | undefined;
}

const LAST_CODE = 0xfffe;

const same = (code: number) =>
  code >= 0 && code <= LAST_CODE && (code < 0xd800 || code > 0xdfff) ? code : undefined;
const UNICODE: CodePage = { codeOf: same, characterOf: same };

let shiftJis: CodePage | undefined;
let cp1252: CodePage | undefined;

export function codePageOf(encoding: FontEncoding): CodePage {
  if (encoding === 'sjis') return (shiftJis ??= tabulated(shiftJisPairs()));
  if (encoding === 'cp1252') return (cp1252 ??= tabulated(cp1252Pairs()));
  return UNICODE;
}

/** `U+0041 "A"`, or the number alone for what would not show. */
export function nameCharacter(character: number): string {
  const number = `U+${character.toString(16).toUpperCase().padStart(4, '0')}`;
  const text = String.fromCodePoint(character);
  return /[\p{C}\p{Z}\p{M}]/u.test(text) ? number : `${number} "${text}"`;
}

type Pair = [code: number, character: number];

/** A character with two codes is written with the earlier pair's. */
function tabulated(pairs: Iterable<Pair>): CodePage {
  const characters = new Map(pairs);
  const codes = new Map<number, number>();
  for (const [code, character] of characters) if (!codes.has(character)) codes.set(character, code);
  return {
    codeOf: (character) => codes.get(character),
    characterOf: (code) => characters.get(code),
  };
}

function* cp1252Pairs(): Generator<Pair> {
  const text = decodeWindows1252(Uint8Array.from({ length: 256 }, (_, code) => code));
  for (let code = 0; code < 256; code++) yield [code, text.charCodeAt(code)];
}

/** Leads 0xed and 0xee repeat characters from 0xfa on, which are the ones that Windows writes. */
const LEAD_RANGES = [
  [0x81, 0x9f],
  [0xe0, 0xec],
  [0xf0, 0xfc],
  [0xed, 0xee],
] as const;

function* shiftJisPairs(): Generator<Pair> {
  // Node's decoder and the browsers' disagree on some single bytes.
  for (let code = 0; code < 0x80; code++) yield [code, code];
  for (let code = 0xa1; code <= 0xdf; code++) yield [code, code - 0xa1 + 0xff61];
  const decoder = new TextDecoder('shift_jis');
  for (const [first, last] of LEAD_RANGES) {
    for (let lead = first; lead <= last; lead++) {
      for (let trail = 0x40; trail <= 0xfc; trail++) {
        const text = decoder.decode(Uint8Array.of(lead, trail));
        if (text.length === 1 && text !== '\ufffd') yield [(lead << 8) | trail, text.charCodeAt(0)];
      }
    }
  }
}
