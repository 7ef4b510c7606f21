import { uprightPicture, type Size } from '../photo/pixels.ts';
import type { Picture } from '../texture/texture.ts';
import type { Rectangle } from './regions.ts';

/** By their numbers in Exif. */
const TURNS = { none: 1, half: 3, flip: 4, clockwise: 6, anticlockwise: 8 };

export type Turn = keyof typeof TURNS;

/** `flip` mirrors top to bottom. */
export const turned = (picture: Picture, turn: Turn): Picture =>
  uprightPicture(picture, TURNS[turn]);

/** Transparent black. */
export const blank = ({ width, height }: Size): Picture => ({
  width,
  height,
  rgba: new Uint8Array(width * height * 4),
});

/** The rectangle must lie inside the picture. */
export function cropped(picture: Picture, { x, y, width, height }: Rectangle): Picture {
  const part = blank({ width, height });
  for (let row = 0; row < height; row++) {
    const start = ((y + row) * picture.width + x) * 4;
    part.rgba.set(picture.rgba.subarray(start, start + width * 4), row * width * 4);
  }
  return part;
}

/** The part must fit inside the sheet. */
export function paste(
  sheet: Picture,
  { width, height, rgba }: Picture,
  x: number,
  y: number,
): void {
  for (let row = 0; row < height; row++) {
    const pixels = rgba.subarray(row * width * 4, (row + 1) * width * 4);
    sheet.rgba.set(pixels, ((y + row) * sheet.width + x) * 4);
  }
}
