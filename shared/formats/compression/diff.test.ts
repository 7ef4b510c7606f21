import { expect, it } from 'vitest';
import { compress } from './compress.ts';
import { decompress } from './decompress.ts';
import { hex } from './testing/samples.ts';

it.each([
  ['diff8', '0a 0c 01', '81030000 0a02f5 00'],
  ['diff16', 'ff00 0001 0000', '82060000 ff00 0100 00ff 0000'],
  ['diff16', '12 34 56', '82030000 1234 44cc'],
] as const)('%s turns %s into %s', (method, bytes, stream) => {
  expect(compress(hex(bytes), { method })).toEqual(hex(stream));
  expect(decompress(hex(stream))).toEqual(hex(bytes));
});
