import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { decoded } from '../testing/picture-files.ts';
import { paint, rawPng, type PngParts } from '../testing/pictures.ts';
import { decodePicture } from './decode-picture.ts';

const GREYS = [7, 7, 7, 255, 128, 128, 128, 255];

it.each<[string, Omit<PngParts, 'width' | 'height'>, number[]]>([
  [
    'a palette',
    { colorType: 3, depth: 2, chunks: { PLTE: [1, 2, 3, 4, 5, 6], tRNS: [9] }, rows: [[0x40]] },
    [4, 5, 6, 255, 1, 2, 3, 9],
  ],
  ['1-bit grey', { colorType: 0, depth: 1, rows: [[0x80]] }, [255, 255, 255, 255, 0, 0, 0, 255]],
  ['grey and alpha', { colorType: 4, rows: [[7, 8, 9, 10]] }, [7, 7, 7, 8, 9, 9, 9, 10]],
  [
    '16-bit grey',
    { colorType: 0, depth: 16, rows: [[7, 7, 200, 200]] },
    [7, 7, 7, 255, 200, 200, 200, 255],
  ],
  [
    '16-bit colour',
    { colorType: 2, depth: 16, rows: [[1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6]] },
    [1, 2, 3, 255, 4, 5, 6, 255],
  ],
  [
    'a colour key',
    { colorType: 2, chunks: { tRNS: [0, 1, 0, 2, 0, 3] }, rows: [[1, 2, 3, 4, 5, 6]] },
    [1, 2, 3, 0, 4, 5, 6, 255],
  ],
  [
    'interlacing',
    {
      interlaced: true,
      rows: [
        [1, 2, 3, 4],
        [5, 6, 7, 8],
      ],
    },
    [1, 2, 3, 4, 5, 6, 7, 8],
  ],
  ['2-bit grey', { colorType: 0, depth: 2, rows: [[0x60]] }, [85, 85, 85, 255, 170, 170, 170, 255]],
  [
    '4-bit grey and a key',
    { colorType: 0, depth: 4, chunks: { tRNS: [0, 2] }, rows: [[0x12]] },
    [17, 17, 17, 255, 34, 34, 34, 0],
  ],
  [
    '16-bit samples that round away from their high byte',
    { colorType: 4, depth: 16, rows: [[0, 129, 255, 0, 0, 128, 255, 127]] },
    [1, 1, 1, 254, 0, 0, 0, 255],
  ],
  [
    'a 16-bit key that only the low byte tells apart',
    { colorType: 0, depth: 16, chunks: { tRNS: [9, 9] }, rows: [[9, 9, 9, 10]] },
    [9, 9, 9, 0, 9, 9, 9, 255],
  ],
  [
    'a 16-bit colour key',
    {
      colorType: 2,
      depth: 16,
      chunks: { tRNS: [1, 1, 2, 2, 3, 3] },
      rows: [[1, 1, 2, 2, 3, 3, 1, 1, 2, 2, 3, 4]],
    },
    [1, 2, 3, 0, 1, 2, 3, 255],
  ],
  ['a linear gAMA', { colorType: 0, chunks: { gAMA: [0, 1, 134, 160] }, rows: [[7, 128]] }, GREYS],
  ['a damaged profile', { colorType: 0, chunks: { iCCP: [1, 2, 3] }, rows: [[7, 128]] }, GREYS],
])('reads a PNG with %s', async (_, parts, expected) => {
  const { rgba } = await decodePicture(rawPng({ width: 2, height: 1, ...parts }));
  expect([...rgba]).toEqual(expected);
});

it('ignores what follows the end', async () => {
  const file = rawPng({ width: 2, height: 1, colorType: 0, rows: [[7, 128]] });
  expect((await decoded(Buffer.concat([file, Buffer.from('PK junk')]))).pixels).toEqual(GREYS);
});

it('takes the still picture of an animation, and says so', async () => {
  const chunks = { acTL: [0, 0, 0, 2, 0, 0, 0, 0], fdAT: [0, 0, 0, 2, 9, 9] };
  expect(
    await decoded(rawPng({ width: 2, height: 1, colorType: 0, chunks, rows: [[7, 128]] })),
  ).toMatchObject({
    pixels: GREYS,
    warnings: ['Only the first frame of an animation is used'],
  });
});

it.each([0, 1, 2, 3, 4])('undoes filter %i as pngjs applies it', async (filterType) => {
  const noise = paint(9, 9, (x, y) =>
    [1, 2, 3, 4].map((each) => (x * x * 37 + y * 91) * each + x * y),
  );
  const { width, height, rgba } = noise;
  const file = PNG.sync.write({ width, height, data: Buffer.from(rgba) } as PNG, { filterType });
  expect(await decodePicture(file)).toEqual(noise);
});

it('refuses a failed checksum, and far more data than the picture needs', async () => {
  const tiny = { width: 1, height: 1, colorType: 3, chunks: { PLTE: [1, 2, 3] } };
  const stained = rawPng({ ...tiny, rows: [[0]] });
  stained[stained.indexOf('PLTE') + 4]!++;
  for (const file of [stained, rawPng({ ...tiny, rows: [new Uint8Array(300_000)] })]) {
    await expect(decodePicture(file)).rejects.toThrow('its PNG data is damaged');
  }
});
