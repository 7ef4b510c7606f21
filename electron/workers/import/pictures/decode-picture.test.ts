import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { writeT3x } from '#shared/formats/t3x/write.ts';
import { animatedWebp, bmp, decoded, magickFile, psd, tga } from '../testing/picture-files.ts';
import { jpeg, paint, png, rawPng, webp } from '../testing/pictures.ts';
import { decodePicture } from './decode-picture.ts';

/** Odd sides, so that rows need padding, and flat stretches, so that runs are worth coding. */
const painted = (colorAt: (a: number, b: number) => number[]) =>
  paint(13, 7, (x, y) => colorAt((x >> 2) * 80, y * 40));
const COLOR = painted((a, b) => [a, b, 255 - a, 255]);
const CLEAR = painted((a, b) => [a, b, 255 - a, 250 - b]);
const GREY = painted((a, b) => [...Array(3).fill((a + b) / 2), 255]);
const GREY_CLEAR = painted((a, b) => [a, a, a, 250 - b]);

const asPalette = (image, { ColorType }) => void (image.colorType = ColorType.Palette);
const asGrey = (image, { ColorType }) => void (image.colorType = ColorType.Grayscale);
const asCmyk = (image, { ColorSpace }) => void (image.colorSpace = ColorSpace.CMYK);
const opaque = (image) => void (image.hasAlpha = false);
const deep = (image) => void (image.settings.depth = 16);
const packed = (image, { CompressionMethod }) =>
  void (image.settings.compression = CompressionMethod.RLE);
const interlaced = (image, { Interlace }) => void (image.settings.interlace = Interlace.Plane);
const finest = (image) => void (image.quality = 100);

const VARIANTS = [
  ['PNG', 'interlaced', CLEAR, [interlaced], 0],
  ['PNG8', 'palette', COLOR, [], 0],
  ['PNG64', '16-bit', CLEAR, [], 0],
  ['TGA', '32-bit', CLEAR, [], 0],
  ['TGA', 'run-length', COLOR, [opaque, packed], 0],
  ['TGA', 'mapped', COLOR, [opaque, asPalette, packed], 0],
  ['TGA', 'grey', GREY, [opaque, asGrey], 0],
  ['BMP', 'V5', CLEAR, [], 0],
  ['BMP3', 'run-length', COLOR, [opaque, asPalette, packed], 0],
  ['BMP2', 'OS/2', COLOR, [opaque], 0],
  ['PSD', 'raw', COLOR, [opaque], 0],
  ['PSD', 'transparent', CLEAR, [packed], 0],
  [
    'PSD',
    'transparent grey',
    GREY_CLEAR,
    [(image, { ColorSpace }) => void (image.colorSpace = ColorSpace.Gray)],
    0,
  ],
  ['PSD', 'CMYK', COLOR, [opaque, asCmyk], 1],
  ['PSB', '16-bit', CLEAR, [deep, packed], 0],
  ['WEBP', 'lossless', CLEAR, [(image) => image.settings.setDefine('webp:lossless', 'true')], 0],
  ['WEBP', 'lossy', GREY_CLEAR, [(image) => void (image.quality = 99)], 4],
  ['JPEG', 'baseline', COLOR, [finest], 3],
  ['JPEG', 'progressive', COLOR, [finest, interlaced], 3],
  ['JPEG', 'grey', GREY, [finest, asGrey], 1],
  ['JPEG', 'CMYK', COLOR, [opaque, finest, asCmyk], 4],
] as const;

it.each(VARIANTS)("reads ImageMagick's %s, %s", async (format, _, source, steps, tolerance) => {
  const file = await magickFile(source, format, (image, magick) => {
    for (const step of steps) step(image, magick);
  });
  const { width, height, pixels } = await decoded(file);
  expect([width, height]).toEqual([13, 7]);
  const errors = pixels.map((value, at) => Math.abs(value - source.rgba[at]!));
  expect(Math.max(...errors)).toBeLessThanOrEqual(tolerance);
});

it('says what a file is when it is not a picture that can be read', async () => {
  await expect(decodePicture(Buffer.from('GIF89a'))).rejects.toThrow(
    'it is a GIF picture, not a PNG, JPEG, TGA, BMP, WebP, PSD or .t3x picture',
  );
});

