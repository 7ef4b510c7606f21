/** Control characters, line separators, and the marks that reorder text. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const CLEAR_LINE = '\r\u001b[K';

/** One line that a terminal shows rather than obeys. The escapes are JSON's. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function print(lines: readonly string[], output: NodeJS.WriteStream = process.stdout): void {
  output.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

export function printError(message: string): void {
  process.stderr.write(`error: ${printable(message)}\n`);
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) process.stderr.write(`warning: ${printable(warning)}\n`);
}

/** A line that rewrites itself on a terminal, and is silent in a pipe or a log. */
export class ProgressLine {
  readonly #label: string;
  readonly #output: NodeJS.WriteStream;
  #percent = -1;
  #clock: NodeJS.Timeout | undefined;

  constructor(label: string, output: NodeJS.WriteStream = process.stderr) {
    // A line that wraps cannot be rewritten.
    this.#label = printable(label).slice(0, (output.columns || 80) - ' 100% '.length);
    this.#output = output;
  }

  show(share: number): void {
    const percent = Math.floor(share * 100);
    if (!this.#output.isTTY || percent <= this.#percent) return;
    this.#percent = percent;
    this.#write(`${percent}%`);
    clearInterval(this.#clock);
    if (percent > 0) return;
    // Work that cannot say how far it has got shows how long it has taken.
    let seconds = 0;
    this.#clock = setInterval(() => this.#write(`${++seconds} s`), 1000).unref();
  }

  clear(): void {
    clearInterval(this.#clock);
    if (this.#percent >= 0) this.#output.write(CLEAR_LINE);
  }

  #write(state: string): void {
    this.#output.write(`${CLEAR_LINE}${this.#label} ${state}`);
  }
}
