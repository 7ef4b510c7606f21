import { FormatError } from '#shared/formats/errors.ts';
import { decodeText } from '#shared/formats/text.ts';
import { quoted } from '../warnings.ts';
import { corrupt, exactInteger, MAX_NESTING, type FbxRecord, type Value } from './records.ts';
import { decodeString, unescapeText } from './strings.ts';
import { parseNumbers } from './text-numbers.ts';

const code = (character: string) => character.charCodeAt(0);
const [SPACE, LF, CR, QUOTE, STAR] = [code(' '), code('\n'), code('\r'), code('"'), code('*')];
const [COMMA, COLON, COMMENT, OPEN, CLOSE] = [',', ':', ';', '{', '}'].map(code);
const ENDS_WORD = new Set([COMMA, COLON, COMMENT, OPEN, CLOSE, QUOTE]);

/** Works on bytes, because a large file is more than a string can hold. */
export function parseText(bytes: Uint8Array): FbxRecord[] {
  const wide = bytes.subarray(0, 4).includes(0);
  const narrow = wide ? Buffer.from(decodeText(bytes)) : bytes;
  const mark = narrow[0] === 0xef ? 3 : 0;
  const text = Buffer.from(narrow.buffer, narrow.byteOffset, narrow.length).subarray(mark);
  return new TextParser(text).records(0);
}

class TextParser {
  readonly #text: Buffer;
  #at = 0;

  constructor(text: Buffer) {
    this.#text = text;
  }

  records(depth: number): FbxRecord[] {
    if (depth > MAX_NESTING) throw corrupt(`its records nest more than ${MAX_NESTING} deep`);
    const records: FbxRecord[] = [];
    for (let next = this.#peek(); next !== (depth > 0 ? CLOSE : undefined); next = this.#peek()) {
      const name = this.#word();
      if (name === '' || this.#peek() !== COLON) throw this.#unexpected('a name and a colon');
      this.#at++;
      const values = this.#values(name);
      const opens = this.#peek() === OPEN;
      if (opens) this.#at++;
      records.push({ name, values, children: opens ? this.records(depth + 1) : [] });
    }
    this.#at++;
    return records;
  }

  #values(owner: string): Value[] {
    const values: Value[] = [];
    for (;;) {
      const next = this.#peek();
      if (next === COMMA) this.#at++;
      else if (next === QUOTE) values.push(this.#string());
      else if (next === STAR) return [this.#array(owner)];
      else {
        const start = this.#at;
        const word = this.#word();
        if (word === '' || this.#text[this.#at] === COLON) {
          this.#at = start;
          return values;
        }
        values.push(valueOf(word));
      }
    }
  }

  #string(): string {
    const start = this.#at + 1;
    this.#at = this.#find(QUOTE, start) + 1;
    return unescapeText(decodeString(this.#text.subarray(start, this.#at - 1)));
  }

  /** `*3 { a: 1,2,3 }` */
  #array(owner: string): Value {
    this.#at++;
    const count = Number(this.#word());
    if (this.#peek() !== OPEN) throw this.#unexpected('an array');
    this.#at++;
    if (this.#peek() !== CLOSE && (this.#word() !== 'a' || this.#text[this.#at++] !== COLON)) {
      throw this.#unexpected('an array');
    }
    const start = this.#at;
    this.#at = this.#find(CLOSE!, start) + 1;
    const body = this.#text.subarray(start, this.#at - 1);
    return () => {
      const numbers = parseNumbers(body);
      if (numbers.length >= count) return numbers;
      throw corrupt(
        `its ${quoted(owner)} array claims ${count} numbers, but has ${numbers.length}`,
      );
    };
  }

  #word(): string {
    const [text, start] = [this.#text, this.#at];
    while (text[this.#at]! > SPACE && !ENDS_WORD.has(text[this.#at])) this.#at++;
    return text.toString('latin1', start, this.#at);
  }

  /** The next byte that is neither blank nor in a comment. */
  #peek(): number | undefined {
    const text = this.#text;
    for (let inComment = false; this.#at < text.length; this.#at++) {
      const byte = text[this.#at]!;
      if (byte === LF || byte === CR) inComment = false;
      else if (byte === COMMENT) inComment = true;
      else if (byte > SPACE && !inComment) return byte;
    }
    return undefined;
  }

  #find(byte: number, from: number): number {
    const at = this.#text.indexOf(byte, from);
    if (at < 0) throw cutShort();
    return at;
  }

  #unexpected(wanted: string): FormatError {
    if (this.#at >= this.#text.length) return cutShort();
    let line = 1;
    for (let at = 0; at < this.#at; at++) if (this.#text[at] === LF) line++;
    return corrupt(`line ${line} should have ${wanted}`);
  }
}

const cutShort = () => new FormatError('truncated', 'it ends in the middle of a record');

function valueOf(word: string): Value {
  if (/^-?\d{16,20}$/.test(word)) return exactInteger(BigInt(word));
  return /^[-+.\d]/.test(word) ? Number(word) : word;
}
