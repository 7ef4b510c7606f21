import type { Rgb } from '#shared/formats/package/scene-data.ts';

/** The share of what is seen that may be lost at each side, so that strays do not shrink the rest. */
const LOST = 0.012;
/** Rain or snow reads better as a close look at a part. Such an effect has less mean contrast than this. */
const SPARSE = { contrast: 8, lost: 0.14 };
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
  const whole = squareOf(columns, rows, LOST);
  const isSparse = totalOf(rows) / whole.size ** 2 < SPARSE.contrast;
  return isSparse ? squareOf(columns, rows, SPARSE.lost) : whole;
}

function squareOf(columns: Float64Array, rows: Float64Array, share: number): Square {
  const [left, right] = spanOf(columns, share);
  const [top, bottom] = spanOf(rows, share);
  const size = Math.max(right - left, bottom - top, SMALLEST) * MARGIN;
  return { x: (left + right - size) / 2, y: (top + bottom - size) / 2, size };
}

const totalOf = (weights: Float64Array) => weights.reduce((sum, weight) => sum + weight, 0);

/** With nothing to see, it is the whole length. */
function spanOf(weights: Float64Array, share: number): [number, number] {
  const lost = share * totalOf(weights);
  const inset = (inwards: Float64Array) => {
    let passed = 0;
    return inwards.findIndex((weight) => (passed += weight) >= lost);
  };
  return [inset(weights), weights.length - inset(weights.toReversed())];
}
