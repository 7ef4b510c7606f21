import { describe, expect, it } from 'vitest';
import { importImage } from './image.ts';
import { decodePicture } from './pictures/decode-picture.ts';
import {
  jpeg,
  paint,
  plainPng,
  png,
  rawPng,
  texelAt,
  webp,
  type PngParts,
} from './testing/pictures.ts';

const DARK = [20, 20, 20, 255];
const PALE = [230, 230, 230, 255];
/** Pale in its top left quarter only. */
const CORNER = paint(32, 16, (x, y) => (x < 16 && y < 8 ? PALE : DARK));

async function imported(bytes: Uint8Array) {
  return (await importImage({ name: 'picture.bin', bytes })).texture.picture;
}

function withOrientation(file: Buffer, orientation: number): Buffer {
  const tiff = [
    0x4d,
    0x4d,
    0,
    42,
    0,
    0,
    0,
    8,
    0,
    1,
    1,
    0x12,
    0,
    3,
    0,
    0,
    0,
    1,
    0,
    orientation,
    0,
    0,
    0,
    0,
    0,
    0,
  ];
  const segment = [0xff, 0xe1, 0, tiff.length + 8, ...Buffer.from('Exif\0\0'), ...tiff];
  return Buffer.concat([file.subarray(0, 2), Buffer.from(segment), file.subarray(2)]);
}

describe('importImage', () => {
  it('names the texture after the file, and keeps its own picture', async () => {
    const source = await importImage({ name: 'old.wall.PNG', bytes: plainPng(PALE, 100) });
    expect(source.texture).toMatchObject({
      name: 'old.wall',
      picture: { width: 100, height: 100 },
      usual: { data: { name: 'old.wall', format: 'la8', width: 128, levels: 5 } },
    });
  });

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
  ])('reads a PNG with %s', async (_, parts, expected) => {
    const { rgba } = await decodePicture(rawPng({ width: 2, height: 1, ...parts }));
    expect([...rgba]).toEqual(expected);
  });

  it.each([
    ['a baseline JPEG', () => jpeg(CORNER, { progressive: false })],
    ['a progressive JPEG', () => jpeg(CORNER, { progressive: true })],
    ['a lossy WebP', () => webp(CORNER, { lossless: 0 })],
    ['a lossless WebP', () => webp(CORNER, { lossless: 1 })],
  ])('reads %s the right way up', async (_, encode) => {
    const picture = await imported(await encode());
    expect(picture).toMatchObject({ width: 32, height: 16 });
    expect(Math.abs(texelAt(picture, 2, 2)[0]! - 230)).toBeLessThan(4);
    expect(Math.abs(texelAt(picture, 2, 13)[0]! - 20)).toBeLessThan(4);
  });

  it.each([
    [2, 32, [29, 2]],
    [3, 32, [29, 13]],
    [4, 32, [2, 13]],
    [5, 16, [2, 2]],
    [6, 16, [13, 2]],
    [7, 16, [13, 29]],
    [8, 16, [2, 29]],
  ])(
    'turns a photo of Exif orientation %i, but not in a model',
    async (orientation, width, [x, y]) => {
      const bytes = withOrientation(await jpeg(CORNER, { progressive: false }), orientation);
      const picture = await imported(bytes);
      expect(picture.width).toBe(width);
      expect(texelAt(picture, x!, y!)[0]).toBeGreaterThan(200);
      expect(texelAt(await decodePicture(bytes), 2, 2)[0]).toBeGreaterThan(200);
    },
  );

  it('refuses a huge picture by its header', async () => {
    const photo = await jpeg(CORNER, { progressive: true });
    photo.writeUInt32BE(20_000 * 0x10000 + 30_000, photo.indexOf(Buffer.from([0xff, 0xc2])) + 5);
    const extended = await webp(
      paint(8, 8, () => [0, 0, 0, 9]),
      { lossless: 0 },
    );
    extended.writeUIntLE(29_999, 24, 3);
    extended.writeUIntLE(19_999, 27, 3);
    for (const bytes of [rawPng({ width: 30_000, height: 20_000, rows: [] }), photo, extended]) {
      await expect(imported(bytes)).rejects.toMatchObject({
        code: 'too-large',
        message: 'it is 30000×20000 pixels, and the limit is 8192×8192',
      });
    }
  });

  it('refuses a picture that is cut short, and still reads the next', async () => {
    const busy = paint(32, 32, (x, y) => [
      (x * x * y) & 255,
      (x * 77) & 255,
      (y * y * 9) & 255,
      255,
    ]);
    const files = [
      png(busy),
      await jpeg(busy, { progressive: false }),
      await webp(busy, { lossless: 1 }),
    ];
    for (const file of files) {
      for (const length of [14, 40, file.length >> 1]) {
        await expect(imported(file.subarray(0, length))).rejects.toMatchObject({
          name: 'FormatError',
        });
      }
      expect((await imported(file)).width).toBe(32);
    }
  });

  it('leaves the exit status alone when the JPEG decoder gives up', async () => {
    const photo = await jpeg(CORNER, { progressive: true });
    const precision = photo.indexOf(Buffer.from([0xff, 0xc2])) + 4;
    await expect(imported(photo.fill(3, precision, precision + 1))).rejects.toThrow(
      'JPEG data is damaged',
    );
    expect(process.exitCode).toBeUndefined();
  });

  it('says what a file is when it is not a picture that can be read', async () => {
    await expect(imported(Buffer.from('GIF89a'))).rejects.toThrow(
      'it is a GIF picture, not a PNG, JPEG, TGA, BMP, WebP, PSD or .t3x picture',
    );
  });
});
