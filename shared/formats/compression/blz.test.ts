import fc from 'fast-check';
import { expect, it } from 'vitest';
import { joined, viewOf } from '../bytes.ts';
import { expectSameBytes, refusalOf } from '../testing/expectations.ts';
import { seededBytes } from '../testing/seeded-bytes.ts';
import { compress } from './compress.ts';
import { decompress } from './decompress.ts';
import { fewestBits, unpackInPlace } from './testing/lz-reference.ts';
import { coinTosses, hex, patchwork, repeated } from './testing/samples.ts';

const method = 'blz';
const unpack = (file: Uint8Array) => decompress(file, { method });

it('writes the smallest file over every cut, or else holds the data raw', () => {
  const isSmallest = (bytes: Uint8Array) => {
    const sizes = fewestBits(bytes.slice().reverse(), method, 3).map(
      (bits, covered) => Math.ceil((bits / 8 + bytes.length - covered) / 4) * 4 + 8,
    );
    const smallest = sizes.reduce((least, size) => Math.min(least, size));
    expect(compress(bytes, { method }).length).toBe(smallest < bytes.length ? smallest : sizes[0]);
  };
  fc.assert(fc.property(patchwork, isSmallest), { seed: 41, numRuns: 25 });
  fc.assert(fc.property(coinTosses, isSmallest), { seed: 42, numRuns: 200 });
});

it('shrinks data whose uncut stream would grow', () => {
  const bytes = joined([seededBytes(20_000, 1), new Uint8Array(500)]);
  const file = compress(bytes, { method });
  expect(file.length).toBeLessThan(20_100);
  expectSameBytes(unpackInPlace(file), bytes);
});

it.each([
  ['', '08000008 f8ffffff'],
  ['010203', '010203 ff 09000009 f7ffffff'],
])('keeps the length of "%s", which does not shrink', (bytes, file) => {
  expect(compress(hex(bytes), { method })).toEqual(hex(file));
});

it('never writes a growth of zero, which means stored', () => {
  for (let length = 0; length < 40; length++) {
    expect(compress(new Uint8Array(length), { method }).length).not.toBe(length);
  }
});

it.each([0x4000, 0x9000])('leaves a prefix of %i bytes raw', (rawPrefix) => {
  const bytes = repeated(seededBytes(5, 1), 0x8000);
  const file = compress(bytes, { method, rawPrefix });
  const kept = bytes.subarray(0, rawPrefix);
  expectSameBytes(file.subarray(0, kept.length), kept);
  expect(file.length).toBeLessThan(kept.length + 2000);
  expectSameBytes(unpackInPlace(file), bytes);
});

it('keeps the span under 16 MiB', { timeout: 60_000 }, () => {
  // A sixth of each block repeats, so every block saves a little and no earlier cut is better.
  const noise = seededBytes(5000, 1);
  const block = joined([noise.subarray(0, 1000), noise]);
  const bytes = Buffer.alloc(19e6, block);
  const file = compress(bytes, { method, level: 'fast' });
  const span = viewOf(file).getUint32(file.length - 8, true) & 0xff_ffff;
  expect(span).toBeGreaterThan(0xff_0000);
  expectSameBytes(unpack(file), bytes);
});

it.each(['2106c0de 00400000 00000000', '2106c0de 00400000 10000000', 'aabbccdd', 'aa'])(
  'ignores %s after the footer',
  (trailer) => {
    const bytes = repeated(seededBytes(5, 1), 200);
    expectSameBytes(unpack(joined([compress(bytes, { method }), hex(trailer)])), bytes);
  },
);

it('reads a growth of zero as stored, even around a blz file', () => {
  const inner = compress(new Uint8Array(100), { method });
  expectSameBytes(unpack(joined([inner, new Uint8Array(4)])), inner);
});

it.each([
  ['too few bytes', '0000', 'truncated'],
  ['no footer', '01020304 05060708', 'wrong-type'],
  ['a match beyond the end', '00f080 ff 0c000009 01000000', 'corrupt'],
  ['more tokens than room', '03020100 0c000008 f6ffffff', 'corrupt'],
  ['fewer tokens than room', '03020100 0c000008 f8ffffff', 'truncated'],
])('refuses %s', (_, file, code) => {
  expect(refusalOf(() => unpack(hex(file)))?.code).toBe(code);
});
