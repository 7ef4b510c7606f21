import { expect, it } from 'vitest';
import { listVectors, readVector } from '../testing/corpus.ts';
import { expectSameBytes } from '../testing/expectations.ts';
import { decodeText } from '../text.ts';
import { compress } from './compress.ts';
import { decompress } from './decompress.ts';
import { referenceDecode } from './testing/lz11-reference.ts';

type BestSizes = Record<string, { lz11: { safe_bytes: number } }>;

const best = JSON.parse(decodeText(readVector('compression/best.json'))) as BestSizes;
const streams = listVectors('compression').filter((file) => file.includes('.lz11.'));

function rawOf(name: string): Uint8Array {
  if (name === 'big') return new Uint8Array(16_777_221).map((_, at) => at % 251);
  return readVector(`compression/${name}.raw`);
}

it.each(streams)('decodes %s', (file) => {
  expectSameBytes(decompress(readVector(`compression/${file}`)), rawOf(file.split('.')[0]!));
});

it("decodes the stream in tex3ds's compressed texture", () => {
  const unpacked = decompress(readVector('textures/asym.l4.lz11.t3x').subarray(17));
  expectSameBytes(unpacked, readVector('textures/asym.l4.t3x').subarray(21));
});

// Empty input is written in the 8-byte form that every tool reads, not in the shortest.
it.each(Object.keys(best).filter((name) => name !== 'edge-empty'))(
  'packs %s as small as the best safe peer, padding aside',
  (name) => {
    const raw = rawOf(name);
    const stream = compress(raw, { method: 'lz11' });
    expect(stream.length).toBeLessThanOrEqual(best[name]!.lz11.safe_bytes + 3);
    const decoded = referenceDecode(stream);
    expectSameBytes(decoded.bytes, raw);
    expect(decoded.distances).not.toContain(1);
  },
);

it.each([
  ['zero-size', '3dstool'],
  ['flagged', 'tex3ds'],
] as const)('writes the %s header as %s does', (longHeader, peer) => {
  const theirs = readVector(`compression/big.lz11.${peer}`);
  const ours = compress(rawOf('big'), { method: 'lz11', longHeader });
  expect(ours.subarray(0, 8)).toEqual(theirs.subarray(0, 8));
  expect(ours.length).toBeLessThanOrEqual(theirs.length + 3);
});
