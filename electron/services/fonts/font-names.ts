import type { Face } from '../../workers/fonts/faces.ts';

type Named = Pick<Face, 'names' | 'families' | 'aliases'>;

const PLAIN_STYLES = ['regular', 'book', 'roman', 'normal', 'plain', 'medium'];
const MOST_SUGGESTIONS = 4;

/** Drops case, spaces and punctuation, and the difference between full- and half-width letters. */
const folded = (name: string) =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** Makes one word of the styles that fonts spell in several ways. */
const loosely = (name: string) =>
  folded(name)
    .replace('oblique', 'italic')
    .replace(/(regular|book|roman|normal)(italic)?$/, '$2');

/** Lower for the style that a family's name alone should mean. */
function plainness({ names }: Named): number {
  const style = folded(names.style);
  const rank = PLAIN_STYLES.indexOf(style);
  if (rank >= 0) return rank;
  return PLAIN_STYLES.length + style.length + (/italic|oblique/.test(style) ? 100 : 0);
}

/** Of equals, the first. A plain member of a family wins over a face whose full name is the family's. */
export function faceCalled<Each extends Named>(
  name: string,
  faces: readonly Each[],
): Each | undefined {
  for (const key of [folded, loosely]) {
    const wanted = key(name);
    const matches = (each: string) => key(each) === wanted;
    const [plainest] = faces
      .filter(({ families, aliases }) => families.some(matches) || aliases.some(matches))
      .sort((a, b) => plainness(a) - plainness(b));
    if (plainest) return plainest;
  }
  return undefined;
}

/** The fewest edits that make `name` into some stretch of `other`. */
function editsToFind(name: string, other: string): number {
  let row = Array.from({ length: other.length + 1 }, () => 0);
  for (let at = 0; at < name.length; at++) {
    const next = [at + 1];
    for (let to = 0; to < other.length; to++) {
      const swap = (row[to] ?? 0) + (name[at] === other[to] ? 0 : 1);
      next.push(Math.min(swap, (row[to + 1] ?? 0) + 1, (next[to] ?? 0) + 1));
    }
    row = next;
  }
  return Math.min(...row);
}

/** Names that `name` may be a part or a misspelling of, nearest first. */
export function nearNames(name: string, faces: readonly Named[]): string[] {
  const wanted = folded(name);
  if (!wanted) return [];
  const near = (names: readonly string[]) =>
    [...new Set(names)]
      .map((each) => ({ each, edits: editsToFind(wanted, folded(each)) }))
      .filter(({ edits }) => edits <= wanted.length / 3)
      .sort((a, b) => a.edits - b.edits || a.each.length - b.each.length);
  const families = near(faces.map(({ names }) => names.family));
  const styled = near(faces.map(({ names }) => names.fullName));
  const isStyled = (styled[0]?.edits ?? Infinity) < (families[0]?.edits ?? Infinity);
  return (isStyled ? styled : families).slice(0, MOST_SUGGESTIONS).map(({ each }) => each);
}
