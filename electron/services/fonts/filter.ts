import type { FontFilter } from '#shared/contract/font.ts';
import { parseRanges } from '#shared/formats/font/ranges.ts';
import { naming } from '../failures.ts';
import { loadOrder, type ReadFile } from './font-files.ts';

export interface Wanted {
  /** All, if undefined. */
  readonly characters?: Set<number>;
  readonly warnings: string[];
}

export async function charactersOfFilter<File>(
  { files = [], encoding, builtIn = [], ranges = '', text = '' }: FontFilter<File>,
  read: ReadFile<File>,
): Promise<Wanted> {
  const warnings: string[] = [];
  if (files.length + builtIn.length === 0 && !ranges.trim() && !text) return { warnings };
  const { charactersOfFile, charactersOfText } =
    await import('../../workers/fonts/lists/text-characters.ts');
  const parts: Iterable<number>[] = [
    charactersOfText(text),
    await naming('The ranges', () => parseRanges(ranges)),
  ];
  for (const name of builtIn) {
    const { cells } = await loadOrder({ builtIn: name }, read);
    parts.push(cells.filter((cell) => cell !== null));
  }
  for (const file of files) {
    const { name, bytes } = await read(file);
    const found = await naming(name, () => charactersOfFile(name, bytes, encoding));
    if (found.guessed) warnings.push(`${name}: it was read as ${found.encoding}`);
    if (found.characters.size === 0) warnings.push(`${name}: it has no characters`);
    parts.push(found.characters);
  }
  return { characters: new Set(parts.flatMap((part) => [...part])), warnings };
}
