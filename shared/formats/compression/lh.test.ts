import fc from 'fast-check';
import { expect, it } from 'vitest';
import { joined } from '../bytes.ts';
import { expectSameBytes, refusalOf } from '../testing/expectations.ts';
import { seededBytes } from '../testing/seeded-bytes.ts';
import { compress } from './compress.ts';
import { decompress } from './decompress.ts';
import { LITERAL, matchToken } from './far-tokens.ts';
import { fitCodes } from './lh-codes.ts';
import { referenceLh } from './testing/huffman-reference.ts';
import { coinTosses, hex, repeated } from './testing/samples.ts';

const pack = (bytes: Uint8Array, level: 'best' | 'fast' = 'best') =>
  compress(bytes, { method: 'lh', level });

it("reads hcs's stream for 300 zeros, and writes no more", () => {
  const theirs = hex('402c0100 01008000 30125ff8 00c04200 3d000000');
  expect(decompress(theirs)).toEqual(new Uint8Array(300));
  expect(pack(new Uint8Array(300)).length).toBeLessThanOrEqual(theirs.length);
});

it.each([
  ['', '40000000 00000000 00000000 00000000'],
  ['07', '40010000 0100c001 c0e00000 00000000 00000000'],
])('writes "%s" as %s', (bytes, stream) => {
  expect(pack(hex(bytes))).toEqual(hex(stream));
});

it('writes symbol tables that other readers can follow, with any count of leaves', () => {
  for (let leaves = 1; leaves <= 70; leaves++) {
    const bytes = new Uint8Array(leaves).map((_, at) => at);
    expectSameBytes(referenceLh(pack(bytes, 'fast')).bytes, bytes);
  }
});

it('writes class tables that other readers can follow, six leaves included', () => {
  const sizes = Array.from({ length: 11 }, (_, last) => {
    const runs = Array.from({ length: last + 1 }, (_, power) =>
      repeated(seededBytes(2 ** power, power), 2 ** power + 20),
    );
    const { bytes, seen } = referenceLh(pack(joined(runs), 'fast'));
    expectSameBytes(bytes, joined(runs));
    return seen.classes.size;
  });
  expect(sizes).toContain(6);
});

it.each(['best', 'fast'] as const)('reaches 32,768 back and no further at %s', (level) => {
  const farthest = (period: number) =>
    referenceLh(pack(repeated(seededBytes(period, 1), period + 200), level)).farthest;
  expect(farthest(32_768)).toBe(32_768);
  expect(farthest(32_769)).toBeLessThan(32_768);
});

it('reads a distance of 65,536, but not one before the start', () => {
  // Code 0 is a literal 7, and 1 a match of 3. Every match has class 16.
  const tables = hex('0100c001 e0000000 00c42000');
  const stream = (literals: number) => {
    const bytes = Buffer.from(joined([hex('40000000'), tables, new Uint8Array(literals / 8)]));
    bytes.writeUIntLE(literals + 3, 1, 3);
    return joined([bytes, hex('bfff80')]);
  };
  expectSameBytes(decompress(stream(65_536)), new Uint8Array(65_539).fill(7));
  expect(refusalOf(() => decompress(stream(65_528)))?.message).toMatch(/before the start/);
});

/** The longest match at each token, or a literal when `isLazy` and the next one's is longer. */
function plainTokens(bytes: Uint8Array, isLazy: boolean): Int32Array {
  const longestAt = (at: number) => {
    let best = { length: 1, token: LITERAL };
    for (let from = at - 1; from >= 0; from--) {
      let length = 0;
      while (length < 258 && at + length < bytes.length) {
        if (bytes[from + length] !== bytes[at + length]) break;
        length++;
      }
      if (length > Math.max(2, best.length))
        best = { length, token: matchToken(length, at - from) };
    }
    return best;
  };
  const tokens = [];
  for (let at = 0; at < bytes.length;) {
    const { length, token } = longestAt(at);
    const waits = isLazy && longestAt(at + 1).length > length;
    tokens.push(waits ? LITERAL : token);
    at += waits ? 1 : length;
  }
  return Int32Array.from(tokens);
}

it('is never larger at best than a greedy or lazy parse of a small input', () => {
  const isSmallest = (bytes: Uint8Array) => {
    const { length } = pack(bytes);
    expect(length).toBeLessThanOrEqual(pack(bytes, 'fast').length);
    for (const isLazy of [false, true]) {
      const { bits } = fitCodes(bytes, plainTokens(bytes, isLazy));
      expect(length).toBeLessThanOrEqual(4 + 4 * Math.ceil(bits / 32));
    }
  };
  const inputs = fc.oneof(
    coinTosses,
    fc.uint8Array({ max: 3, minLength: 1, maxLength: 400, size: 'max' }),
  );
  fc.assert(fc.property(inputs, isSmallest), { seed: 51, numRuns: 60 });
});

it('loses nothing to the edge of a block', () => {
  const zeros = new Uint8Array(2 ** 19 + 300);
  const stream = pack(zeros);
  expect(stream.length).toBeLessThanOrEqual(pack(zeros, 'fast').length);
  expectSameBytes(decompress(stream), zeros);
});
