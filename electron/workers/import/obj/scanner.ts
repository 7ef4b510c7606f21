import { FormatError } from '#shared/formats/errors.ts';
import { parseNumber } from '../number-text.ts';
import { quoted } from '../warnings.ts';

const [LF, CR, SPACE, HASH, POINT, BACKSLASH] = [10, 13, 32, 35, 46, 92];

/** Walks the statements of an OBJ or MTL file word by word, making strings only when asked. */
export class Scanner {
  readonly text: Buffer;
  line = 1;
  /** The bounds of the current word. */
  start = 0;
  end = 0;
  #started = false;

  /** `text` is UTF-8. */
  constructor(text: Buffer) {
    this.text = text;
  }

  /** Moves to the first word of the next statement, if there is one. */
  nextStatement(): boolean {
    if (this.#started) while (this.nextWord());
    this.#started = true;
    while (!this.nextWord()) {
      this.end = this.#lineEnd(this.end);
      if (this.end >= this.text.length) return false;
      this.end = this.#pastBreak(this.end);
    }
    return true;
  }

  /** Moves to the statement's next word, if there is one before its end or a comment. */
  nextWord(): boolean {
    const { text } = this;
    let at = this.#pastBlanks(this.end);
    this.start = at;
    for (; at < text.length; at++) {
      const byte = text[at]!;
      // Windows prints what is not a number as 1.#IND, which begins no comment.
      if (byte <= SPACE || (byte === HASH && text[at - 1] !== POINT)) break;
    }
    if (at > this.start && this.#continues(at - 1)) at--;
    this.end = at;
    return at > this.start;
  }

  word(): string {
    return this.text.toString('utf8', this.start, this.end);
  }

  /** The current word as a number. */
  number(): number {
    const value = parseNumber(this.text, this.start, this.end);
    if (value === undefined) throw this.error(`has ${quoted(this.word())} where a number belongs`);
    return value;
  }

  /** The rest of the statement as a name, which may hold spaces and begin with or hold a `#`. */
  rest(): string {
    const pieces: string[] = [];
    for (let more = true; more;) {
      const start = this.#pastBlanks(this.end);
      this.end = this.#lineEnd(start);
      const piece = this.text.toString('utf8', start, this.end).trimEnd();
      more = piece.endsWith('\\') && this.end < this.text.length;
      pieces.push(more ? piece.slice(0, -1).trimEnd() : piece);
      if (more) this.end = this.#pastBreak(this.end);
    }
    return pieces
      .join(' ')
      .replace(/\s#\s.*/, '')
      .trim();
  }

  /** Whether the file stops within this line. */
  isCutShort(): boolean {
    return this.#lineEnd(this.end) >= this.text.length;
  }

  /** `fault` completes "line 3 …". */
  error(fault: string): FormatError {
    return this.isCutShort()
      ? new FormatError('truncated', `it ends early: line ${this.line} ${fault}`)
      : new FormatError('corrupt', `line ${this.line} ${fault}`);
  }

  #pastBlanks(from: number): number {
    const { text } = this;
    for (let at = from; ;) {
      const byte = text[at];
      if (byte === undefined || byte === LF || byte === CR) return at;
      if (byte <= SPACE) at++;
      else if (this.#continues(at)) at = this.#pastBreak(this.#lineEnd(at));
      else return at;
    }
  }

  #continues(at: number): boolean {
    const { text } = this;
    if (text[at] !== BACKSLASH) return false;
    do at++;
    while (text[at]! <= SPACE && text[at] !== LF && text[at] !== CR);
    return text[at] === LF || text[at] === CR;
  }

  #lineEnd(from: number): number {
    const { text } = this;
    let at = from;
    while (at < text.length && text[at] !== LF && text[at] !== CR) at++;
    return at;
  }

  #pastBreak(at: number): number {
    this.line++;
    return at + (this.text[at] === CR && this.text[at + 1] === LF ? 2 : 1);
  }
}
