import { expect, it } from 'vitest';
import { decoded, withOrientation } from '../testing/picture-files.ts';
import { jpeg, paint, texelAt } from '../testing/pictures.ts';

/** Pale in its top left quarter only. */
const CORNER = paint(32, 16, (x, y) =>
  x < 16 && y < 8 ? [230, 230, 230, 255] : [20, 20, 20, 255],
);
const PHOTO = await jpeg(CORNER, { progressive: true });
const FRAME = PHOTO.indexOf(Buffer.from([0xff, 0xc2]));

const beforeEnd = (...parts: Uint8Array[]) =>
  Buffer.concat([PHOTO.subarray(0, -2), ...parts, PHOTO.subarray(-2)]);

it.each([
  [1, 32, 2, 2],
  [2, 32, 29, 2],
  [3, 32, 29, 13],
  [4, 32, 2, 13],
  [5, 16, 2, 2],
  [6, 16, 13, 2],
  [7, 16, 13, 29],
  [8, 16, 2, 29],
  [9, 32, 2, 2],
])('follows Exif orientation %i only when asked', async (orientation, width, x, y) => {
  const bytes = withOrientation(PHOTO, orientation);
  const picture = await decoded(bytes, { upright: true });
  expect(picture.width).toBe(width);
  expect(texelAt(picture, x, y)[0]).toBeGreaterThan(200);
  expect(texelAt(await decoded(bytes), 2, 2)[0]).toBeGreaterThan(200);
});

it('refuses a second frame header, and endless scans', async () => {
  const huge = Buffer.from(PHOTO.subarray(FRAME, FRAME + 19)).fill(0xfe, 5, 9);
  await expect(decoded(beforeEnd(huge))).rejects.toThrow('more than one frame header');
  const scan = PHOTO.subarray(PHOTO.lastIndexOf(Buffer.from([0xff, 0xda])), -2);
  await expect(decoded(beforeEnd(...Array(300).fill(scan)))).rejects.toThrow('256 JPEG scans');
});

it('warns when the decoder has to make up part of the picture', async () => {
  const taller = Buffer.from(PHOTO);
  taller.writeUInt16BE(200, FRAME + 5);
  expect((await decoded(taller)).warnings).toEqual(['Part of a JPEG is damaged']);
});

it.each([
  ['tables', 12],
  ['precision', 4],
])('leaves the exit status alone when a decoder gives up on its %s', async (_, offset) => {
  const photo = Buffer.from(PHOTO).fill(77, FRAME + offset, FRAME + offset + 1);
  await expect(decoded(photo)).rejects.toThrow('JPEG data is damaged');
  expect(process.exitCode).toBeUndefined();
});
