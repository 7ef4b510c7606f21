import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectSameBytes, refusalOf } from '../testing/expectations.ts';
import { BitReader } from './bit-reader.ts';
import { BitWriter } from './bit-writer.ts';
import { compress } from './compress.ts';
import { decompress } from './decompress.ts';
import { HuffmanDecoder } from './huffman-decoder.ts';
import { buildTree, codesOf, layOutTree } from './huffman-tree.ts';
import { expectSafe } from './testing/hazards.ts';
import { bitsOf, walk } from './testing/huffman-reference.ts';
import { hex } from './testing/samples.ts';

it.each([
  ['huff8', '123456', '28030000 038056c0 12340000 000000b0'],
  ['huff8', '', '28000000 00000000 01c00000'],
  ['huff4', '', '24000000 00000000 01c00000'],
  ['huff8', '070707', '28030000 01c00707 00000000'],
  ['huff4', '1211', '24020000 01c00201 00000070'],
] as const)('writes %s of "%s" as %s', (method, bytes, stream) => {
  expect(compress(hex(bytes), { method })).toEqual(hex(stream));
  expect(decompress(hex(stream))).toEqual(hex(bytes));
});

it.each([
  ['a table that is not padded', '28030000 028056c0 1234 000000b0', '123456'],
  ['a broken branch that no code takes', '28020000 01800700 00000000', '0707'],
])('reads %s', (_, stream, bytes) => {
  expect(decompress(hex(stream))).toEqual(hex(bytes));
});

it.each([
  ['a branch that leaves the table', '28010000 01800700 00000080', 'corrupt'],
  ['a table with no root', '28010000 0000 00000000', 'corrupt'],
  ['a nibble over 15', '24010000 01c01000 00000000', 'corrupt'],
  ['a table cut short', '28010000 03c00707', 'truncated'],
  ['a word cut short', '28010000 01c00707 000000', 'truncated'],
  ['one code too few', '28210000 01c00707 00000000', 'truncated'],
])('refuses %s', (_, stream, code) => {
  expect(refusalOf(() => decompress(hex(stream)))?.code).toBe(code);
});

it('fits 256 equally common bytes, whose tree is the widest', () => {
  const bytes = new Uint8Array(256).map((_, at) => at);
  const stream = compress(bytes, { method: 'huff8' });
  expect(stream).toHaveLength(4 + 512 + 256);
  expectSafe('huff8', stream, bytes);
});

/** Writes each symbol once, and reads them back with our decoder and the reference. */
function expectCodesWork(counts: number[], entryBits: number) {
  const tree = buildTree(Float64Array.from(counts));
  const { values, widths } = codesOf(tree, counts.length);
  const table = layOutTree(tree, entryBits);
  const bytes = Buffer.alloc(counts.length * 8);
  const writer = new BitWriter(bytes);
  counts.forEach((_, symbol) => writer.write(values[symbol]!, widths[symbol]!));
  writer.flush();

  const decoder = new HuffmanDecoder(table, entryBits, counts.length - 1);
  const [ours, theirs] = [new BitReader(bytes), bitsOf(bytes)];
  expect(counts.map(() => decoder.read(ours))).toEqual([...counts.keys()]);
  expect(counts.map(() => walk(table, entryBits, theirs.next))).toEqual([...counts.keys()]);
  return widths;
}

it.each([
  [8, 256],
  [9, 512],
  [5, 17],
])('keeps offsets within %i-bit entries for up to %i leaves', (entryBits, maxLength) => {
  const counts = fc.integer({ min: 0, max: 16 }).chain((skew) =>
    fc.array(
      fc.nat(skew * 4).map((power) => Math.round(2 ** (power / 4))),
      { minLength: maxLength >> 1, maxLength, size: 'max' },
    ),
  );
  const works = (some: number[]) => void expectCodesWork(some, entryBits);
  fc.assert(fc.property(counts, works), { seed: 41, numRuns: 40 });
});

it('writes and reads codes of over 32 bits', () => {
  const counts = [1, 2];
  while (counts.length < 45) counts.push(counts.at(-1)! + counts.at(-2)! + 1);
  expect(Math.max(...expectCodesWork(counts, 8))).toBe(44);
});

it('unpacks data of one bit a byte, which fills the most that is allocated for it', () => {
  const bytes = new Uint8Array(64).fill(0x11, 32);
  for (const method of ['huff4', 'huff8'] as const) {
    expectSameBytes(decompress(compress(bytes, { method })), bytes);
  }
});
