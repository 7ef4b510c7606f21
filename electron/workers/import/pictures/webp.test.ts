import { expect, it } from 'vitest';
import { animatedWebp, decoded } from '../testing/picture-files.ts';
import { paint, texelAt, webp } from '../testing/pictures.ts';

const size = { width: 8, height: 4 };
const plain = (color: number[], lossless: number) =>
  webp(
    paint(8, 4, () => color),
    { lossless },
  );

it.each([0, 1])('lays the first frame on a clear canvas (lossless: %i)', async (lossless) => {
  const frames = [
    { ...size, left: 2, top: 4, file: await plain([128, 128, 128, 77], lossless) },
    { ...size, file: await plain([255, 0, 0, 255], lossless) },
  ];
  const picture = await decoded(animatedWebp([10, 9], frames));
  expect(picture).toMatchObject({
    width: 10,
    height: 9,
    warnings: [expect.stringContaining('first frame')],
  });
  for (const [x, y] of [
    [2, 4],
    [9, 7],
  ])
    expect(texelAt(picture, x!, y!)).toEqual([128, 128, 128, 77]);
  for (const [x, y] of [
    [1, 4],
    [2, 3],
    [9, 8],
  ])
    expect(texelAt(picture, x!, y!)).toEqual([0, 0, 0, 0]);
});

it('refuses a huge frame behind a small canvas', async () => {
  const file = await plain([1, 2, 3, 4], 0);
  file.writeUInt32LE(0x3fff3fff, file.indexOf('VP8 ') + 14);
  for (const bytes of [file, animatedWebp([8, 4], [{ ...size, file }])]) {
    await expect(decoded(bytes)).rejects.toThrow(
      'its 16383×16383 frame does not match its 8×4 WebP canvas',
    );
  }
});
