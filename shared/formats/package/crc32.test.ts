import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { seededBytes } from '../testing/seeded-bytes.ts';
import { crc32 } from './crc32.ts';

it('gives the standard check value', () => {
  expect(crc32(Buffer.from('123456789'))).toBe(0xcbf4_3926);
});

it.each([0, 1, 2, 3, 4, 5, 4099])("matches gzip's checksum of %i unaligned bytes", (length) => {
  const bytes = seededBytes(length + 1, length).subarray(1);
  const gzip = gzipSync(bytes);
  expect(crc32(bytes)).toBe(gzip.readUint32LE(gzip.length - 8));
});
