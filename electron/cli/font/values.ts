import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { InvalidArgumentError } from 'commander';
import {
  BUILT_IN_ORDERS,
  GRID_TYPES,
  type FontFilter,
  type FontSource,
  type GridType,
  type OrderSource,
} from '#shared/contract/font.ts';
import { codePointsOf, LAST_CODE_POINT } from '#shared/formats/font/ranges.ts';

const SHEET_SIZES = [16, 32, 64, 128, 256, 512, 1024];
const FONT_FILE = /[/\\]|\.(ttf|otf|[to]tc|woff2?|bcfn[ta]|bmp|tga|png)$/i;

/** The character itself, or its Unicode code point. One digit is that digit. */
export function character(text: string): number {
  const points = codePointsOf(text.normalize());
  const code = /^((U\+|0x)[\da-f]+|\d+)$/i.test(text) ? Number(text.replace(/U\+/i, '0x')) : NaN;
  if (codePointsOf(text).length === 1) return text.codePointAt(0)!;
  if (points.length === 1) return points[0]!;
  if (code <= LAST_CODE_POINT) return code;
  throw new InvalidArgumentError('It must be one character, or a code such as U+3F or 0x3F.');
}

/** From units of 1024 pixels. */
export function sheetPixels(text: string): number {
  const size = SHEET_SIZES.find((each) => `${each}` === text.replace(/k$/i, ''));
  if (size) return size * 1024;
  throw new InvalidArgumentError('It must be a power of two from 16 to 1024, in K pixels.');
}

export function hexColor(text: string): number {
  const digits = /^(?:#|0x)?([\da-f]{6})$/i.exec(text)?.[1];
  if (digits) return parseInt(digits, 16);
  throw new InvalidArgumentError('It must be six hexadecimal digits, such as 99AA99.');
}

/** What a name stands for, in either case. */
export function oneOf<Value>(choices: Readonly<Record<string, Value>>): (text: string) => Value {
  return (text) => {
    const found = Object.entries(choices).find(
      ([name]) => name.toLowerCase() === text.toLowerCase(),
    );
    if (found) return found[1];
    throw new InvalidArgumentError(`It must be one of ${Object.keys(choices).join(', ')}.`);
  };
}

export const named = <Name extends string | number>(names: readonly Name[]) =>
  oneOf(Object.fromEntries(names.map((name) => [name, name])));

/** A file comes before a built-in order of its name. */
export function orderNamed(text: string): OrderSource<string> {
  const builtIn = BUILT_IN_ORDERS.find(
    (name) => name === text.toLowerCase().replace(/\.xlor$/, ''),
  );
  return builtIn && !existsSync(text) ? { builtIn } : { file: text };
}

export function filterNamed(names: readonly string[]): FontFilter {
  const sources = names.map(orderNamed);
  return {
    files: sources.flatMap((source) => ('file' in source ? source.file : [])),
    builtIn: sources.flatMap((source) => ('builtIn' in source ? source.builtIn : [])),
  };
}

/** A file, if it is one or is spelt as one. */
export const fontNamed = (text: string): FontSource =>
  FONT_FILE.test(text) || existsSync(text) ? { file: text } : { installed: text };

export const gridTypeOf = (path: string): GridType | undefined =>
  GRID_TYPES.find((type) => `.${type}` === extname(path).toLowerCase());
