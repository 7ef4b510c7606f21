import { FormatError } from '../errors.ts';
import { readBcfnt } from '../font/bcfnt.ts';
import type { Font } from '../font/font-file.ts';
import { openFont } from '../font/look-up.ts';
import type { Problem } from './layout.ts';
import type { FontData } from './scene-data.ts';

const opened = new WeakMap<Uint8Array, Font>();

/**
 * The same bytes always give the same font, whose sheets are views on them.
 *
 * @throws FormatError
 */
export function fontOf({ bytes }: FontData): Font {
  const font = opened.get(bytes) ?? openFont(readBcfnt(bytes));
  opened.set(bytes, font);
  return font;
}

/** The console's libraries take every font's codes for Unicode. */
export function fontOpens(font: FontData): Problem {
  try {
    const { encoding } = fontOf(font).tables;
    if (encoding === 'unicode' || encoding === 'utf8') return undefined;
    return ` has its codes in ${encoding}, not in Unicode`;
  } catch (error) {
    if (error instanceof FormatError) return ` is not a usable .bcfnt: ${error.message}`;
    throw error;
  }
}
