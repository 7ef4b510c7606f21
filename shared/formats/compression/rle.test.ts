import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compress } from './compress.ts';
import { decompress } from './decompress.ts';
import { encodeRle } from './rle-encode.ts';
import { fewestRleBytes } from './testing/lz-reference.ts';
import { coinTosses, hex, patchwork } from './testing/samples.ts';

it('writes literals and runs', () => {
  expect(compress(hex('0102 0707070707'), { method: 'rle' })).toEqual(
    hex('30070000 010102 8207 000000'),
  );
});

it('writes the smallest stream', () => {
  const isSmallest = (bytes: Uint8Array) => encodeRle(bytes).length === fewestRleBytes(bytes);
  fc.assert(fc.property(fc.oneof(patchwork, coinTosses), isSmallest), { seed: 31, numRuns: 150 });
  for (let length = 125; length < 265; length++)
    expect(isSmallest(new Uint8Array(length))).toBe(true);
});

it.each([
  ['30020000 ff07', '0707'],
  ['30020000 7f0102', '0102'],
])('clips the last token of %s', (stream, bytes) => {
  expect(decompress(hex(stream))).toEqual(hex(bytes));
});
