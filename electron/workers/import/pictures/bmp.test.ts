import { expect, it } from 'vitest';
import { bmp, decoded, little } from '../testing/picture-files.ts';

type Parts = Parameters<typeof bmp>[0];

const TWO = [1, 2, 3, 255, 4, 5, 6, 255];
const palette = [10, 11, 12, 13];

it.each<[string, Parts, number[]]>([
  ...[12, 16, 40, 52, 56, 64, 108, 124].map((header): [string, Parts, number[]] => [
    `a header of ${header} bytes`,
    { header, data: [3, 2, 1, 6, 5, 4, 0, 0] },
    TWO,
  ]),
  ['no padding after its last row', { data: [3, 2, 1, 6, 5, 4] }, TWO],
  ['16 bits', { bits: 16, data: little(2, 0xfc03, 0x3e0) }, [255, 0, 25, 255, 0, 255, 0, 255]],
  [
    '5:6:5 fields',
    { bits: 16, compression: 3, masks: [0xf800, 0x7e0, 0x1f], data: little(2, 0xf820, 0x7e0) },
    [255, 4, 0, 255, 0, 255, 0, 255],
  ],
  [
    'fields in another order',
    {
      header: 124,
      bits: 32,
      compression: 3,
      masks: [0xff000000, 0xff0000, 0xff00, 0xff],
      data: [9, 3, 2, 1, 0, 6, 5, 255],
    },
    [1, 2, 3, 9, 255, 5, 6, 0],
  ],
  ['undeclared alpha', { bits: 32, data: [3, 2, 1, 0, 6, 5, 4, 9] }, [1, 2, 3, 0, 4, 5, 6, 9]],
  ['alpha that is all zero', { bits: 32, data: [3, 2, 1, 0, 6, 5, 4, 0] }, TWO],
])('reads a BMP with %s', async (_, parts, pixels) => {
  expect(await decoded(bmp(parts))).toMatchObject({ pixels, warnings: [] });
});

it.each<[string, Parts, number[]]>([
  [
    'bottom-up',
    { bits: 1, height: 2, palette: [10, 11], data: [0x80, 0, 0, 0, 0x40, 0, 0, 0] },
    [10, 11, 11, 10],
  ],
  [
    'top-down',
    { bits: 4, height: -2, palette, data: [0x01, 0, 0, 0, 0x23, 0, 0, 0] },
    [10, 11, 12, 13],
  ],
  [
    'of OS/2, with a short palette',
    { header: 12, bits: 8, palette, data: [3, 200, 0, 0] },
    [13, 0],
  ],
  [
    'in RLE8, with a jump',
    {
      bits: 8,
      compression: 1,
      width: 4,
      height: 3,
      palette,
      data: [0, 3, 1, 2, 3, 0, 1, 1, 0, 0, 0, 2, 1, 1, 2, 3, 0, 1],
    },
    [10, 13, 13, 10, 10, 10, 10, 10, 11, 12, 13, 11],
  ],
  [
    'in RLE4, with a run too long for its row',
    {
      bits: 4,
      compression: 2,
      width: 5,
      height: 2,
      palette,
      data: [6, 0x12, 0, 0, 0, 5, 0x32, 0x10, 0x30, 0],
    },
    [13, 12, 11, 10, 13, 11, 12, 11, 12, 11],
  ],
])('reads indices %s', async (_, parts, reds) => {
  expect((await decoded(bmp(parts))).reds).toEqual(reds);
});

it('names a coding that it cannot read', async () => {
  await expect(decoded(bmp({ bits: 0, compression: 5 }))).rejects.toMatchObject({
    code: 'unsupported',
    message: 'it is a BMP with 0 bits a pixel and compression 5, which cannot be read',
  });
});
