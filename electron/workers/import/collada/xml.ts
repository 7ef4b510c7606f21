import { Parser } from 'htmlparser2';
import { FormatError, type FormatErrorCode } from '#shared/formats/errors.ts';
import { objectName } from '../fbx/strings.ts';
import { decodeModelText } from '../model-text.ts';
import type { Warnings } from '../warnings.ts';

export interface Element {
  /** Less its namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  readonly parent?: Element;
  readonly children: Element[];
  readonly line: number;
  /** How much of its parent's text comes before it. */
  readonly offset: number;
  text: string;
}

const MAX_DEPTH = 2048;

/** Returns the root element. Declared entities are never expanded, so none can reach out or blow up. */
export function parseXml(bytes: Uint8Array, warnings?: Warnings): Element {
  return parseXmlText(decodeModelText(bytes, warnings, declaredEncoding(bytes)), warnings);
}

export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = Buffer.from(bytes.subarray(0, 200)).toString('latin1');
  return /<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
}

export function parseXmlText(source: string, warnings?: Warnings): Element {
  const text = source.replace(/\r\n?/g, '\n');
  const lineAt = lineCounter(text);
  const top: Element = { name: '', attributes: {}, children: [], line: 0, offset: 0, text: '' };
  let [open, depth] = [top, 0];

  const parser: Parser = new Parser(
    {
      onopentag(tag, attributes) {
        const name = tag.slice(tag.indexOf(':') + 1);
        const line = lineAt(parser.startIndex);
        const offset = open.text.length;
        const element = { name, attributes, parent: open, children: [], line, offset, text: '' };
        if (++depth > MAX_DEPTH)
          throw fault(element, `is nested over ${MAX_DEPTH} deep`, 'too-large');
        open.children.push(element);
        open = element;
      },
      ontext(piece) {
        open.text += piece;
      },
      onclosetag(_, implied) {
        if (
          implied &&
          text[parser.endIndex - 1] !== '/' &&
          !/\/\s+>$/.test(text.slice(parser.startIndex, parser.endIndex + 1))
        ) {
          throw fault(open, 'is never closed');
        }
        open = open.parent!;
        depth--;
      },
      onprocessinginstruction(_, data) {
        if (data.includes('!ENTITY'))
          warnings?.add('XML entities that it declares are left as text');
      },
    },
    { xmlMode: true },
  );
  parser.write(text);
  const [root] = top.children;
  if (!root || open !== top) {
    const inside = root ? `, inside <${open.name}>` : '';
    throw new FormatError('truncated', `it ends early, on line ${lineAt(text.length)}${inside}`);
  }
  return root;
}

/** Offsets must not decrease. */
function lineCounter(text: string): (offset: number) => number {
  let [line, next] = [1, text.indexOf('\n')];
  return (offset) => {
    for (; next >= 0 && next < offset; line++) next = text.indexOf('\n', next + 1);
    return line;
  };
}

/** `cause` completes "the <p> on line 3 …". */
export function fault(
  element: Element,
  cause: string,
  code: FormatErrorCode = 'corrupt',
): FormatError {
  return new FormatError(code, `the <${element.name}> on line ${element.line} ${cause}`);
}

export function childrenOf(element: Element | undefined, ...names: string[]): Element[] {
  return element?.children.filter(({ name }) => names.includes(name)) ?? [];
}

/** Follows a path of names, taking the first child of each. */
export function childOf(element: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce((at, name) => at?.children.find((child) => child.name === name), element);
}

export function requiredChild(element: Element, name: string): Element {
  const child = childOf(element, name);
  if (!child) throw fault(element, `has no <${name}>`);
  return child;
}

/** Shallowest first. What `enters` refuses is listed, but not its contents. */
export function descendantsOf(
  element: Element | undefined,
  enters: (element: Element) => boolean = () => true,
): Element[] {
  const found = [...(element?.children ?? [])];
  for (const each of found) if (enters(each)) for (const child of each.children) found.push(child);
  return found;
}

/** An exporter's own setting, under any profile. Earlier names are preferred. */
export function extraOf(element: Element | undefined, ...names: string[]): Element | undefined {
  const all = childrenOf(element, 'extra', 'technique').flatMap((extra) => descendantsOf(extra));
  const isNamed = (each: Element, name: string) =>
    (each.name === 'param' ? (each.attributes.sid ?? each.attributes.name) : each.name) === name;
  return names.map((name) => all.find((each) => isNamed(each, name))).find(Boolean);
}

export const textOf = (element: Element | undefined) => element?.text.trim() ?? '';

/** Autodesk's exporter spells odd characters in names as it does in FBX. */
export function nameOf({ attributes }: Element): string {
  const name = attributes.name || attributes.id || attributes.sid || '';
  return name.includes('FBXASC') ? objectName(name) : name;
}
