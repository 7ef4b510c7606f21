import { FormatError } from '#shared/formats/errors.ts';
import type { GlyphGroups } from '#shared/formats/font/glyphs.ts';
import { codePointsOf, LAST_CODE_POINT } from '#shared/formats/font/ranges.ts';
import {
  childOf,
  childrenOf,
  fault,
  parseXmlText,
  requiredChild,
  type Element,
} from '../../import/collada/xml.ts';
import { decodeExactly } from './decode.ts';
import { DEFAULT_COLUMNS, type LetterOrder } from './letter-order.ts';

export const LIST_KINDS = {
  'letter-order': 'a letter order (.xlor)',
  'letter-list': 'a letter list (.xllt)',
  'glyph-groups': 'a list of glyph groups (.xggp)',
} as const;
export type ListKind = keyof typeof LIST_KINDS;

const SPACE = 0x20;
const MOST_CELLS_A_SIDE = 65_535;
/** Decoded text has no lone surrogates, so these can stand for characters that were escaped. */
const ESCAPED = 0xdc00;
const LAST_ESCAPED = 0x9f;
const UNPARSED = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<head[\s>][^]*?<\/head>/.source;
const REFERENCES = new RegExp(`${UNPARSED}|&(#x[\\da-f]+|#\\d+|[a-z]\\w*);`, 'gi');

/** Which list a text is, by its root element. */
export function listKindOf(text: string): ListKind | undefined {
  if (!/^\s*</.test(text)) return undefined;
  const root = /<(?:\w+:)?([a-z][\w-]*)[\s/>]/i.exec(text.replace(/<!--[^]*?-->/g, ''))?.[1];
  return root !== undefined && Object.hasOwn(LIST_KINDS, root) ? (root as ListKind) : undefined;
}

export function readLetterOrder(bytes: Uint8Array): LetterOrder {
  return orderIn(bodyOf(decodeExactly(bytes).text, 'letter-order'));
}

export function readGlyphGroups(bytes: Uint8Array): GlyphGroups {
  return groupsIn(bodyOf(decodeExactly(bytes).text, 'glyph-groups'));
}

/** Every character that a list of any kind names. */
export function charactersOfList(text: string, kind: ListKind): Set<number> {
  const body = bodyOf(text, kind);
  if (kind === 'glyph-groups') {
    return new Set([...groupsIn(body).values()].flatMap((group) => [...group]));
  }
  const cells = kind === 'letter-order' ? orderIn(body).cells : contentOfAll(body, 'letter');
  return new Set(cells.filter((cell) => cell !== null));
}

function bodyOf(text: string, kind: ListKind): Element {
  const found = listKindOf(text);
  if (found !== kind) {
    const actual = found ? `${LIST_KINDS[found]}, ` : '';
    const cause = text.trim() ? `it is ${actual}not ${LIST_KINDS[kind]}` : 'it is empty';
    throw new FormatError('wrong-type', cause);
  }
  return requiredChild(parseXmlText(protectReferences(text)), 'body');
}

/**
 * A referenced space is a character where a plain one is layout, and the parser would turn U+0080 to
 * U+009F into others, as HTML does. It would also leave an unknown entity's name as letters.
 */
function protectReferences(text: string): string {
  return text.replace(REFERENCES, (whole, name: string | undefined, at: number) => {
    if (name === undefined || /^(amp|lt|gt|quot|apos)$/.test(name)) return whole;
    const code = name.startsWith('#') ? Number(name.replace('#', '0')) : NaN;
    if (code <= SPACE || (code >= 0x80 && code <= LAST_ESCAPED)) {
      return String.fromCharCode(ESCAPED + code);
    }
    if (code <= LAST_CODE_POINT && (code < 0xd800 || code > 0xdfff)) return whole;
    const line = text.slice(0, at).split(/\r\n?|\n/).length;
    const cause = 'names no character; write the character itself, or its code as in &#xA0;';
    throw new FormatError('corrupt', `"${whole}" on line ${line} ${cause}`);
  });
}

function charactersOf(text: string): number[] {
  return codePointsOf(text.replace(/[ \t\n]/g, '')).map((code) =>
    code >= ESCAPED && code <= ESCAPED + LAST_ESCAPED ? code - ESCAPED : code,
  );
}

/** An element's cells in order, with those of any groups in it. */
function contentOf(element: Element): (number | null)[] {
  let from = 0;
  const parts = element.children.flatMap((child) => {
    const before = charactersOf(element.text.slice(from, child.offset));
    from = child.offset;
    if (child.name === 'group' && element.name === 'group') return [before, contentOf(child)];
    if (child.name === 'sp' || child.name === 'null') {
      return [before, [child.name === 'sp' ? SPACE : null]];
    }
    throw fault(child, `does not belong in <${element.name}>; the character "<" is written &lt;`);
  });
  return [...parts, charactersOf(element.text.slice(from))].flat();
}

function contentOfAll(body: Element, name: string): (number | null)[] {
  requiredChild(body, name);
  return childrenOf(body, name).flatMap(contentOf);
}

function orderIn(body: Element): LetterOrder {
  const area = childOf(body, 'area');
  const side = (name: string) => {
    const text = area?.attributes[name]?.trim();
    if (!area || !text) return undefined;
    if (/^\d+$/.test(text) && Number(text) > 0 && Number(text) <= MOST_CELLS_A_SIDE) {
      return Number(text);
    }
    throw fault(area, `has the ${name} "${text}", which is not a count of cells`);
  };
  const cells = contentOfAll(body, 'order');
  const columns = side('width') ?? DEFAULT_COLUMNS;
  const rows = side('height') ?? Math.ceil(cells.length / columns);
  const used = cells.findLastIndex((cell) => cell !== null) + 1;
  if (used === 0) throw fault(requiredChild(body, 'order'), 'has no characters');
  if (area && used > columns * rows) {
    throw fault(area, `has ${columns}×${rows} cells, and the order needs ${used}`);
  }
  return { columns, rows, cells: cells.slice(0, columns * rows) };
}

/** A group holds those nested in it, and groups of one name are one. */
function groupsIn(body: Element): GlyphGroups {
  const groups = new Map<string, Set<number>>();
  const visit = (element: Element): void => {
    const name = element.attributes.name?.trim();
    if (!name) throw fault(element, 'has no name');
    if (name === '*' || /[^ -~]|,/.test(name)) {
      const rule = 'a name is ASCII, has no comma and is not "*"';
      throw fault(element, `is called "${name}", but ${rule}`);
    }
    const group = groups.get(name) ?? new Set();
    groups.set(name, group);
    for (const cell of contentOf(element)) if (cell !== null) group.add(cell);
    childrenOf(element, 'group').forEach(visit);
  };
  requiredChild(body, 'group');
  childrenOf(body, 'group').forEach(visit);
  return groups;
}
