/** What a file calls something, which may be nothing, and what to call it then. */
export interface Naming {
  readonly name: string;
  readonly fallback: string;
}

/** Control characters become spaces, so that a name is one line wherever it is shown or stored. */
export function cleanName(name: string): string {
  return name.replace(/\p{Cc}/gu, ' ').trim();
}

export function wantedName({ name, fallback }: Naming): string {
  return cleanName(name) || cleanName(fallback);
}

/**
 * Of those that share a name, the first keeps it and the others get `_1`, `_2` and so on. A name
 * from the file is never taken by a fallback or by a numbered one.
 */
export function uniqueNames<T>(items: Iterable<T>, namingOf: (item: T) => Naming): Map<T, string> {
  const claims = [...items].map((item) => {
    const naming = namingOf(item);
    return { item, wanted: wantedName(naming), made: cleanName(naming.name) === '' };
  });
  claims.sort((a, b) => Number(a.made) - Number(b.made));

  const taken = new Set(claims.map(({ wanted }) => wanted));
  const lastNumbers = new Map<string, number>();
  const names = new Map<T, string>();
  for (const { item, wanted } of claims) {
    let name = wanted;
    let number = lastNumbers.get(wanted);
    if (number !== undefined) {
      while (taken.has(name)) name = `${wanted}_${++number}`;
      taken.add(name);
    }
    lastNumbers.set(wanted, number ?? 0);
    names.set(item, name);
  }
  return names;
}

interface TreeNode<T> extends Naming {
  readonly children: readonly T[];
}

/** The order in which nodes claim names: shallowest first, then alphabetically by path. */
export function inNamingOrder<T extends TreeNode<T>>(roots: readonly T[]): T[] {
  const ordered: T[] = [];
  // A rank stands for a whole path, which in a deep hierarchy would be too long to spell out.
  const ranked = (nodes: readonly T[], parentRank: number) =>
    nodes.map((node) => ({ node, parentRank, name: wantedName(node) }));
  let level = ranked(roots, 0);
  const byPath = (a: (typeof level)[number], b: (typeof level)[number]) =>
    a.parentRank - b.parentRank || alphabetically(a.name, b.name);

  while (level.length > 0) {
    let rank = 0;
    level = level.sort(byPath).flatMap((entry, index, all) => {
      if (index > 0 && byPath(all[index - 1]!, entry) !== 0) rank++;
      ordered.push(entry.node);
      return ranked(entry.node.children, rank);
    });
  }
  return ordered;
}

/** Not by locale, which differs between machines. */
function alphabetically(a: string, b: string): number {
  const compare = (x: string, y: string) => Number(x > y) - Number(x < y);
  return compare(a.toLowerCase(), b.toLowerCase()) || compare(a, b);
}

/** A file's name, less its folders and extension. */
export function stemOf(path: string): string {
  const file = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return file.replace(/(?<=.)\.[a-z][a-z\d]{1,4}$/i, '');
}
