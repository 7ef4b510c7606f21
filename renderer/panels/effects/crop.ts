import type { Rgb } from '#shared/formats/package/scene-data.ts';

/** The share of what is seen that may be lost at each side, so that strays do not shrink the rest. */
const LOST = 0.012;
const MARGIN = 1.2;
const SMALLEST = 8;

/** In pixels from the top left. It may reach past the picture's edges. */
export interface Square {
  readonly x: number;
  readonly y: number;
  readonly size: number;
}

/**
 * The square around what stands out from the background. It goes by pixels, since a particle's own
 * size says little of a soft glow or a flat ring.
 */
export function cropOf(
  { data, width, height }: Pick<ImageData, 'data' | 'width' | 'height'>,
  background: Rgb,
): Square {
  const columns = new Float64Array(width);
  const rows = new Float64Array(height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const differences = background.map((level, at) => Math.abs(data[pixel * 4 + at]! - level));
    const contrast = Math.max(...differences);
    columns[pixel % width]! += contrast;
    rows[Math.floor(pixel / width)]! += contrast;
  }
  const [left, right] = spanOf(columns);
  const [top, bottom] = spanOf(rows);
  const size = Math.max(right - left, bottom - top, SMALLEST) * MARGIN;
  return { x: (left + right - size) / 2, y: (top + bottom - size) / 2, size };
}

/** With nothing to see, it is the whole length. */
function spanOf(weights: Float64Array): [number, number] {
  const lost = LOST * weights.reduce((sum, weight) => sum + weight, 0);
  const inset = (inwards: Float64Array) => {
    let passed = 0;
    return inwards.findIndex((weight) => (passed += weight) >= lost);
  };
  return [inset(weights), weights.length - inset(weights.toReversed())];
}
