/** The transfer one pixel at a time, in binary digits. It shares no code with the real one. */
const BITS = {
  rgba8: [8, 8, 8, 8],
  rgb8: [8, 8, 8, 0],
  rgb565: [5, 6, 5, 0],
  rgba5551: [5, 5, 5, 1],
  rgba4: [4, 4, 4, 4],
};
export const SIZES = { rgba8: 4, rgb8: 3, rgb565: 2, rgba5551: 2, rgba4: 2 };
export const SIDES = { block8: 8, block32: 32, linear: 1 };

const binary = (value, digits) => value.toString(2).padStart(digits, '0');

export function lengthOf({ format, width, height }, levels) {
  let length = 0;
  for (let level = 0; level < levels; level++) length += (width * height) / 4 ** level;
  return length * SIZES[format];
}

function addressOf(surface, level, x, y) {
  const side = SIDES[surface.layout];
  const block = Math.floor(y / side) * (surface.width / 2 ** level / side) + Math.floor(x / side);
  const [xs, ys] = [binary(x % side, 5), binary(y % side, 5)];
  const inBlock = parseInt([...ys].map((digit, at) => digit + xs[at]).join(''), 2);
  return lengthOf(surface, level) + (block * side * side + inBlock) * SIZES[surface.format];
}

export function getPixel(surface, level, x, y): number[] {
  const at = addressOf(surface, level, x, y);
  const bytes = [...surface.texels.subarray(at, at + SIZES[surface.format])].reverse();
  const digits = [...bytes.map((byte) => binary(byte, 8)).join('')];
  return BITS[surface.format].map((bits) =>
    parseInt((digits.splice(0, bits).join('') || '1').repeat(8).slice(0, 8), 2),
  );
}

export function setPixel(surface, level, x, y, rgba): void {
  const digits = BITS[surface.format].map((bits, at) => binary(rgba[at], 8).slice(0, bits));
  const bytes = digits.join('').match(/.{8}/g);
  const values = bytes.map((byte) => parseInt(byte, 2)).reverse();
  surface.texels.set(values, addressOf(surface, level, x, y));
}

/** Every option must be given. */
export function referenceTransfer(source, destination, options): number {
  const from = options.sourceLevel < 0 ? source.levels - 1 : options.sourceLevel;
  const to = options.destinationLevel < 0 ? destination.levels - 1 : options.destinationLevel;
  const [across, down] = options.shrink === 'none' ? [1, 1] : options.shrink.split('x').map(Number);
  const end = options.rowCount < 0 ? source.height >> from : options.sourceRow + options.rowCount;

  const rows: number[][][] = [];
  for (let y = options.sourceRow; y < end; y += down) {
    if (options.destinationRow + rows.length === destination.height >> to) break;
    const row = Array.from({ length: destination.width >> to }, (_, x) => {
      const box = Array.from({ length: across * down }, (_, at) =>
        getPixel(source, from, x * across + (at % across), y + Math.floor(at / across)),
      );
      const sums = box.reduce((sum, pixel) => sum.map((value, at) => value + pixel[at]));
      return sums.map((sum) => Math.floor(sum / box.length));
    });
    rows.push(row);
  }
  if (options.flip) rows.reverse();
  rows.forEach((row, y) =>
    row.forEach((pixel, x) => setPixel(destination, to, x, options.destinationRow + y, pixel)),
  );
  return rows.length;
}
