import type { Picture } from '#shared/formats/texture/texture.ts';

export const STEREO_VIEWS = {
  left: 'Left eye',
  right: 'Right eye',
  anaglyph: 'Anaglyph',
  sideBySide: 'Side by side',
  crossEyed: 'Cross-eyed',
  wiggle: 'Wiggle',
} as const;

export type StereoView = keyof typeof STEREO_VIEWS;

/** The display's pixels to each of the picture's. `fit` is the largest whole number with room. */
export type Zoom = number | 'fit';

export const ZOOMS = [1, 2, 3, 4, 6, 8];

/** Two pictures of one size. A flat picture is both. */
export interface Pair {
  readonly left: Picture;
  readonly right: Picture;
}

/** What a view shows. A wiggle has two pictures, which take turns. */
export function picturesOf({ left, right }: Pair, view: StereoView): Picture[] {
  switch (view) {
    case 'left':
      return [left];
    case 'right':
      return [right];
    case 'anaglyph':
      return [anaglyph(left, right)];
    case 'sideBySide':
      return [beside(left, right)];
    case 'crossEyed':
      return [beside(right, left)];
    case 'wiggle':
      return [left, right];
  }
}

export const lumaAt = (rgba: Uint8Array, at: number): number =>
  (77 * rgba[at]! + 150 * rgba[at + 1]! + 29 * rgba[at + 2]! + 128) >> 8;

/** The red lens gets the left eye's brightness, as its red alone would hide blue and green things. */
function anaglyph(left: Picture, right: Picture): Picture {
  const rgba = right.rgba.slice();
  for (let at = 0; at < rgba.length; at += 4) rgba[at] = lumaAt(left.rgba, at);
  return { ...right, rgba };
}

function beside(first: Picture, second: Picture): Picture {
  const { width, height } = first;
  const rgba = new Uint8Array(first.rgba.length * 2);
  for (let y = 0; y < height; y++) {
    rgba.set(rowOf(first, y), y * width * 8);
    rgba.set(rowOf(second, y), y * width * 8 + width * 4);
  }
  return { width: width * 2, height, rgba };
}

/**
 * Moves the left picture to the left by `pixels`, and the right one as far to the right. The
 * columns that only one eye then has are cut off, so a shift that would leave none is ignored.
 */
export function withParallax(pair: Pair, pixels: number): Pair {
  const apart = Math.round(pixels * 2);
  const width = pair.left.width - Math.abs(apart);
  if (apart === 0 || !(width > 0)) return pair;
  return {
    left: columnsOf(pair.left, Math.max(0, apart), width),
    right: columnsOf(pair.right, Math.max(0, -apart), width),
  };
}

function columnsOf(picture: Picture, from: number, width: number): Picture {
  const { height } = picture;
  const rgba = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++) {
    rgba.set(rowOf(picture, y).subarray(from * 4, (from + width) * 4), y * width * 4);
  }
  return { width, height, rgba };
}

const rowOf = ({ width, rgba }: Picture, y: number) =>
  rgba.subarray(y * width * 4, (y + 1) * width * 4);
