import { PNG } from 'pngjs';
import { MathUtils } from 'three';

const RGB = 2;

/** Every other level is plenty for paint, and makes the file a good deal smaller. */
const toByte = (share) => Math.min(255, 2 * Math.round(MathUtils.clamp(share, 0, 1) * 127.5));

/** A square PNG. `colorAt` takes shares of its width and height, from the top left. */
export function drawPng(side, colorAt) {
  const png = new PNG({ width: side, height: side });
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      const [u, v] = [(x + 0.5) / side, (y + 0.5) / side];
      const pixel = [...colorAt(u, v).toArray(), 1];
      png.data.set(pixel.map(toByte), 4 * (y * side + x));
    }
  }
  return PNG.sync.write(png, { colorType: RGB, deflateStrategy: 0 });
}
