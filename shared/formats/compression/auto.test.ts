import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectSameBytes, refusalOf } from '../testing/expectations.ts';
import { seededBytes } from '../testing/seeded-bytes.ts';
import { compressAuto } from './auto.ts';
import { compress } from './compress.ts';
import { decompress } from './decompress.ts';
import { COMPRESSION_METHODS } from './methods.ts';
import { readsMethod } from './readers.ts';
import { COMPRESSION_TARGETS } from './targets.ts';
import { hex, patchwork, repeated } from './testing/samples.ts';

const READ_BY = {
  libctru: ['rle', 'lz10', 'lz11', 'huff8'],
  bios: ['diff8', 'diff16', 'rle', 'lz10', 'huff4', 'huff8'],
  any: COMPRESSION_METHODS,
} as const;

it.each(COMPRESSION_TARGETS)('knows what %s reads', (target) => {
  const read = COMPRESSION_METHODS.filter((method) => readsMethod(target, method));
  expect(read).toEqual(READ_BY[target]);
});

it.each(COMPRESSION_TARGETS)('finds the smallest stream with a header that %s reads', (target) => {
  const methods = READ_BY[target].filter((method) => method !== 'blz');
  fc.assert(
    fc.property(patchwork, (bytes) => {
      const { method, stream } = compressAuto(bytes, { target });
      expect([...methods, ...(target === 'bios' ? [] : ['stored'])]).toContain(method);
      expectSameBytes(decompress(stream), bytes);
      const sizes = methods.map((each) => compress(bytes, { method: each }).length);
      expect(stream.length).toBeLessThanOrEqual(Math.min(...sizes));
    }),
    { seed: 6, numRuns: 4 },
  );
});

it('never gives libctru, the default, huff4', () => {
  // Nibbles that are skewed alike cost the same either way, so huff4's small table wins.
  const nibble = (byte: number) => Math.clz32(byte) - 24;
  const highs = seededBytes(600, 2);
  const bytes = seededBytes(600, 1).map((low, at) => nibble(low) | (nibble(highs[at]!) << 4));
  expect(compressAuto(bytes, { target: 'bios' }).method).toBe('huff4');
  expect(compressAuto(bytes).method).toBe('huff8');
});

it('stores what does not shrink, except for the BIOS, which cannot read that', () => {
  expect(compressAuto(hex('01 02 03 04'))).toEqual({
    method: 'stored',
    stream: hex('00 04 00 00 01 02 03 04'),
  });
  expect(compressAuto(hex('01 02 03 04'), { target: 'bios' }).method).not.toBe('stored');
});

it.each(COMPRESSION_TARGETS)('packs empty input for %s', (target) => {
  expect(decompress(compressAuto(new Uint8Array(), { target }).stream)).toHaveLength(0);
});

it('passes its settings on', () => {
  const bytes = repeated(seededBytes(300, 1, 4), 3000);
  const { method, stream } = compressAuto(bytes, { level: 'fast', vramSafe: false });
  expect(stream).toEqual(compress(bytes, { method, level: 'fast', vramSafe: false }));
});

it('writes 16 MiB as libctru reads it, and refuses that for the BIOS', () => {
  const bytes = new Uint8Array(1 << 24);
  const { stream } = compressAuto(bytes, { level: 'fast' });
  expect(stream.subarray(0, 8)).toEqual(hex('91 00 00 00 01 00 00 00'));
  expect(refusalOf(() => compressAuto(bytes, { target: 'bios' }))?.code).toBe('too-large');
});

it('refuses an unknown target', () => {
  expect(() => compressAuto(hex('00'), { target: 'psp' })).toThrow(RangeError);
});

it('reports progress that only rises, within a method too', () => {
  const shares: number[] = [];
  compressAuto(new Uint8Array(1 << 18), { onProgress: (share) => shares.push(share) });
  expect(shares).toEqual([0, 0.25, 0.375, 0.5, 0.5, 0.625, 0.75, 0.75]);
});
