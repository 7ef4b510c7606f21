const MOST_LISTED = 10;

/** Gathers warnings so that each is said once, with a list of what it applies to. */
export class Warnings {
  readonly #subjects = new Map<string, Set<string>>();

  /** `statement` is a sentence without its full stop. */
  add(statement: string, subject?: string): void {
    const subjects = this.#subjects.get(statement) ?? new Set();
    if (subject !== undefined) subjects.add(subject);
    this.#subjects.set(statement, subjects);
  }

  sentences(): string[] {
    return [...this.#subjects].map(([statement, subjects]) => {
      if (subjects.size === 0) return `${statement}.`;
      const rest = subjects.size > MOST_LISTED ? ` and ${subjects.size - MOST_LISTED} more` : '';
      return `${statement}: ${[...subjects].slice(0, MOST_LISTED).join(', ')}${rest}.`;
    });
  }
}

const LONGEST_QUOTE = 120;

/** A name from a file, for a message. A long one keeps its end, where a path has the file's name. */
export function quoted(name: string): string {
  return `"${name.length > LONGEST_QUOTE ? `…${name.slice(-LONGEST_QUOTE)}` : name}"`;
}
