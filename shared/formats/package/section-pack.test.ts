import { describe, expect, it } from 'vitest';
import { bytesOf } from '../bytes.ts';
import { decompress } from '../compression/decompress.ts';
import { COMPRESSION_METHODS } from '../compression/methods.ts';
import { COMPRESSION_TARGETS, TARGET_ABILITIES } from '../compression/targets.ts';
import { hex, repeated } from '../compression/testing/samples.ts';
import { expectSameBytes } from '../testing/expectations.ts';
import { seededBytes } from '../testing/seeded-bytes.ts';
import { splitPackage, uncompressedSize } from './container.ts';
import { codingOfWord } from './section-coding.ts';
import { everyPair, packSection, packWith } from './section-pack.ts';
import { unpackSection } from './section-unpack.ts';
import { everyRecordScene } from './testing/every-record.ts';
import { storeSection, writePackage } from './write.ts';

const scene = everyRecordScene();

/** A random walk in steps of 0 to 15 times `stride`. */
function walk(Type, length: number, stride: number): Uint8Array {
  let sum = 0;
  return bytesOf(Type.from(seededBytes(length, 1, 16), (step) => (sum += step * stride)));
}

describe('auto', () => {
  it.each([
    ['a repeat', repeated(seededBytes(500, 1), 50_000), 'lz11', 'none'],
    ['few values', seededBytes(50_000, 1, 32), 'huff8', 'none'],
    ['a walk in bytes', walk(Uint8Array, 50_000, 1), 'huff8', 'diff8'],
    ['a walk in 16 bits', walk(Uint16Array, 25_000, 301), 'lz11', 'diff16'],
    ['noise', seededBytes(50_000, 1), 'none', 'none'],
  ])('suits %s', (_, bytes, method, filter) => {
    const stored = storeSection({ tag: 'TEST', bytes }, { compress: 'auto' });
    expect(codingOfWord(stored.compression)).toEqual({ method, filter });
    expectSameBytes(unpackSection(stored), bytes);
  });

  it.each(COMPRESSION_TARGETS)('is the smallest of the pairs that %s reads', (target) => {
    const bytes = walk(Uint16Array, 1500, 301);
    const pairs = everyPair(TARGET_ABILITIES[target].methods);
    expect(packSection(bytes, { compress: 'auto', target }).bytes.length).toBe(
      Math.min(...pairs.map((pair) => packWith(bytes, pair).bytes.length)),
    );
  });

  it('leaves a section too long for the BIOS as it is', () => {
    const packed = packSection(new Uint8Array(1 << 24), { compress: 'auto', target: 'bios' });
    expect(packed.method).toBe('none');
  });

  it('reports its progress up to the end', () => {
    const shares: number[] = [];
    packSection(seededBytes(100, 1), { compress: 'auto' }, (share) => shares.push(share));
    expect(shares.length).toBeGreaterThan(1);
    expect(shares.at(-1)).toBe(1);
  });
});

it('gives a section of 16 MiB the header that libctru reads', () => {
  const { bytes } = packSection(new Uint8Array(1 << 24), { compress: 'rle' });
  expect(bytes.subarray(0, 8)).toEqual(hex('B0 00 00 00 01 00 00 00'));
});

it.each([
  ['diff8', '12 22 22 22 22'],
  ['diff16', '12 34 44 44 44'],
] as const)('keeps an odd size under %s', (filter, filtered) => {
  const { bytes } = packWith(hex('12 34 56 78 9A'), { method: 'rle', filter });
  expect(decompress(bytes)).toEqual(hex(filtered));
});

it.each(COMPRESSION_METHODS)('uses %s alone when it is named', (compress) => {
  const codings = splitPackage(writePackage(scene, { compress }))
    .filter(({ compression }) => compression !== 0)
    .map(({ compression }) => codingOfWord(compression));
  expect(codings).not.toEqual([]);
  expect(codings).toEqual(codings.map(() => ({ method: compress, filter: 'none' })));
});

it('knows the size that a package would have uncompressed', () => {
  const sections = splitPackage(writePackage(scene, { compress: 'lz11' }));
  expect(uncompressedSize(sections)).toBe(writePackage(scene).length);
});

it.each([
  [{ compress: 'zip' }, '"zip" is not one of auto, none'],
  [{ compress: 'auto', target: 'psp' }, '"psp" is not one of libctru'],
  [{ compress: 'huff4', target: 'libctru' }, 'the libctru target cannot unpack huff4'],
  [{ compress: 'lz11', target: 'bios' }, 'the bios target cannot unpack lz11'],
])('refuses %o', (options, message) => {
  expect(() => writePackage(scene, options)).toThrow(message);
});
