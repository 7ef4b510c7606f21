import type { Font } from '../../formats/font/font-file.ts';

/** What a reader takes for one character: a Hangul syllable in its parts, or a base and its marks. */
const CLUSTER = /[\u1100-\u1112][\u1161-\u1175][\u11a8-\u11c2]?|[^]\p{M}*/gu;
const INVISIBLE = /[\p{Cc}\p{Default_Ignorable_Code_Point}\u2028\u2029]/gu;

export const LINE_BREAK = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/;
export const SOFT_HYPHEN = '\u00ad';

/** What is drawn for a no-break space or a hyphen that the font lacks. */
const STAND_INS: Readonly<Record<string, string>> = {
  '\u00a0': ' ',
  '\u2007': ' ',
  '\u202f': ' ',
  '\u2010': '-',
  '\u2011': '-',
};

export const clustersOf = (text: string): string[] => text.match(CLUSTER) ?? [];

/** The ways to draw a cluster, the best first. */
function spellingsOf(cluster: string): number[][] {
  const shown = cluster.replace(INVISIBLE, '');
  // Normalising a lone character could swap one ideograph for another.
  const composed = [...shown].length > 1 ? shown.normalize('NFC') : shown;
  const spellings = new Set([composed, shown, STAND_INS[shown] ?? shown]);
  return Array.from(spellings, (each) => Array.from(each, (part) => part.codePointAt(0)!));
}

/** The code points that a font draws for a cluster. */
export function spell(cluster: string, font: Pick<Font, 'has'>): number[] {
  const spellings = spellingsOf(cluster);
  return spellings.find((codes) => codes.every((code) => font.has(code))) ?? spellings[0]!;
}

/** The code points that `layoutText` asks a font for, given which ones that font has. */
export function charactersToDraw(
  text: string,
  font: Pick<Font, 'has'> = { has: () => true },
): Set<number> {
  const measured = text.replaceAll('\t', ' ').replaceAll(SOFT_HYPHEN, '-');
  return new Set([...new Set(clustersOf(measured))].flatMap((cluster) => spell(cluster, font)));
}

/** All that `layoutText` may ask a font for, whichever ones that font has. */
export function charactersToOffer(text: string): Set<number> {
  const spellings = [...new Set(clustersOf(text))].flatMap(spellingsOf);
  return new Set([...charactersToDraw(text), ...spellings.flat()]);
}
