import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectSameBytes, refusalOf } from '../testing/expectations.ts';
import { seededBytes } from '../testing/seeded-bytes.ts';
import { compress } from './compress.ts';
import { decompress } from './decompress.ts';
import { encodeLz10, encodeLz11 } from './lz-encode.ts';
import { expectSafe } from './testing/hazards.ts';
import { fewestBits, referenceDecode } from './testing/lz-reference.ts';
import { coinTosses, hex, patchwork, repeated } from './testing/samples.ts';

describe.each([
  ['lz10', encodeLz10],
  ['lz11', encodeLz11],
] as const)('%s', (method, encode) => {
  it('writes the smallest stream, with and without distance 1', () => {
    const isSmallest = (bytes: Uint8Array, vramSafe: boolean) => {
      const bits = fewestBits(bytes, method, vramSafe ? 2 : 1).at(-1)!;
      expect(encode(bytes, { level: 'best', vramSafe }).length).toBe(Math.ceil(bits / 8));
      expectSameBytes(referenceDecode(compress(bytes, { method, vramSafe })).bytes, bytes);
    };
    fc.assert(fc.property(patchwork, fc.boolean(), isSmallest), { seed: 11, numRuns: 25 });
    fc.assert(fc.property(coinTosses, fc.boolean(), isSmallest), { seed: 12, numRuns: 300 });
  });

  it.each(['best', 'fast'] as const)('reaches from 1 to 4096 bytes back, at %s', (level) => {
    const twice = (period: number) =>
      compress(repeated(seededBytes(period, 1), period * 2 + 9), {
        method,
        level,
        vramSafe: false,
      });
    expect(referenceDecode(twice(1)).distances).toContain(1);
    expect(referenceDecode(twice(4096)).distances).toContain(4096);
    expect(twice(4097).length).toBeGreaterThan(4097 * 2);
  });

  it('agrees with the reference on cut and damaged streams, or refuses with it', () => {
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 });
    fc.assert(
      fc.property(patchwork, changes, fc.nat(9), (bytes, edits, cut) => {
        const whole = compress(bytes, { method });
        for (const [at, value] of edits) whole[4 + (at % (whole.length - 4))] = value;
        const stream = whole.subarray(0, Math.max(4, whole.length - cut));
        if (refusalOf(() => decompress(stream))) expect(() => referenceDecode(stream)).toThrow();
        else expectSameBytes(decompress(stream), referenceDecode(stream).bytes);
      }),
      { seed: 13, numRuns: 200 },
    );
  });
});

it('writes the known lz11 stream for 300 zeros', () => {
  const stream = compress(new Uint8Array(300), { method: 'lz11' });
  expect(stream).toEqual(hex('112c0100 20 0000 10019001 00'));
});

it.each([3, 16, 17, 272, 273, 65_808, 65_809, 200_000])('codes a match of %i bytes', (length) => {
  const bytes = repeated(Uint8Array.of(1, 2), 2 + length);
  for (const level of ['best', 'fast'] as const) {
    const stream = compress(bytes, { method: 'lz11', level });
    expectSafe('lz11', stream, bytes);
    expectSameBytes(decompress(stream), bytes);
    expect(stream.length).toBeLessThanOrEqual(24);
  }
});

it.each(['11000000 00000001', '91 00000001 000000'])('unpacks 16 MiB after %s', (header) => {
  const longestMatches = ` ff ${'1ffff000'.repeat(8)}`.repeat(32);
  const stream = hex(`${header} 00 ${'07'.repeat(8)} ${longestMatches}`);
  expectSameBytes(decompress(stream), new Uint8Array(1 << 24).fill(7));
});

it.each([
  ['distance 1', '11050000 40 07 3000', '0707070707'],
  ["lz10's shortest match", '10040000 40 07 0000', '07070707'],
  ['a last match that runs over', '11040000 20 0102 f001', '01020102'],
  ['stray bytes at the end', '11010000 00 09 ffffffffffffffffff', '09'],
])('reads %s', (_, stream, bytes) => {
  expect(decompress(hex(stream))).toEqual(hex(bytes));
});

it('refuses a match before the start', () => {
  expect(refusalOf(() => decompress(hex('11040000 40 01 2001')))?.code).toBe('corrupt');
});
