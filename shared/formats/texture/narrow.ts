import { luminancePlane } from './luminance.ts';
import { widened, type Field } from './texel-formats.ts';
import type { Picture } from './texture.ts';

const OFFSETS = { r: 0, g: 1, b: 2, a: 3 };

/** One channel of each pixel, as the value that the device widens to the nearest level. */
export function narrowed(picture: Picture, { channel, bits }: Field, dither: boolean): Uint8Array {
  const { rgba } = picture;
  const plane = channel === 'l' ? luminancePlane(rgba) : planeOf(rgba, OFFSETS[channel]);
  if (bits === 8) return plane;
  const nearest = nearestValues(bits);
  // A dithered cut-out would have ragged edges.
  if (dither && bits > 1) diffuse(plane, picture.width, nearest, bits);
  else for (let pixel = 0; pixel < plane.length; pixel++) plane[pixel] = nearest[plane[pixel]!]!;
  return plane;
}

function planeOf(rgba: Uint8Array, offset: number): Uint8Array {
  const plane = new Uint8Array(rgba.length / 4);
  for (let pixel = 0; pixel < plane.length; pixel++) plane[pixel] = rgba[pixel * 4 + offset]!;
  return plane;
}

function nearestValues(bits: number): Uint8Array {
  let value = 0;
  return Uint8Array.from({ length: 256 }, (_, level) => {
    if (widened(value + 1, bits) - level < level - widened(value, bits)) value++;
    return value;
  });
}

/** Floyd and Steinberg's error diffusion, turning at each row's end. Errors are in sixteenths. */
function diffuse(plane: Uint8Array, width: number, nearest: Uint8Array, bits: number): void {
  let [errors, below] = [new Int32Array(width + 2), new Int32Array(width + 2)];
  for (let row = 0, step = 1; row < plane.length; row += width, step = -step) {
    for (let x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
      const level = plane[row + x]!;
      // What is clear, solid or black must stay so.
      const isExtreme = level === 0 || level === 255;
      const wanted = isExtreme ? level : level + ((errors[x + 1]! + 8) >> 4);
      const value = nearest[Math.min(255, Math.max(0, wanted))]!;
      const error = wanted - widened(value, bits);
      plane[row + x] = value;
      errors[x + 1 + step]! += error * 7;
      below[x + 1 - step]! += error * 3;
      below[x + 1]! += error * 5;
      below[x + 1 + step]! += error;
    }
    [errors, below] = [below, errors.fill(0)];
  }
}
