/** Ready-made ranges, by the names that an artist knows them by. */
export const BLOCKS: Readonly<Record<string, string>> = {
  ASCII: 'U+20-7E',
  'Latin-1': 'U+A0-FF',
  'Latin Extended': 'U+100-24F',
  Vietnamese: 'U+1EA0-1EF9',
  Greek: 'U+370-3FF',
  Cyrillic: 'U+400-4FF',
  Punctuation: 'U+2010-205E',
  Currency: 'U+20A0-20BF',
  Arrows: 'U+2190-21FF',
  'Boxes and shapes': 'U+2500-25FF',
  'CJK punctuation': 'U+3000-303F',
  Hiragana: 'U+3041-309F',
  Katakana: 'U+30A0-30FF',
  'CJK ideographs': 'U+4E00-9FFF',
  Hangul: 'U+AC00-D7A3',
  'Full-width forms': 'U+FF01-FFEE',
};

const partsOf = (ranges: string) => ranges.split(',').flatMap((part) => part.trim() || []);

export const hasRange = (ranges: string, range: string): boolean => partsOf(ranges).includes(range);

/** Whatever else was typed stays. */
export function toggleRange(ranges: string, range: string): string {
  const others = partsOf(ranges).filter((part) => part !== range);
  return (hasRange(ranges, range) ? others : [...others, range]).join(', ');
}
