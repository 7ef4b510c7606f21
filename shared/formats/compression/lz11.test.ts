import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectSameBytes, refusalOf } from '../testing/expectations.ts';
import { seededBytes } from '../testing/seeded-bytes.ts';
import { compress } from './compress.ts';
import { decompress } from './decompress.ts';
import { writeHeader } from './header.ts';
import { referenceDecode, smallestStreamSize } from './testing/lz11-reference.ts';

const lz11 = (bytes: Uint8Array) => compress(bytes, { method: 'lz11' });
const hex = (text: string) => Uint8Array.from(Buffer.from(text.replaceAll(' ', ''), 'hex'));
const repeated = (unit: Uint8Array, length: number) =>
  new Uint8Array(length).map((_, at) => unit[at % unit.length]!);

/** Stretches of noise and of short periods, from few seeds so that they recur. */
const patchwork = fc
  .array(
    fc.record({
      seed: fc.nat(3),
      alphabet: fc.constantFrom(2, 4, 256),
      period: fc.constantFrom(1, 2, 3, 4, 7, 40, 700),
      length: fc.oneof(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 700 })),
    }),
    { minLength: 1, maxLength: 40, size: 'max' },
  )
  .map((pieces) =>
    Uint8Array.from(
      pieces.flatMap(({ seed, alphabet, period, length }) => [
        ...repeated(seededBytes(period, seed, alphabet), length),
      ]),
    ),
  );

describe('compress', () => {
  it('writes the known stream for 300 zeros', () => {
    expect(lz11(new Uint8Array(300))).toEqual(hex('112c0100 20 0000 10019001 00'));
  });

  it('writes empty input as a type and seven zeros', () => {
    expect(lz11(new Uint8Array())).toEqual(hex('11000000 00000000'));
  });

  it('writes the smallest stream that is safe for video memory', () => {
    const isSmallestAndSafe = (bytes: Uint8Array) => {
      const stream = lz11(bytes);
      const decoded = referenceDecode(stream);
      expectSameBytes(decoded.bytes, bytes);
      expectSameBytes(decompress(stream), bytes);
      expect(decoded.overrun).toBe(0);
      expect(decoded.distances).not.toContain(1);
      expect(stream.length).toBe(smallestStreamSize(bytes));
    };
    fc.assert(fc.property(patchwork, isSmallestAndSafe), { seed: 11, numRuns: 60 });
    const tiny = fc.uint8Array({ max: 1, minLength: 1, maxLength: 60, size: 'max' });
    fc.assert(fc.property(tiny, isSmallestAndSafe), { seed: 12, numRuns: 300 });
  });

  it.each([3, 16, 17, 272, 273, 65_808, 65_809, 200_000])('codes a match of %i bytes', (length) => {
    const bytes = repeated(Uint8Array.of(1, 2), 2 + length);
    const stream = lz11(bytes);
    expectSameBytes(referenceDecode(stream).bytes, bytes);
    expectSameBytes(decompress(stream), bytes);
    expect(stream.length).toBeLessThanOrEqual(24);
  });

  it('reaches back 4096 bytes and no further', () => {
    const twice = (period: number) => lz11(repeated(seededBytes(period, 1), period * 2));
    expect(referenceDecode(twice(4096)).distances).toContain(4096);
    expect(twice(4097).length).toBeGreaterThan(4097 * 2);
  });

  it.each([
    ['zero-size', '11000000 00000001'],
    ['flagged', '91 00000001 000000'],
  ] as const)('spells 16 MiB with the %s header', (longHeader, header) => {
    expect(writeHeader('lz11', (1 << 24) - 1, longHeader)).toEqual(hex('11ffffff'));
    expect(writeHeader('lz11', 1 << 24, longHeader)).toEqual(hex(header));

    const longestMatches = ` ff ${'1ffff000'.repeat(8)}`.repeat(32);
    const stream = hex(`${header} 00 ${'07'.repeat(8)} ${longestMatches}`);
    expectSameBytes(decompress(stream), new Uint8Array(1 << 24).fill(7));
  });
});

describe('decompress', () => {
  it.each([
    ['a bare header as empty', '11000000', ''],
    ['distance 1', '11050000 40 07 3000', '0707070707'],
    ['a last match that runs over', '11040000 20 0102 f001', '01020102'],
    ['stray bytes at the end', '11010000 00 09 ffffffffffffffffff', '09'],
  ])('reads %s', (_, stream, bytes) => {
    expect(decompress(hex(stream))).toEqual(hex(bytes));
  });

  it.each([
    ['nothing', '', 'truncated'],
    ['another type of file', '89504e47', 'wrong-type'],
    ['half a long header', '11000000 01', 'truncated'],
    ['a match before the start', '11040000 40 01 2001', 'corrupt'],
    ['a size that the data cannot fill', '11000000 00000040 00 01', 'truncated'],
    ['a size over the limit', '91 ffffffff 000000 00 01', 'too-large'],
  ])('refuses %s', (_, stream, code) => {
    expect(refusalOf(() => decompress(hex(stream)))?.code).toBe(code);
  });

  it("keeps to the caller's limit", () => {
    const stream = lz11(new Uint8Array(100));
    expect(decompress(stream, { maxSize: 100 })).toHaveLength(100);
    expect(refusalOf(() => decompress(stream, { maxSize: 99 }))?.code).toBe('too-large');
  });

  it('does not allocate what a header claims', () => {
    const stream = hex('11000000 00000040 20 0102 1ffff001');
    const before = process.memoryUsage().arrayBuffers;
    expect(refusalOf(() => decompress(stream))?.code).toBe('truncated');
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(1 << 24);
  });

  it('agrees with the reference on cut and damaged streams, or refuses with it', () => {
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 });
    fc.assert(
      fc.property(patchwork, changes, fc.nat(9), (bytes, edits, cut) => {
        const whole = lz11(bytes);
        for (const [at, value] of edits) whole[4 + (at % (whole.length - 4))] = value;
        const stream = whole.subarray(0, Math.max(4, whole.length - cut));
        if (refusalOf(() => decompress(stream))) expect(() => referenceDecode(stream)).toThrow();
        else expectSameBytes(decompress(stream), referenceDecode(stream).bytes);
      }),
      { seed: 13, numRuns: 400 },
    );
  });

  it('throws only FormatError, whatever follows the type byte', () => {
    let refused = 0;
    for (let seed = 0; seed < 2000; seed++) {
      const stream = seededBytes(1 + (seed % 40), seed, seed % 3 === 0 ? 256 : 3);
      stream[0] = seed % 2 === 0 ? 0x11 : 0x91;
      if (refusalOf(() => decompress(stream))) refused++;
    }
    expect(refused).toBeGreaterThan(1000);
  });
});
