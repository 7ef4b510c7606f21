import { describe, expect, it } from 'vitest';
import { compress } from '#shared/formats/compression/compress.ts';
import { fileTypeOf } from '../identify.ts';
import { ascii, decoded, little, tga } from '../testing/picture-files.ts';

const TWO = [1, 2, 3, 255, 4, 5, 6, 255];
const withAlphas = (first: number, second: number) => [3, 2, 1, first, 6, 5, 4, second];

it.each<[string, Parameters<typeof tga>[0], number[]]>([
  ['an ID field', { id: 'By hand', data: [3, 2, 1, 6, 5, 4] }, TWO],
  [
    'grey and alpha',
    { type: 3, bits: 16, descriptor: 8, data: [7, 8, 9, 0] },
    [7, 7, 7, 8, 9, 9, 9, 0],
  ],
  ['15 bits', { bits: 15, data: little(2, 0x7c03, 0x83e0) }, [255, 0, 25, 255, 0, 255, 0, 255]],
  [
    '16 bits and alpha',
    { bits: 16, descriptor: 1, data: little(2, 0x7c00, 0x801f) },
    [255, 0, 0, 0, 0, 0, 255, 255],
  ],
  [
    '16 bits and a stray top bit',
    { bits: 16, data: little(2, 0x7c00, 0x801f) },
    [255, 0, 0, 255, 0, 0, 255, 255],
  ],
  [
    'a map that starts late, and 16-bit indices',
    {
      type: 1,
      bits: 16,
      map: {
        first: 300,
        bits: 32,
        entries: [
          [6, 5, 4, 9],
          [3, 2, 1, 255],
        ],
      },
      data: little(2, 301, 300),
    },
    [1, 2, 3, 255, 4, 5, 6, 9],
  ],
  [
    'a map that it does not use',
    { map: { first: 0, bits: 15, entries: [[9, 9]] }, data: [3, 2, 1, 6, 5, 4] },
    TWO,
  ],
  ['undeclared alpha', { bits: 32, data: withAlphas(0, 9) }, [1, 2, 3, 0, 4, 5, 6, 9]],
  ['alpha that is all zero', { bits: 32, data: withAlphas(0, 0) }, TWO],
  ['alpha that it disowns twice', { bits: 32, attributes: 0, data: withAlphas(0, 9) }, TWO],
  [
    'premultiplied alpha',
    { bits: 32, descriptor: 8, attributes: 4, data: withAlphas(51, 255) },
    [5, 10, 15, 51, 4, 5, 6, 255],
  ],
])('reads a TGA with %s', async (_, parts, pixels) => {
  expect(await decoded(tga(parts))).toMatchObject({ pixels, warnings: [] });
});

it.each([
  ['bottom left', 0x00, [4, 5, 6, 1, 2, 3]],
  ['bottom right', 0x10, [6, 5, 4, 3, 2, 1]],
  ['top left', 0x20, [1, 2, 3, 4, 5, 6]],
  ['top right', 0x30, [3, 2, 1, 6, 5, 4]],
])('starts from the %s', async (_, descriptor, reds) => {
  const file = tga({ type: 3, bits: 8, width: 3, height: 2, descriptor, data: [1, 2, 3, 4, 5, 6] });
  expect((await decoded(file)).reds).toEqual(reds);
});

it('lets packets run across rows, and the last one past the end', async () => {
  const data = [0x82, 7, 0x01, 1, 2, 0xff, 9];
  const file = tga({ type: 11, bits: 8, height: 3, descriptor: 0x20, data });
  expect((await decoded(file)).reds).toEqual([7, 7, 7, 1, 2, 9]);
});

describe('telling a TGA from other files', () => {
  it('knows one whose pixels spell a line of an OBJ, and one that is cut short', async () => {
    const data = ascii('\nv 1 2 3\n');
    expect(fileTypeOf(tga({ type: 3, bits: 8, width: data.length, data }))).toBe('tga');
    await expect(decoded(tga({ width: 9, data }))).rejects.toThrow('its TGA data ends early');
  });

  it('leaves text alone, even in UTF-16 that passes for the fields', () => {
    const model = `#\n${' '.repeat(8)}\n${'v 1 2 3\n'.repeat(600)}`;
    expect(fileTypeOf(Buffer.from(model, 'utf16le'))).toBe('obj');
    expect(fileTypeOf(Buffer.from(`{\n${' '.repeat(5000)}"a":1}`, 'utf16le'))).toBe('json');
  });

  it('leaves streams alone whose sizes pass for a type', () => {
    for (const method of ['rle', 'lz10', 'lz11', 'huff4', 'huff8', 'diff8'] as const) {
      for (const size of [0x101, 0x200, 0x300, 0x901, 0xa00, 0xb00]) {
        const bytes = Uint8Array.from({ length: size }, (_, at) => (at < 3 ? 0 : 8 << (at % 3)));
        expect(fileTypeOf(compress(bytes, { method, level: 'fast' }))).toBeNull();
      }
    }
  });
});
