import { quoted } from '../warnings.ts';
import type { Document } from './document.ts';
import { parseList, wholeAttribute } from './numbers.ts';
import { childOf, childrenOf, fault, nameOf, textOf, type Element } from './xml.ts';

/** A `<source>`'s numbers, with the gaps that its accessor skips closed up. */
export interface Table {
  readonly count: number;
  readonly width: number;
  readonly values: Float32Array;
}

const ARRAYS = [
  'float_array',
  'int_array',
  'bool_array',
  'Name_array',
  'IDREF_array',
  'SIDREF_array',
  'token_array',
];
const tables = new WeakMap<Element, Table>();
/** Many accessors may read one interleaved array. */
const lists = new WeakMap<Element, Float64Array>();

export function arrayOf(document: Document, source: Element): Element {
  const accessor = accessorOf(source);
  const own = childrenOf(source, ...ARRAYS)[0];
  const url = accessor?.attributes.source;
  if (own && (url === `#${own.attributes.id}` || !document.find(url, ...ARRAYS))) return own;
  if (!accessor) throw fault(source, 'has no array');
  return document.follow(accessor, 'source', ...ARRAYS);
}

export function tableOf(document: Document, source: Element): Table {
  if (!tables.has(source)) tables.set(source, readTable(document, source));
  return tables.get(source)!;
}

export function namesOf(document: Document, source: Element): string[] {
  const words = textOf(arrayOf(document, source)).split(/\s+/).filter(Boolean);
  const { offset, stride, count } = layoutOf(source);
  return words.filter((_, at) => at >= offset && (at - offset) % stride === 0).slice(0, count);
}

const accessorOf = (source: Element) => childOf(source, 'technique_common', 'accessor');

function layoutOf(source: Element) {
  const accessor = accessorOf(source) ?? source;
  const params = childrenOf(accessor, 'param');
  const anyNamed = params.some(({ attributes }) => attributes.name);
  const columns: number[] = [];
  let width = 0;
  for (const { attributes } of params) {
    const [, across = 1, down = 1] =
      /^[a-z]+([2-4])(?:x([2-4]))?$/.exec(attributes.type ?? '') ?? [];
    // A parameter without a name marks a column to skip.
    for (let left = Number(across) * Number(down); left > 0; left--, width++) {
      if (attributes.name || !anyNamed) columns.push(width);
    }
  }
  const stride = wholeAttribute(accessor, 'stride') || width || 1;
  return {
    offset: wholeAttribute(accessor, 'offset') ?? 0,
    count: wholeAttribute(accessor, 'count') ?? Infinity,
    stride,
    // Exporters name a whole matrix or vector with one parameter, and call it a float.
    columns:
      width <= 1 && stride !== 1 && isWhole(params[0])
        ? undefined
        : columns.filter((column) => column < stride),
  };
}

const isWhole = (param: Element | undefined) =>
  !/^(TIME|WEIGHT|ANGLE|[XYZSTRGBA])$/.test(param?.attributes.name ?? '');

function readTable(document: Document, source: Element): Table {
  const array = arrayOf(document, source);
  const list = lists.get(array) ?? parseList(array);
  if (array.parent !== source) lists.set(array, list);
  const { offset, stride, columns, count: claimed } = layoutOf(source);
  const reach = columns?.length ? columns.at(-1)! + 1 : stride;
  // Counts are often wrong, so the data decides. An index beyond it is reported where it is used.
  const count = Math.max(
    0,
    Math.min(claimed, Math.floor((list.length - offset - reach) / stride) + 1),
  );
  const width = columns?.length || stride;
  const values = new Float32Array(count * width);
  let spoilt = false;
  for (let row = 0, at = 0; row < count; row++) {
    for (let c = 0; c < width; c++, at++) {
      const value = Math.fround(list[offset + row * stride + (columns?.[c] ?? c)]!);
      if (Number.isFinite(value)) values[at] = value;
      else spoilt = true;
    }
  }
  if (spoilt)
    document.warnings.add('Numbers that are not finite become 0 in', quoted(nameOf(source)));
  return { count, width, values };
}
