import { describe, expect, it } from 'vitest';
import { decodeText } from './text.ts';

const ENCODINGS = {
  'UTF-8': (text: string) => Buffer.from(text, 'utf8'),
  'UTF-16LE': (text: string) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text: string) => Buffer.from(text, 'utf16le').swap16(),
};

const TEXTS = ['', '{', '{"name":"Größe ❤ 𝄞"}\r\n', '二三の旗と木と森の絵\n', 'Привет, это мир'];

describe.each(Object.entries(ENCODINGS))('%s', (_, encode) => {
  it.each(TEXTS)('decodes %j after a byte-order mark', (text) => {
    expect(decodeText(encode(`\ufeff${text}`))).toBe(text);
  });

  it.each(TEXTS)('decodes %j without one', (text) => {
    expect(decodeText(encode(text))).toBe(text);
  });
});

it('reads what is not Unicode as Windows-1252', () => {
  expect(decodeText(Uint8Array.of(0x93, 0x63, 0x61, 0x66, 0xe9, 0x94, 0x80, 0x9f))).toBe(
    '“café”€Ÿ',
  );
});

it('does not take UTF-8 that is padded with zeros for UTF-16', () => {
  expect(decodeText(Buffer.from('{"é":123}\0\0\0'))).toBe('{"é":123}\0\0\0');
  expect(decodeText(Buffer.from('{"a":123}\0'))).toBe('{"a":123}\0');
});
