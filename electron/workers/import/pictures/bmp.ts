import { alignUp, bytesOf } from '#shared/formats/bytes.ts';
import type { Size } from '#shared/formats/photo/pixels.ts';
import { readBmpHeader, type BmpHeader } from './bmp-header.ts';
import { ByteCursor } from './byte-cursor.ts';
import type { Decoder } from './codecs.ts';
import { dropBlankAlpha, pixelOf, sampleAt, toByte } from './samples.ts';

/** What follows a zero count in run-length data. Any larger number counts literal pixels. */
const [END_OF_ROW, END_OF_PICTURE, JUMP] = [0, 1, 2];
/** Run-length data may skip pixels. This allows two bytes for each blank row of the largest square. */
const MOST_PIXELS_A_BYTE = 4096;

export const decodeBmp: Decoder = (bytes, size, { warn }) => {
  const header = readBmpHeader(bytes);
  const data = new ByteCursor(bytes, 'BMP', 'little');
  data.skip(header.pixelOffset);
  const rgba = bytesOf((header.isRunLength ? readRuns : readRows)(data, size, header));
  dropBlankAlpha(rgba, header.declaresAlpha ? warn : undefined);
  return { ...size, rgba };
};

const rowStart = (row: number, { width, height }: Size, { fromTop }: BmpHeader) =>
  (fromTop ? row : height - 1 - row) * width;

function readRows(data: ByteCursor, size: Size, header: BmpHeader): Int32Array {
  const { width, height } = size;
  const rowBytes = Math.ceil((width * header.bits) / 8);
  const stride = alignUp(rowBytes, 4);
  // Some writers do not pad the last row.
  const rows = data.take(stride * (height - 1) + rowBytes);
  const read = pixelReader(header);
  const pixels = new Int32Array(width * height);
  for (let y = 0; y < height; y++) {
    const row = rows.subarray(y * stride);
    const start = rowStart(y, size, header);
    for (let x = 0; x < width; x++) pixels[start + x] = read(row, x);
  }
  return pixels;
}

function pixelReader({ bits, masks, palette }: BmpHeader): (row: Uint8Array, x: number) => number {
  if (bits <= 8) return (row, x) => palette[sampleAt(row, x, bits)]!;
  const field = (channel: number, absent: number) => {
    const mask = masks[channel]!;
    const shift = 31 - Math.clz32(mask & -mask);
    const most = mask >>> shift;
    return (word: number) => (mask === 0 ? absent : toByte((word & mask) >>> shift, most));
  };
  const [red, green, blue, alpha] = [field(0, 0), field(1, 0), field(2, 0), field(3, 255)];
  const size = bits / 8;
  return (row, x) => {
    let word = 0;
    for (let byte = 0; byte < size; byte++) word |= row[x * size + byte]! << (8 * byte);
    return pixelOf(red(word), green(word), blue(word), alpha(word));
  };
}

/** Pixels that the data skips take the palette's first colour. */
function readRuns(data: ByteCursor, size: Size, header: BmpHeader): Int32Array {
  const { width, height } = size;
  const { bits, palette } = header;
  data.require((width * height) / MOST_PIXELS_A_BYTE);
  const pixels = new Int32Array(width * height).fill(palette[0]!);
  let [x, y] = [0, 0];
  /** Paints `count` pixels, going round `indices` as often as it takes. */
  const paint = (indices: Uint8Array, count: number) => {
    const start = rowStart(y, size, header) + x;
    const period = (indices.length * 8) / bits;
    for (let step = 0; step < Math.min(count, width - x); step++) {
      pixels[start + step] = palette[sampleAt(indices, step % period, bits)]!;
    }
    x += count;
  };

  while (y < height - 1 || (y < height && x < width)) {
    const count = data.u8();
    if (count > 0) {
      paint(data.take(1), count);
      continue;
    }
    const code = data.u8();
    if (code === END_OF_PICTURE) break;
    if (code === END_OF_ROW) [x, y] = [0, y + 1];
    else if (code === JUMP) [x, y] = [x + data.u8(), y + data.u8()];
    else paint(data.take(alignUp(Math.ceil((code * bits) / 8), 2)), code);
  }
  return pixels;
}
