import { FormatError } from '#shared/formats/errors.ts';
import { decodeText } from '#shared/formats/text.ts';

/** Only ASCII's white space separates: the wide space of Japanese is at home in a file's name. */
const WORD = /(?:"(?:\\.|[^"\\])*"|[^ \t-\r"])+|"/gs;
const QUOTED = /"((?:\\.|[^"\\])*)"/gs;

/**
 * The arguments in a .t3s file. Double quotes group, and inside them a backslash escapes a quote
 * or another backslash.
 *
 * @throws FormatError
 */
export function wordsOfT3s(bytes: Uint8Array): string[] {
  const text = decodeText(bytes);
  if (text.includes('\0'))
    throw new FormatError('wrong-type', 'it is not a text file of arguments');
  return [...text.matchAll(WORD)].map(({ 0: word, index }) => {
    if (word === '"') {
      const line = text.slice(0, index).split(/\r\n?|\n/).length;
      throw new FormatError('corrupt', `a quote on line ${line} is never closed`);
    }
    return word.replace(QUOTED, (_, inside: string) => inside.replace(/\\(["\\])/g, '$1'));
  });
}
