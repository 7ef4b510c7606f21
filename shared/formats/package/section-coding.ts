/** An entry's `compression` word: the method in its low byte, and the filter in the next. */
import { TYPE_BYTES } from '../compression/header.ts';
import { COMPRESSION_METHODS, type CompressionMethod } from '../compression/methods.ts';

/** In the order of their codes, which are also their units in bytes. */
export const SECTION_FILTERS = ['none', 'diff8', 'diff16'] as const;

export type SectionFilter = (typeof SECTION_FILTERS)[number];

export interface SectionCoding {
  readonly method: CompressionMethod | 'none';
  /** Applied before the method, and undone after it. */
  readonly filter: SectionFilter;
}

/** blz has no type byte, so it takes a number that is no other method's. */
export const METHOD_CODES: Readonly<Record<SectionCoding['method'], number>> = {
  none: 0x00,
  blz: 0x01,
  ...TYPE_BYTES,
};

export function wordOfCoding({ method, filter }: SectionCoding): number {
  return METHOD_CODES[method] | (SECTION_FILTERS.indexOf(filter) << 8);
}

/** `undefined` for a word that this release does not know. */
export function codingOfWord(word: number): SectionCoding | undefined {
  if (word === METHOD_CODES.none) return { method: 'none', filter: 'none' };
  const method = COMPRESSION_METHODS.find((each) => METHOD_CODES[each] === (word & 0xff));
  const filter = SECTION_FILTERS[word >>> 8];
  return method && filter && { method, filter };
}
