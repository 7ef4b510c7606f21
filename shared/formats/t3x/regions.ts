import type { Size } from '../photo/pixels.ts';
import type { SubTexture } from './t3x.ts';

/** Pixels, counted from the top left. */
export interface Rectangle extends Size {
  readonly x: number;
  readonly y: number;
}

/** Where a picture lies on its sheet. The sides are as they lie there, so a turn swaps them. */
export interface Region extends Rectangle {
  /** Turned a quarter anticlockwise. */
  readonly rotated: boolean;
}

export function subTextureAt({ x, y, width, height, rotated }: Region, sheet: Size): SubTexture {
  const [u0, u1] = [x / sheet.width, (x + width) / sheet.width];
  const [v0, v1] = [1 - y / sheet.height, 1 - (y + height) / sheet.height];
  return rotated
    ? { width: height, height: width, left: v1, top: u0, right: v0, bottom: u1 }
    : { width, height, left: u0, top: v0, right: u1, bottom: v1 };
}

/** Every texel that a sub-texture covers, and at least one, on a mip level of any size. */
export function regionOf({ left, top, right, bottom }: SubTexture, level: Size): Region {
  const rotated = top < bottom;
  const [u0, u1, v0, v1] = rotated ? [top, bottom, right, left] : [left, right, top, bottom];
  const [x, width] = span(u0, u1, level.width);
  const [y, height] = span(1 - v0, 1 - v1, level.height);
  return { x, y, width, height, rotated };
}

function span(from: number, to: number, side: number): [start: number, length: number] {
  const start = Math.min(side - 1, Math.floor(Math.min(from, to) * side));
  return [start, Math.max(1, Math.ceil(Math.max(from, to) * side) - start)];
}
