import { Parser } from 'htmlparser2';
import type { TextEncoding } from '#shared/contract/font.ts';
import { FormatError } from '#shared/formats/errors.ts';
import { codePointsOf, LAST_CODE_POINT } from '#shared/formats/font/ranges.ts';
import { decodeExactly, type DecodedText } from './decode.ts';
import { charactersOfList, listKindOf, type ListKind } from './xml-lists.ts';

export interface FileCharacters extends Omit<DecodedText, 'text'> {
  readonly kind: ListKind | 'text';
  readonly characters: ReadonlySet<number>;
}

const WITH_BACKSLASHES =
  /\.(json[c5l]?|arb|[cm]?[jt]s|ya?ml|toml|pot?|properties|strings|lua|[ch](pp)?|cc|cs|py|rs)$/i;
const WITH_ENTITIES = /\.(xml|html?|xlf|xliff|resx|tmx|plist)$/i;
const ESCAPE = /\\(?:u\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([\\"'/])|[nrtbf])/g;

/** The characters that a list names, or that a game's text file uses. */
export function charactersOfFile(
  name: string,
  bytes: Uint8Array,
  given?: TextEncoding,
): FileCharacters {
  // A list says what it is in, so the encoding given for text files is not forced on it.
  const isList = /\.(xlor|xllt|xggp)$/i.test(name);
  const { text, ...decoded } = decodeExactly(bytes, isList ? undefined : given);
  const kind = listKindOf(text);
  if (kind) return { ...decoded, kind, characters: charactersOfList(text, kind) };
  if (isList) {
    const roots = '<letter-list>, <letter-order> or <glyph-groups>';
    throw new FormatError('wrong-type', `it is not XML whose root is ${roots}`);
  }
  return { ...decoded, kind: 'text', characters: charactersOfText(unescaped(name, text)) };
}

/** Those that are drawn: not line ends, tabs or other controls. */
export function charactersOfText(text: string): Set<number> {
  return new Set(codePointsOf(text.replace(/[\p{Cc}\p{Cs}\ufeff\u2028\u2029]/gu, '')));
}

/** Keys and markup stay, since a spare glyph costs less than a missing one. */
function unescaped(name: string, text: string): string {
  if (WITH_ENTITIES.test(name) || /^\s*<\?xml\s/.test(text)) {
    return text.replace(/&#?\w+;/g, entityText);
  }
  if (!WITH_BACKSLASHES.test(name) && !isJson(text)) return text;
  return text.replace(ESCAPE, (whole, ...[braced, short, long, mark]: (string | undefined)[]) => {
    const digits = braced ?? short ?? long;
    if (digits === undefined) return mark ?? '';
    const code = parseInt(digits, 16);
    return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : whole;
  });
}

function entityText(entity: string): string {
  let text = '';
  new Parser({ ontext: (piece) => (text += piece) }).end(entity);
  return text;
}

function isJson(text: string): boolean {
  if (!/^\s*[[{]/.test(text)) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
