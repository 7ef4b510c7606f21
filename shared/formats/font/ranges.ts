import { FormatError } from '../errors.ts';
import { nameCharacter } from './encodings.ts';

export const LAST_CODE_POINT = 0x10ffff;

const PREFIX = String.raw`(?:U\+|0x|\\u|\\x|&#x|u)?`;
const RANGE = new RegExp(String.raw`^${PREFIX}([\da-f]+)(?:-${PREFIX}([\da-f]+))?$`, 'i');
const WILDCARD = /^U\+([\da-f]*)(\?+)$/i;
const HINT = 'write hexadecimal codes, such as U+20-7E, 0x3042 or U+30??';

export const codeName = (character: number) =>
  `U+${character.toString(16).toUpperCase().padStart(4, '0')}`;

export const inOrder = (characters: Iterable<number>) => [...characters].sort((a, b) => a - b);

export const codePointsOf = (text: string) => Array.from(text, (each) => each.codePointAt(0)!);

/**
 * Reads codes and ranges as CSS, the Unicode tables, C and fontconfig spell them. Numbers are always
 * hexadecimal, as they are in all of those.
 */
export function parseRanges(text: string): Set<number> {
  const characters = new Set<number>();
  const items = text
    .normalize('NFKC')
    .replace(/\\u\{([\da-f]+)\}/gi, 'U+$1')
    .replace(/\s*(\.{2,3}|[-‐–—~〜])\s*/g, '-')
    .split(/[\s,;、]+/);
  for (const item of items.filter(Boolean)) {
    const [first, last] = boundsOf(item);
    if (Math.max(first, last) > LAST_CODE_POINT) throw wrong(item, 'goes beyond U+10FFFF');
    if (last < first) throw wrong(item, 'runs backwards');
    for (let code = first; code <= last; code++) characters.add(code);
  }
  return characters;
}

function boundsOf(item: string): [number, number] {
  const hex = (digits: string) => parseInt(digits, 16);
  const [, stem = '', marks] = WILDCARD.exec(item) ?? [];
  if (marks) return [hex(stem + '0'.repeat(marks.length)), hex(stem + 'F'.repeat(marks.length))];
  const [, first, last] = RANGE.exec(item) ?? [];
  if (!first) throw wrong(item, `is not a code or a range; ${HINT}`);
  return [hex(first), hex(last ?? first)];
}

const wrong = (item: string, cause: string) => new FormatError('corrupt', `"${item}" ${cause}`);

/** For a reader: short runs are spelt out, and long ones are ranges. */
export function listCharacters(characters: Iterable<number>, mostItems = Infinity): string {
  const sorted = inOrder(characters);
  const items: string[] = [];
  let at = 0;
  while (at < sorted.length && items.length < mostItems) {
    let end = at;
    while (sorted[end + 1] === sorted[end]! + 1) end++;
    if (end - at < 3) end = at;
    const [first, last] = [sorted[at]!, sorted[end]!];
    items.push(end === at ? nameCharacter(first) : `${codeName(first)}-${codeName(last)}`);
    at = end + 1;
  }
  return items.join(', ') + (at < sorted.length ? ` and ${sorted.length - at} more` : '');
}
