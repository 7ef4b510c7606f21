import { describe, expect, it } from 'vitest';
import { codePageOf } from '#shared/formats/font/encodings.ts';
import { codePointsOf, listCharacters, parseRanges } from '#shared/formats/font/ranges.ts';
import { decodeExactly } from './decode.ts';
import { orderOf, writeLetterOrder } from './letter-order.ts';
import { charactersOfFile } from './text-characters.ts';
import { readGlyphGroups, readLetterOrder } from './xml-lists.ts';

const inPage = (page: 'sjis' | 'cp1252') => (text: string) =>
  Buffer.from(
    codePointsOf(text).flatMap((character) => {
      const code = codePageOf(page).codeOf(character)!;
      return code > 255 ? [code >> 8, code & 255] : [code];
    }),
  );
const wide = (text: string) => Buffer.from(text, 'utf16le');
const ENCODERS = [
  (text: string) => Buffer.from(text),
  (text: string) => Buffer.from(`\ufeff${text}`),
  wide,
  (text: string) => wide(`\ufeff${text}`),
  (text: string) => wide(text).swap16(),
  (text: string) => wide(`\ufeff${text}`).swap16(),
];
const xml = (root: string, body: string, encoding = 'UTF-8') =>
  `<?xml version="1.0" encoding="${encoding}"?>\r\n<!DOCTYPE ${root} SYSTEM "${root}.dtd">\r\n` +
  `<${root} version="1.0"><head><title>Zq</title></head><body>${body}</body></${root}>`;
const order = (body: string) => readLetterOrder(Buffer.from(xml('letter-order', body)));
const textOf = (name: string, bytes: Uint8Array) =>
  String.fromCodePoint(...charactersOfFile(name, bytes).characters);

describe('decoding', () => {
  it.each([
    'あいうえお',
    'こんにちは世界',
    '勇者は魔王を倒した。\r\n',
    '日本語',
    'ゲームオーバー',
    'HP回復 +10',
    'ｱｲｳｴｵ ﾃｽﾄ',
    '表示ソフト',
    'Press A ボタン',
  ])('reads %j in every encoding', (text) => {
    for (const encode of [...ENCODERS, inPage('sjis')]) {
      expect(decodeExactly(encode(text)).text).toBe(text);
    }
  });

  it.each([
    'It’s here',
    'Größe ändern',
    'café',
    '“Olé” – 5 €',
    'À la carte',
    'Hello',
    '1020304050',
  ])('does not take %j for Japanese', (text) => {
    for (const encode of [...ENCODERS, inPage('cp1252')]) {
      expect(decodeExactly(encode(text)).text).toBe(text);
    }
  });

  it.each([
    ['a4b3a4f3a4cba4c1a4cfc0a4b3a6a4cea4dfa4caa4b5a4f3', /does not seem to be/],
    ['cff0e8e2e5f220ece8f00a', /does not seem to be/],
    ['e38182e381840ae38186ff', /line 2 has bytes that are not UTF-8/],
    ['fffe000041000000', /UTF-32/],
  ])('names what is wrong with %s', (hex, cause) => {
    expect(() => decodeExactly(Buffer.from(hex, 'hex'))).toThrow(cause);
  });

  it('takes the encoding that it is given', () => {
    expect(decodeExactly(wide('田中'), 'utf-16le').text).toBe('田中');
  });
});

describe('lists', () => {
  it('give the same characters whatever they are in and declare', () => {
    for (const encode of [...ENCODERS, inPage('sjis')]) {
      for (const declared of ['UTF-8', 'Shift_JIS', 'UTF-16']) {
        const list = xml('letter-list', '<letter>A<sp/>あ\t表 \u3000&lt;</letter>', declared);
        expect(textOf('a.xllt', encode(list))).toBe('A あ表\u3000<');
      }
    }
  });

  it('keep cells in order, and tell layout from characters', () => {
    const cells = 'a <null/><!-- &b; -->\n<sp/>\u00a0&#x20;&#x80;&#12354;😀<![CDATA[<]]>';
    expect(order(`<area width="4"/><order>${cells}</order>`)).toEqual({
      columns: 4,
      rows: 3,
      cells: [0x61, null, 0x20, 0xa0, 0x20, 0x80, 0x3042, 0x1f600, 0x3c],
    });
  });

  it('write an order that reads back', () => {
    const own = orderOf(parseRanges('0-FF 301 5D0 212B 3000 FEFF 1F600'));
    expect(readLetterOrder(Buffer.from(writeLetterOrder(own, '<&>')))).toEqual(own);
  });

  it('put nested groups in their parents', () => {
    const body = '<group name="all">a<group name="b">b<sp/></group></group>';
    expect([...readGlyphGroups(Buffer.from(xml('glyph-groups', body)))]).toEqual([
      ['all', new Set([0x61, 0x62, 0x20])],
      ['b', new Set([0x62, 0x20])],
    ]);
  });

  it.each([
    ['<order>&nbsp;</order>', /"&nbsp;" on line 3 names no character/],
    ['<order>a<b/></order>', /<b> on line 3 does not belong/],
    ['<area width="x"/><order>a</order>', /width "x"/],
    ['<area width="1" height="1"/><order>ab</order>', /needs 2/],
    ['<letter>a</letter>', /has no <order>/],
  ])('refuse %s', (body, cause) => {
    expect(() => order(body)).toThrow(cause);
  });
});

it('decodes escapes only where they are meant', () => {
  const json = Buffer.from(String.raw`["\u3042\n\ud83d\ude00\\u"]`);
  expect(textOf('a.dat', json)).toBe('["あ😀\\u]');
  expect(textOf('a.txt', Buffer.from('\\u3042\t\r\n'))).toBe('\\u3042');
  expect(textOf('a.html', Buffer.from('&eacute;&#x3042;'))).toBe('éあ');
});

it('reads ranges in the usual spellings', () => {
  for (const text of ['U+30-3F', 'u+003?', '0x30 - 0x3f', '0030..003F', '\\u0030–\\u{3e}; 3f']) {
    expect(listCharacters(parseRanges(text))).toBe('U+0030-U+003F');
  }
  expect(() => parseRanges('7E-20')).toThrow('runs backwards');
  expect(() => parseRanges('110000')).toThrow('beyond');
  expect(() => parseRanges('kana')).toThrow('"kana" is not a code');
});