describe('a .t3x', () => {
  const face = {
    name: '',
    format: 'l8',
    width: 32,
    height: 8,
    levels: 1,
    texels: new Uint8Array(256).fill(9),
  } as const;
  const part = { width: 4, height: 2, left: 0, top: 1, right: 1 / 8, bottom: 3 / 4 };

  it.each([
    ['its one picture', 1, [part], [4, 2], []],
    ["an atlas's sheet", 1, [part, part], [32, 8], [expect.stringContaining('one sheet')]],
    ["a cube map's cross", 6, [], [128, 24], [expect.stringContaining('cross')]],
  ])('gives %s', async (_, faces, subTextures, [width, height], warnings) => {
    const picture = await decoded(writeT3x({ faces: Array(faces).fill(face), subTextures }));
    expect(picture).toMatchObject({ width, height, warnings });
    expect(picture.reds).toContain(9);
  });
});

const PHOTO = await jpeg(COLOR, { progressive: true });
const STILL = await webp(CLEAR, { lossless: 0 });

describe('a size that a header only claims', () => {
  const CLAIMS = {
    PNG: (width, height) => rawPng({ width, height, rows: [] }),
    JPEG: (width, height) => {
      const file = Buffer.from(PHOTO);
      file.writeUInt32BE(height * 0x10000 + width, file.indexOf(Buffer.from([0xff, 0xc2])) + 5);
      return file;
    },
    TGA: (width, height) => tga({ type: 10, width, height, attributes: 0 }),
    BMP: (width, height) => bmp({ width, height: -height }),
    'run-length BMP': (width, height) =>
      bmp({ width, height, bits: 8, compression: 1, data: [0, 1] }),
    PSD: (width, height) => psd({ width, height, planes: [[], [], []] }),
  };
  const canvas = (width, height) => animatedWebp([width, height], [{ ...CLEAR, file: STILL }]);

  it.each(Object.entries({ ...CLAIMS, WebP: canvas }))(
    'is held to the limits in a %s',
    async (_, claim) => {
      await expect(decodePicture(claim(30_000, 20_000))).rejects.toMatchObject({
        code: 'too-large',
        message: 'it is 30000×20000 pixels, and the limit is 8192×8192',
      });
      await expect(decodePicture(claim(8192, 8193))).rejects.toThrow('the limit is 8192×8192');
      await expect(decodePicture(claim(1, 32_769))).rejects.toThrow(
        'the limit for one side is 32768',
      );
    },
  );

  it.each(Object.entries(CLAIMS))(
    'needs sides, and data to fill them, in a %s',
    async (_, claim) => {
      await expect(decodePicture(claim(0, 60_000))).rejects.toThrow('the limit for one side');
      await expect(decodePicture(claim(8, 0))).rejects.toThrow('it is 8×0 pixels');
      await expect(decodePicture(claim(8192, 8192))).rejects.toThrow('data ends early');
    },
  );
});

describe('damaged files', () => {
  /** Or hardly any damage would get past them. */
  function mendChecksums(bytes: Buffer, original: Buffer): void {
    for (let at = 8, end; at < bytes.length; at = end + 4) {
      end = at + 8 + original.readUInt32BE(at);
      bytes.writeUInt32BE(crc32(bytes.subarray(at + 4, end)), end);
    }
  }

  const written = (format: string, source, ...steps) =>
    magickFile(source, format, (image, magick) => steps.forEach((step) => step(image, magick)));

  it.each([
    ['PNG', 200, () => png(CLEAR)],
    ['JPEG', 20, () => PHOTO],
    ['WebP', 20, () => animatedWebp([16, 8], [{ ...CLEAR, file: STILL }])],
    ['TGA', 200, () => written('TGA', COLOR, opaque, asPalette, packed)],
    ['BMP', 200, () => written('BMP', CLEAR)],
    ['run-length BMP', 200, () => written('BMP3', COLOR, opaque, asPalette, packed)],
    ['PSD', 200, () => written('PSD', CLEAR, packed)],
  ])('give a whole picture or a FormatError: %s', async (name, numRuns, make) => {
    const file = await make();
    const before = await decodePicture(file);
    for (const length of [14, 40, file.length >> 1]) {
      await expect(decodePicture(file.subarray(0, length))).rejects.toMatchObject({
        name: 'FormatError',
      });
    }
    const place = fc.noBias(fc.oneof(fc.nat(63), fc.nat(file.length - 1)));
    const edits = fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(edits, async (changes) => {
      const bytes = Buffer.from(file);
      for (const [at, value] of changes) bytes[at] = value;
      if (name === 'PNG') mendChecksums(bytes, file);
      await decodePicture(bytes).then(
        ({ width, height, rgba }) => expect(rgba.length).toBe(width * height * 4),
        (error) => expect(error.name).toBe('FormatError'),
      );
    });
    await fc.assert(property, { seed: 7, numRuns });
    expect(await decodePicture(file)).toEqual(before);
  });
});
