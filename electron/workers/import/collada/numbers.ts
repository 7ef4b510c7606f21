import { parseNumber } from '../number-text.ts';
import { quoted } from '../warnings.ts';
import { childOf, extraOf, fault, textOf, type Element } from './xml.ts';

const SPACE = 32;
const TRUTHS = new Map([
  ['true', 1],
  ['false', 0],
]);

/** An element's list of numbers or truths. They need not be finite. */
export function parseList(element: Element): Float64Array {
  const text = Buffer.from(element.text);
  let count = 0;
  for (let at = 0, blank = true; at < text.length; at++) {
    if (blank && text[at]! > SPACE) count++;
    blank = text[at]! <= SPACE;
  }
  const values = new Float64Array(count);
  for (let index = 0, end = 0; index < count; index++) {
    while (text[end]! <= SPACE) end++;
    const start = end;
    while (end < text.length && text[end]! > SPACE) end++;
    const value =
      parseNumber(text, start, end) ?? TRUTHS.get(text.toString('utf8', start, end).toLowerCase());
    if (value === undefined) {
      throw fault(
        element,
        `has ${quoted(text.toString('utf8', start, end))} where a number belongs`,
      );
    }
    values[index] = value;
  }
  return values;
}

/** Whole numbers, of which only -1 may be negative. */
export function parseIndices(element: Element | undefined): Int32Array {
  if (!element) return new Int32Array();
  const values = parseList(element);
  const indices = new Int32Array(values);
  for (let at = 0; at < values.length; at++) {
    if (indices[at] !== values[at] || indices[at]! < -1) {
      throw fault(element, `has the index ${values[at]}, which is out of range`);
    }
  }
  return indices;
}

/** The element that holds a setting's numbers, which some exporters wrap in their type. */
export function holderOf(element: Element): Element {
  return childOf(element, 'float') ?? childOf(element, 'bool') ?? element;
}

/** A short list, such as a transform or a colour. */
export function numbersOf(element: Element | undefined): number[] {
  if (!element) return [];
  const values = [...parseList(holderOf(element))];
  if (values.every((value) => Number.isFinite(Math.fround(value)))) return values;
  throw fault(element, 'has a number that is not finite');
}

export const numberOf = (element: Element | undefined): number | undefined => numbersOf(element)[0];

/** The holder of an exporter's own setting, if that is one number. Others may use its name for anything. */
export function settingOf(element: Element | undefined, ...names: string[]): Element | undefined {
  const holders = names.flatMap((name) => extraOf(element, name) ?? []).map(holderOf);
  return holders.find((holder) => {
    const text = Buffer.from(textOf(holder).toLowerCase());
    return TRUTHS.has(text.toString()) || Number.isFinite(parseNumber(text, 0, text.length));
  });
}

export function numberAttribute(element: Element | undefined, name: string): number | undefined {
  const text = element?.attributes[name]?.trim();
  if (!element || !text) return undefined;
  const value = parseNumber(Buffer.from(text), 0, text.length);
  if (Number.isFinite(value)) return value;
  throw fault(element, `has ${quoted(text)} as its ${name}, where a number belongs`);
}

/** A count, an offset or a stride. */
export function wholeAttribute(element: Element, name: string): number | undefined {
  const value = numberAttribute(element, name);
  if (value === undefined || (Number.isInteger(value) && value >= 0)) return value;
  throw fault(element, `has ${value} as its ${name}, which is out of range`);
}
