import { expect, it } from 'vitest';
import { shrinkPicture, shrunkSize, uprightPicture } from './pixels.ts';
import { toTexels } from './texels.ts';

const reds = (width: number, levels: number[]) => ({
  width,
  height: levels.length / width,
  rgba: Uint8Array.from(levels.flatMap((level) => [level, 0, 0, 255])),
});

it('rounds shrunk sizes up, and averages what a partial block has', () => {
  expect(shrunkSize({ width: 161, height: 1 }, 4)).toEqual({ width: 11, height: 1 });
  expect(shrinkPicture(reds(3, [0, 10, 50, 20, 30, 70, 100, 200, 9]), 1)).toEqual(
    reds(2, [15, 60, 150, 9]),
  );
});

it.each([
  [2, 3, [3, 2, 1, 6, 5, 4]],
  [3, 3, [6, 5, 4, 3, 2, 1]],
  [4, 3, [4, 5, 6, 1, 2, 3]],
  [5, 2, [1, 4, 2, 5, 3, 6]],
  [6, 2, [4, 1, 5, 2, 6, 3]],
  [7, 2, [6, 3, 5, 2, 4, 1]],
  [8, 2, [3, 6, 2, 5, 1, 4]],
])('sets orientation %i upright', (orientation, width, levels) => {
  expect(uprightPicture(reds(3, [1, 2, 3, 4, 5, 6]), orientation)).toEqual(reds(width, levels));
});

it('pads texels to whole tiles, and shows the picture as the format holds it', () => {
  const { picture, tiled } = toTexels(reds(9, [255, 0, 7, 0, 0, 0, 0, 0, 130]), 'rgb565');
  expect(picture).toEqual(reds(9, [255, 0, 8, 0, 0, 0, 0, 0, 132]));
  const words = new Uint16Array(128);
  [words[0], words[4], words[64]] = [31 << 11, 1 << 11, 16 << 11];
  expect(tiled).toEqual({ width: 16, height: 8, texels: new Uint8Array(words.buffer) });
});
