/**
 * A C and C++ name for something from a file, such as `title_lz10`. The stem may be any text. The
 * suffix is the caller's own word, and is what keeps the name from being a keyword, a type or a
 * library function.
 */
export function cIdentifier(stem: string, suffix: string): string {
  const words = stem
    .normalize('NFKD')
    .replace(/(?<=[a-z])\p{M}+/giu, '')
    // Spelt out, so that two names in another script do not become one.
    .replace(/\P{ASCII}/gu, (character) => `_u${character.codePointAt(0)!.toString(16)}_`)
    // Leading and doubled underscores are reserved to the compiler.
    .split(/[^A-Za-z\d]+/)
    .filter(Boolean);
  const startsWithLetter = /^[A-Za-z]/.test(words[0] ?? '');
  return [...(startsWithLetter ? [] : ['data']), ...words, suffix].join('_');
}
