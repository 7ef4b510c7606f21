import { constants, inflateSync } from 'node:zlib';
import { bytesOf } from '#shared/formats/bytes.ts';
import type { Size } from '#shared/formats/photo/pixels.ts';
import { endsEarly } from './byte-cursor.ts';
import type { Decoder } from './codecs.ts';
import { damaged, FIRST_FRAME_ONLY } from './notes.ts';
import { readPng, type Png } from './png-chunks.ts';
import { unfilter } from './png-filters.ts';
import { blackPalette, pixelOf, sampleAt, toByte } from './samples.ts';

// @jsquash/png cannot be started afresh: it keeps its largest heap, and each damaged file costs it
// some stack, until it reads nothing at all.

/** Where a pass's first pixel lies, and how far apart its pixels are. */
type Grid = readonly [left: number, top: number, across: number, down: number];

const ONE_PASS: readonly Grid[] = [[0, 0, 1, 1]];
const ADAM7: readonly Grid[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** Some writers deflate a little more than the rows. */
const SPARE_BYTES = 1 << 18;

export const decodePng: Decoder = (bytes, size, { warn }) => {
  const png = readPng(bytes);
  const bits = png.depth * png.samples;
  const passes = (png.isInterlaced ? ADAM7 : ONE_PASS).flatMap((grid) => passOf(grid, size, bits));
  const length = passes.reduce((sum, { rows, rowBytes }) => sum + rows * (1 + rowBytes), 0);
  const data = inflated(png.deflated, length);

  const read = pixelReader(png);
  const pixels = new Int32Array(size.width * size.height);
  let at = 0;
  for (const { left, top, across, down, columns, rows, rowBytes } of passes) {
    let above: Uint8Array = new Uint8Array(rowBytes);
    for (let y = 0; y < rows; y++, at += 1 + rowBytes) {
      const row = data.subarray(at + 1, at + 1 + rowBytes);
      unfilter(data[at]!, row, above, Math.ceil(bits / 8));
      const start = (top + y * down) * size.width + left;
      for (let x = 0; x < columns; x++) pixels[start + x * across] = read(row, x);
      above = row;
    }
  }
  if (png.isAnimated) warn?.(FIRST_FRAME_ONLY);
  return { ...size, rgba: bytesOf(pixels) };
};

/** Nothing, if the picture is too small to have pixels on this grid. */
function passOf([left, top, across, down]: Grid, { width, height }: Size, bits: number) {
  const columns = Math.ceil((width - left) / across);
  const rows = Math.ceil((height - top) / down);
  const rowBytes = Math.ceil((columns * bits) / 8);
  return columns > 0 && rows > 0 ? [{ left, top, across, down, columns, rows, rowBytes }] : [];
}

function inflated(deflated: Uint8Array, length: number): Uint8Array {
  let data: Uint8Array;
  try {
    const maxOutputLength = length + SPARE_BYTES;
    data = inflateSync(deflated, { maxOutputLength, finishFlush: constants.Z_SYNC_FLUSH });
  } catch (cause) {
    throw damaged('PNG', cause);
  }
  if (data.length < length) throw endsEarly('PNG');
  return bytesOf(data);
}

function pixelReader(png: Png): (row: Uint8Array, x: number) => number {
  const { kind, samples, depth, transparency } = png;
  if (kind === 'palette') {
    const palette = paletteOf(png);
    return (row, x) => palette[sampleAt(row, x, depth)]!;
  }
  if (depth === 8 && samples === 4) {
    return (row, x) => pixelOf(row[x * 4]!, row[x * 4 + 1]!, row[x * 4 + 2]!, row[x * 4 + 3]);
  }
  if (depth === 8 && samples === 3 && !transparency) {
    return (row, x) => pixelOf(row[x * 3]!, row[x * 3 + 1]!, row[x * 3 + 2]!);
  }

  const most = 2 ** depth - 1;
  const next = kind === 'color' ? 1 : 0;
  const keyAt = (index: number) =>
    transparency?.length === samples * 2 ? sampleAt(transparency, index, 16) & most : -1;
  const [keyRed, keyGreen, keyBlue] = [0, next, 2 * next].map(keyAt);
  return (row, x) => {
    const red = sampleAt(row, x * samples, depth);
    const green = sampleAt(row, x * samples + next, depth);
    const blue = sampleAt(row, x * samples + 2 * next, depth);
    const keyed = red === keyRed && green === keyGreen && blue === keyBlue ? 0 : most;
    const alpha = samples % 2 === 0 ? sampleAt(row, (x + 1) * samples - 1, depth) : keyed;
    return pixelOf(toByte(red, most), toByte(green, most), toByte(blue, most), toByte(alpha, most));
  };
}

function paletteOf({ palette = new Uint8Array(), transparency }: Png): Int32Array {
  return blackPalette().map((black, index) => {
    const [red = 0, green = 0, blue] = palette.subarray(index * 3, index * 3 + 3);
    return blue === undefined ? black : pixelOf(red, green, blue, transparency?.[index]);
  });
}
