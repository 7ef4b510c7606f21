import { expect, it } from 'vitest';
import { grown } from '../bytes.ts';
import { assemblePackage } from '../package/container.ts';
import { compress } from './compress.ts';
import { describeStream } from './describe.ts';
import { LONG_SIZE } from './header.ts';
import { COMPRESSION_METHODS } from './methods.ts';
import { readersOf } from './readers.ts';
import { hex, repeated } from './testing/samples.ts';

const TEXT = Buffer.from(Array.from({ length: 200 }, (_, at) => `v ${at % 70} 0 0\n`).join(''));
const READERS = {
  diff8: ['bios'],
  diff16: ['bios'],
  rle: ['libctru', 'bios'],
  lz10: ['libctru', 'bios'],
  lz11: ['libctru'],
  huff4: ['bios'],
  huff8: ['libctru', 'bios'],
};

it.each(COMPRESSION_METHODS)('describes %s, with data or none', (method) => {
  for (const data of [TEXT, new Uint8Array()]) {
    const stream = compress(data, { method });
    const padded = method === 'blz' ? stream : grown(stream, stream.length + 28);
    expect(describeStream(padded)).toEqual({
      method,
      packedBytes: padded.length,
      unpackedBytes: data.length,
      readers: READERS[method] ?? [],
    });
  }
});

it.each([
  ['an empty file', new Uint8Array()],
  ['zeros', new Uint8Array(16)],
  ['a file that ends in zeros', grown(TEXT, TEXT.length + 4)],
  ['a long table of numbers, which unpacks as rle', repeated(Buffer.from('0\n1\n'), 1 << 20)],
  ['a stream with a file after it', Buffer.concat([hex('30 03 00 00 80 07'), TEXT])],
  ['half a stream', compress(TEXT, { method: 'lz10' }).subarray(0, 100)],
])('does not take %s for a stream', (_, bytes) => {
  expect(describeStream(bytes)).toBeNull();
});

it('tells a package that ends in a blz section from a package that was packed with blz', () => {
  const bytes = compress(TEXT, { method: 'blz' });
  const file = assemblePackage([{ tag: 'TEXT', compression: 0, size: 0, checksum: 0, bytes }]);
  expect(describeStream(file)).toBeNull();
  const packed = compress(file, { method: 'blz', rawPrefix: 64 });
  expect(describeStream(packed)).toMatchObject({ method: 'blz', unpackedBytes: file.length });
});

it('knows that only libctru reads 16 MiB, and only in its own form', () => {
  expect(readersOf('lz10', LONG_SIZE, 'flagged')).toEqual(['libctru']);
  expect(readersOf('lz10', LONG_SIZE, 'zero-size')).toEqual([]);
});
