import { expect, it } from 'vitest';
import { refusalOf } from '../testing/expectations.ts';
import { decompress } from './decompress.ts';
import { readHeader, TYPE_BYTES, writeHeader } from './header.ts';
import type { HeadedMethod } from './methods.ts';
import { hex } from './testing/samples.ts';

it.each([
  ['lz11', (1 << 24) - 1, 'flagged', '11ffffff'],
  ['lz11', 1 << 24, 'zero-size', '11000000 00000001'],
  ['lz11', 1 << 24, 'flagged', '91 00000001 000000'],
  ['huff8', 0x0102_0304, 'flagged', 'a8 04030201 000000'],
  ['diff8', 1 << 24, 'flagged', '81000000 00000001'],
  ['rle', 0, 'flagged', '30000000 00000000'],
] as const)('writes %s of %i bytes, %s', (method, size, long, header) => {
  expect(writeHeader(method, size, long)).toEqual(hex(header));
});

it.each(Object.keys(TYPE_BYTES) as HeadedMethod[])('reads every header of %s', (method) => {
  for (const size of [0, 1, (1 << 24) - 1, 1 << 24, 2 ** 32 - 1]) {
    for (const long of ['zero-size', 'flagged'] as const) {
      const header = writeHeader(method, size, long);
      expect(readHeader(header)).toEqual({ method, size, length: header.length });
    }
  }
  expect(decompress(Uint8Array.of(TYPE_BYTES[method], 0, 0, 0))).toHaveLength(0);
});

it.each([
  ['stored data', '00020000 0708 0000', undefined, '0708'],
  ['long stored data', '80 02000000 000000 0708', undefined, '0708'],
  ['an LZ77 prefix', '4c5a3737 10010000 0009', undefined, '09'],
  ['a CMPR prefix', '434d5052 10010000 0009', 'lz10', '09'],
  ["NitroPaint's diff8 when named", '80020000 0101', 'diff8', '0102'],
  ["NitroPaint's diff16 when named", '81040000 ff000100', 'diff16', 'ff000001'],
  ['0x81 as diff8 otherwise', '81040000 ff000100', undefined, 'ffff0000'],
] as const)('reads %s', (_, stream, method, bytes) => {
  expect(decompress(hex(stream), { method })).toEqual(hex(bytes));
});

it.each([
  ['nothing', '', 'truncated'],
  ['another type of file', '89504e47', 'wrong-type'],
  ['a prefix alone', '4c5a3737', 'truncated'],
  ['half a long header', '11000000 01', 'truncated'],
  ['half of some stored data', '00040000 0102', 'truncated'],
  ['a file that only starts with zeros', '00'.repeat(100), 'wrong-type'],
  ['a size over the limit', '91 ffffffff 000000 00 01', 'too-large'],
])('refuses %s', (_, stream, code) => {
  expect(refusalOf(() => decompress(hex(stream)))?.code).toBe(code);
});

it('refuses another method than the one named', () => {
  expect(() => decompress(hex('10010000 0009'), { method: 'lz11' })).toThrow(
    'its first byte, 0x10, names lz10, not lz11',
  );
});
