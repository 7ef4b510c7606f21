import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compress } from '../compression/compress.ts';
import { refusalOf } from '../testing/expectations.ts';
import { seededBytes } from '../testing/seeded-bytes.ts';
import { decodeT3x } from './decode.ts';
import { isT3x, readT3x } from './read.ts';
import { T3X_COMPRESSIONS } from './t3x.ts';
import { writeT3x } from './write.ts';

const texels = seededBytes(640, 1, 4);
const face = { name: '', format: 'l8', width: 32, height: 16, levels: 2, texels } as const;
const subTexture = { width: 20, height: 9, left: 0, top: 1, right: 0.625, bottom: 0.4375 };
const t3x = { faces: [face], subTextures: [subTexture] };
const plain = writeT3x(t3x, { compress: 'none' });
const STREAM = 17;

const patched = (at: number, ...bytes: number[]) => {
  const copy = plain.slice();
  copy.set(bytes, at);
  return copy;
};

it('writes the headers byte for byte', () => {
  expect(Buffer.from(plain.subarray(0, STREAM + 4)).toString('hex')).toBe(
    ['0100', '0a', '07', '01', '1400', '0900', '0000', '0004', '8002', 'c001', '00800200'].join(''),
  );
  expect(writeT3x(t3x, { compress: 'none', raw: true })).toEqual(plain.subarray(STREAM));
});

it.each(T3X_COMPRESSIONS)('reads %s back, and auto is no larger', (compression) => {
  const bytes = writeT3x(t3x, { compress: compression });
  expect(isT3x(bytes)).toBe(true);
  expect(readT3x(bytes)).toEqual({ ...t3x, compression });
  expect(writeT3x(t3x).length).toBeLessThanOrEqual(bytes.length);
});

it('keeps each face of a cube with its own levels', () => {
  const faces = [0, 1, 2, 3, 4, 5].map((seed) => ({ ...face, texels: seededBytes(640, seed) }));
  const bytes = writeT3x({ faces, subTextures: [] }, { compress: 'none' });
  expect(bytes[2]).toBe(0x4a);
  expect(bytes.subarray(9 + 640, 9 + 1280)).toEqual(faces[1]!.texels);
  expect(readT3x(bytes).faces).toEqual(faces);
});

it('ignores what follows the texels, as citro3d does', () => {
  const longer = Buffer.concat([patched(STREAM + 1, 0x90), new Uint8Array(500)]);
  expect([...readT3x(longer).faces[0]!.texels]).toEqual([...texels]);
});

it.each([
  ['truncated', /empty/, new Uint8Array()],
  ['truncated', /before its texels/, patched(0, 255)],
  ['truncated', /40 bytes still to unpack/, plain.subarray(0, -40)],
  ['wrong-type', /does not start as/, patched(3, 14)],
  ['wrong-type', /does not start as/, patched(2, 0x8a)],
  ['corrupt', /has 3 mip levels/, patched(4, 2)],
  ['corrupt', /sub-texture 0 lies outside/, patched(9, 1, 4)],
  ['corrupt', /declares 512 bytes.*need 640/, patched(STREAM + 1, 0)],
  ['corrupt', /no known compression/, patched(STREAM, 0x77)],
  ['too-large', /over the limit/, patched(STREAM, 0x91, 255, 255, 255, 255)],
  [
    'unsupported',
    /lh/,
    Buffer.concat([plain.subarray(0, STREAM), compress(texels, { method: 'lh' })]),
  ],
])('refuses a file as %s: %s', (code, message, bytes) => {
  const refusal = refusalOf(() => readT3x(bytes));
  expect(refusal?.code).toBe(code);
  expect(refusal?.message).toMatch(message);
});

it('decodes a damaged file, or refuses it with a FormatError', () => {
  const files = T3X_COMPRESSIONS.map((method) => writeT3x(t3x, { compress: method }));
  const edits = fc.array(fc.tuple(fc.nat(40), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const outcomes = new Set<string>();
  const property = fc.property(
    fc.constantFrom(...files),
    edits,
    fc.nat(2000),
    (file, changes, end) => {
      const bytes = file.slice(0, end);
      for (const [at, byte] of changes) bytes[at] = byte;
      outcomes.add(refusalOf(() => decodeT3x(readT3x(bytes)))?.code ?? 'read');
    },
  );
  fc.assert(property, { seed: 3, numRuns: 2000 });
  expect([...outcomes]).toEqual(
    expect.arrayContaining(['read', 'corrupt', 'truncated', 'wrong-type']),
  );
});

it('takes neither noise nor zeros for a .t3x', () => {
  const files = Array.from({ length: 2000 }, (_, seed) => seededBytes(80, seed, 16 ** (seed % 3)));
  expect(files.filter(isT3x)).toEqual([]);
});

it('refuses to write what citro3d could not load', () => {
  const write = (changes: object) => () => writeT3x({ ...t3x, ...changes });
  expect(write({ faces: [face, face] })).toThrow(/one texture or six/);
  expect(write({ faces: [{ ...face, levels: 1 }] })).toThrow(/640 bytes of texels/);
  expect(write({ faces: [face, face, face, face, face, { ...face, format: 'a8' }] })).toThrow(
    /share/,
  );
  expect(write({ subTextures: [{ ...subTexture, left: NaN }] })).toThrow(/sub-texture 0/);
  expect(() => writeT3x(t3x, { compress: 'huff4' as never })).toThrow(RangeError);
});

it('says which parts a file has when asked for another', () => {
  expect(() => decodeT3x(t3x, { level: 2 })).toThrow('it has no mip level 2, only 0 to 1');
  expect(() => decodeT3x(t3x, { subTexture: 1 })).toThrow('it has no sub-texture 1, only 0');
  expect(() => decodeT3x(t3x, { face: '+x' })).toThrow(/no cube map/);
});
