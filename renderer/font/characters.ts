export const codeOf = (character: number): string =>
  `U+${character.toString(16).toUpperCase().padStart(4, '0')}`;

/** A character that is safe among other text: a mark gets a ring to sit on, and a control is blank. */
export function printable(character: number): string {
  const text = String.fromCodePoint(character);
  if (/[\p{C}\p{Z}]/u.test(text)) return '';
  return /\p{M}/u.test(text) ? `◌${text}` : text;
}
