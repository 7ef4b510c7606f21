import { expect } from 'vitest';
import { expectSameBytes } from '../../testing/expectations.ts';
import type { CompressionMethod } from '../methods.ts';
import { referenceHuff, referenceLh } from './huffman-reference.ts';
import { referenceLrc } from './lrc-reference.ts';
import { referenceDecode, referenceRle, unpackInPlace } from './lz-reference.ts';

/** Walks a stream with the plain reference, looking for what would break on a console. */
export function expectSafe(method: CompressionMethod, stream: Uint8Array, bytes: Uint8Array): void {
  expect(stream.length % 4).toBe(0);
  if (method === 'blz') expectSameBytes(unpackInPlace(stream), bytes);
  if (method === 'rle') expectSameBytes(referenceRle(stream), bytes);
  if (method === 'huff4' || method === 'huff8') expectSameBytes(referenceHuff(stream), bytes);
  if (method === 'lrc') expectSameBytes(referenceLrc(stream).bytes, bytes);
  if (method === 'lh') {
    const decoded = referenceLh(stream);
    expectSameBytes(decoded.bytes, bytes);
    expect(decoded.farthest).toBeLessThanOrEqual(32_768);
  }
  if (method === 'lz10' || method === 'lz11') {
    const decoded = referenceDecode(stream);
    expectSameBytes(decoded.bytes, bytes);
    expect(decoded.overrun).toBe(0);
    expect(decoded.distances.has(1)).toBe(false);
  }
}
