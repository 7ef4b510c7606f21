import { describe, expect, it } from 'vitest';
import { listVectors, readVector } from '../testing/corpus.ts';
import { expectSameBytes } from '../testing/expectations.ts';
import { decodeText } from '../text.ts';
import { compress } from './compress.ts';
import { decompress } from './decompress.ts';
import { COMPRESSION_METHODS, type CompressionMethod } from './methods.ts';
import { expectSafe } from './testing/hazards.ts';

type BestSizes = Record<string, Record<string, { safe_bytes: number }>>;

const best = JSON.parse(decodeText(readVector('compression/best.json'))) as BestSizes;
const corpus = Object.keys(best).filter((name) => !name.startsWith('edge-'));
const streams = listVectors('compression').filter((file) => file.split('.').length === 3);

function rawOf(name: string): Uint8Array {
  if (name !== 'big') return readVector(`compression/${name}.raw`);
  return Buffer.alloc(
    16_777_221,
    new Uint8Array(251).map((_, at) => at),
  );
}

const packedStreams = new Map<string, Uint8Array>();

function packed(name: string, method: CompressionMethod): Uint8Array {
  const key = `${name}.${method}`;
  if (!packedStreams.has(key)) packedStreams.set(key, compress(rawOf(name), { method }));
  return packedStreams.get(key)!;
}

it.each(streams)('decodes %s', (file) => {
  const [name, method] = file.split('.') as [string, CompressionMethod];
  const stream = readVector(`compression/${file}`);
  expectSameBytes(decompress(stream, method === 'blz' ? { method } : {}), rawOf(name));
});

it("decodes the stream in tex3ds's compressed texture", () => {
  const unpacked = decompress(readVector('textures/asym.l4.lz11.t3x').subarray(17));
  expectSameBytes(unpacked, readVector('textures/asym.l4.t3x').subarray(21));
});

// No other tool writes lrc.
describe.each(COMPRESSION_METHODS.filter((method) => method !== 'lrc'))('%s', (method) => {
  it.each(corpus)('packs %s as small as the best safe peer, padding aside', (name) => {
    const raw = rawOf(name);
    const stream = packed(name, method);
    expect(stream.length).toBeLessThanOrEqual(best[name]![method]!.safe_bytes + 3);
    expectSameBytes(decompress(stream, { method }), raw);
    expectSafe(method, stream, raw);
  });
});

it.each(corpus)('packs %s smaller with lrc than with lh', (name) => {
  const raw = rawOf(name);
  const stream = packed(name, 'lrc');
  expect(stream.length).toBeLessThan(packed(name, 'lh').length);
  expectSameBytes(decompress(stream), raw);
  expectSafe('lrc', stream, raw);
});

it.each([
  ['skewed256.lh.hcs', /runs past the table/],
  ['texture565.lh.hcs-64k', /32768/],
] as const)('finds the hazard in %s', (file, message) => {
  const raw = rawOf(file.split('.')[0]!);
  expect(() => expectSafe('lh', readVector(`compression/${file}`), raw)).toThrow(message);
});

it.each([
  ['zero-size', '3dstool'],
  ['flagged', 'tex3ds'],
] as const)('writes the %s header as %s does', (longHeader, peer) => {
  const theirs = readVector(`compression/big.lz11.${peer}`);
  const ours = compress(rawOf('big'), { method: 'lz11', longHeader });
  expect(ours.subarray(0, 8)).toEqual(theirs.subarray(0, 8));
  expect(ours.length).toBeLessThanOrEqual(theirs.length + 3);
});
