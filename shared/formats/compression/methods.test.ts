import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectSameBytes, refusalOf } from '../testing/expectations.ts';
import { seededBytes } from '../testing/seeded-bytes.ts';
import { compress } from './compress.ts';
import { decompress } from './decompress.ts';
import { writeHeader } from './header.ts';
import { COMPRESSION_METHODS } from './methods.ts';
import { expectSafe } from './testing/hazards.ts';
import { coinTosses, patchwork, repeated } from './testing/samples.ts';

const sample = Uint8Array.from([...seededBytes(300, 1, 5), ...repeated(seededBytes(7, 2), 400)]);

describe.each(COMPRESSION_METHODS)('%s', (method) => {
  const unpack = (stream: Uint8Array) => decompress(stream, { method });

  it.each(['best', 'fast'] as const)('round-trips safely at the %s level', (level) => {
    const roundTrips = (bytes: Uint8Array) => {
      const stream = compress(bytes, { method, level });
      expectSameBytes(unpack(stream), bytes);
      if (method !== 'blz') expectSameBytes(decompress(stream), bytes);
      expectSafe(method, stream, bytes);
    };
    for (let length = 0; length < 10; length++) roundTrips(new Uint8Array(length).fill(200));
    const inputs = fc.oneof(patchwork, coinTosses, fc.uint8Array());
    fc.assert(fc.property(inputs, roundTrips), { seed: 21, numRuns: 40 });
  });

  it('takes a view into a Buffer, and neither changes nor shares its memory', () => {
    const inside = (bytes: Uint8Array) => Buffer.from([9, ...bytes, 9]).subarray(1, -1);
    const input = inside(sample);
    const stream = inside(compress(input, { method }));
    expectSameBytes(input, sample);
    expectSameBytes(unpack(stream).fill(0), new Uint8Array(sample.length));
    expectSameBytes(stream, compress(sample, { method }));
    expectSameBytes(unpack(stream), sample);
  });

  it("keeps to the caller's limit", () => {
    const within = (maxSize: number) =>
      decompress(compress(sample, { method }), { method, maxSize });
    expect(within(700)).toHaveLength(700);
    expect(refusalOf(() => within(699))?.code).toBe('too-large');
  });

  it('refuses a stream that is cut short', () => {
    const stream = compress(sample, { method });
    expect(refusalOf(() => unpack(stream.subarray(0, stream.length >> 1)))).toBeDefined();
  });

  it('throws only FormatError on damaged streams and on noise', () => {
    const whole = compress(sample, { method });
    let refused = 0;
    for (let seed = 0; seed < 600; seed++) {
      const noise = seededBytes(64, seed, seed % 3 === 0 ? 3 : 256);
      const stream = whole.slice(0, seed % 5 === 0 ? noise[0] : undefined);
      if (seed % 4 === 0)
        stream.set(noise.subarray(0, Math.max(0, stream.length - 4)), Math.min(4, stream.length));
      for (let edit = 0; edit <= seed % 3; edit++) {
        // Half of the edits fall near the two ends, where the sizes and tables are.
        const offset = seed % 2 === 0 ? (noise[edit]! % 24) - 8 : seed * 31 + noise[edit]!;
        stream[(offset + stream.length) % stream.length] = noise[edit + 8]!;
      }
      if (refusalOf(() => unpack(stream))) refused++;
    }
    expect(refused).toBeGreaterThan(50);
  });

  it.each([sample, new Uint8Array(3000)])('does not allocate a gigabyte on a claim', (bytes) => {
    const honest = compress(bytes, { method });
    const stream = Buffer.from(
      method === 'blz' ? honest : [...writeHeader(method, 1e9, 'zero-size'), ...honest.subarray(4)],
    );
    if (method === 'blz') stream.writeInt32LE(1e9, stream.length - 4);
    const before = process.memoryUsage().arrayBuffers;
    expect(refusalOf(() => unpack(stream))?.code).toMatch(/truncated|corrupt/);
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(1 << 24);
  });
});

it.each([
  { method: 'zip' },
  { method: 'lz10', level: 9 },
  { method: 'blz', rawPrefix: -1 },
  { method: 'rle', longHeader: 'long' },
])('refuses the options %o', (options) => {
  expect(() => compress(sample, options as never)).toThrow(RangeError);
});

it.each(['lz11', 'blz', 'lh', 'lrc'] as const)('%s reports progress on the way', (method) => {
  const shares: number[] = [];
  compress(new Uint8Array(600_000), { method, onProgress: (share) => shares.push(share) });
  expect(shares.some((share) => share > 0 && share < 1)).toBe(true);
});
