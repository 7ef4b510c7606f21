import { viewOf } from '../../../bytes.ts';

/** Little-endian words, written as the fact sheets write them. */
export const wordsText = (bytes: Uint8Array) =>
  Array.from({ length: bytes.length / 4 }, (_, at) =>
    viewOf(bytes)
      .getUint32(4 * at, true)
      .toString(16)
      .toUpperCase()
      .padStart(8, '0'),
  ).join(' ');

export function bytesOfWords(text: string) {
  const words = text.split(' ');
  const bytes = new Uint8Array(4 * words.length);
  words.forEach((word, at) => viewOf(bytes).setUint32(4 * at, parseInt(word, 16), true));
  return bytes;
}
