/** The share of red, green and blue in brightness, in linear light. */
const WEIGHTS = [0.212655, 0.715158, 0.072187] as const;

const toLinear = (shown: number) =>
  shown <= 0.04045 ? shown / 12.92 : ((shown + 0.055) / 1.055) ** 2.4;

/** Rounded to whole numbers, so that the last bit of a power cannot differ between machines. */
const lightOf = (level: number) => Math.round(toLinear(level / 255) * 2 ** 24);

/** The grey that is as bright as each pixel. Greys stay as they are. */
export function luminancePlane(rgba: Uint8Array): Uint8Array {
  const light = Int32Array.from({ length: 256 }, (_, level) => lightOf(level));
  const starts = Int32Array.from({ length: 256 }, (_, level) => lightOf(level - 0.5));
  const plane = new Uint8Array(rgba.length / 4);
  for (let pixel = 0, at = 0; pixel < plane.length; pixel++, at += 4) {
    const sum =
      light[rgba[at]!]! * WEIGHTS[0] +
      light[rgba[at + 1]!]! * WEIGHTS[1] +
      light[rgba[at + 2]!]! * WEIGHTS[2];
    let level = 0;
    for (let step = 128; step > 0; step >>= 1) if (starts[level + step]! <= sum) level += step;
    plane[pixel] = level;
  }
  return plane;
}
