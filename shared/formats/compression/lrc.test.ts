import { expect, it } from 'vitest';
import { expectSameBytes, refusalOf } from '../testing/expectations.ts';
import { seededBytes } from '../testing/seeded-bytes.ts';
import { compress, frame } from './compress.ts';
import { decompress } from './decompress.ts';
import { parseLazily } from './far-parse-fast.ts';
import { LRC_LIMITS, LrcWriter } from './lrc-writer.ts';
import { referenceLrc } from './testing/lrc-reference.ts';
import { hex } from './testing/samples.ts';

const data = Uint8Array.from({ length: 3000 }, (_, at) =>
  at % 1100 < 90 ? ((at % 1100) ** 2) >> (3 + (at % 4)) : at % 97 === 0 ? at >> 6 : at % 3,
);
/** `data`, with P = 2, B = 4 and C = 4. If this stops unpacking, so do users' files. */
const fixture = Buffer.from(
  'ULgLALQAGAiGNATZibTpNGb972LrdyLrqav4/L09LnPdAJn0k3X54GaZniVzt2quRWFlrZkmkPUXqSj5MFwVS+nJ' +
    'iPgtcbsKzEU+SJ7BGh9PwliEA7IQ50nlRpF1GP+IQOVgnPrKR+Z4BFQaNC6GXE9SAYhE9fNOkMWQnNYl2uZzlKCZ' +
    'HxITbG0kQNUG3JPpASUYI+6wkWZhm5LOlGJd6ZLdrWYsaRJF7nJTG7f6Z0n9rgm+kQHp0N2g+a6q2OwA',
  'base64',
);
const codeOf = (stream: Uint8Array) => refusalOf(() => decompress(stream))?.code;

it("reads the page's example", () => {
  const stream = hex('50180000000c2b51b1ef88b11f320000');
  expect(Buffer.from(decompress(stream)).toString()).toBe('abcabcabcabc-bc-bc-bc-bc');
  expect(referenceLrc(stream).tokens).toEqual({ literal: 4, match: 1, repeat: 1 });
});

it('reads the fixture, as the page does', () => {
  expectSameBytes(decompress(fixture), data);
  expectSameBytes(referenceLrc(fixture).bytes, data);
});

it('agrees with the page on the limits of each context field', () => {
  const tokens = parseLazily(data, LRC_LIMITS);
  for (let positionBits = 0; positionBits < 4; positionBits++) {
    for (const byteBits of [0, 8 - positionBits]) {
      const writer = new LrcWriter(data, { positionBits, byteBits, back: 4 - positionBits });
      writer.write(tokens);
      const stream = frame('lrc', data.length, writer.finish(), 'zero-size');
      expectSameBytes(referenceLrc(stream).bytes, data);
      expectSameBytes(decompress(stream), data);
    }
  }
});

it('calls every cut of the code truncated', () => {
  const end = fixture.length - referenceLrc(fixture).unread;
  expect(codeOf(fixture.subarray(0, end))).toBeUndefined();
  for (let cut = 4; cut < end; cut++) expect(codeOf(fixture.subarray(0, cut))).toBe('truncated');
});

it.each([
  ['too many context bits', '50010000 48 00000000 000000'],
  ['a code outside the range', '50010000 00 40000000 000000'],
  ['a negative code', '50010000 00 ff000000 000000'],
  ['a copy before any data', '50020000 00 30000000 000000'],
  ['a code that does not end at zero', '50010000 00 00000001 000000'],
])('refuses %s', (_, stream) => {
  expect(codeOf(hex(stream))).toBe('corrupt');
});

it('refuses a copy that runs past the size', () => {
  const stream = compress(new Uint8Array(100), { method: 'lrc' });
  stream[1] = 99;
  expect(codeOf(stream)).toBe('corrupt');
});

it('stays under the highest ratio that the page gives', () => {
  const { length } = compress(new Uint8Array(4e6), { method: 'lrc', level: 'fast' });
  expect(4e6 / length).toBeGreaterThan(20_000);
  expect(4e6 / length).toBeLessThan(36_500);
});

it('adds under 2% to noise', () => {
  expect(compress(seededBytes(20_000, 1), { method: 'lrc' }).length).toBeLessThan(20_400);
});
