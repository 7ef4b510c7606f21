import { bytesOf, viewOf } from '#shared/formats/bytes.ts';
import { ByteCursor } from './byte-cursor.ts';
import type { Decoder } from './codecs.ts';
import { damaged } from './notes.ts';
import { blackPalette, dropBlankAlpha, makeOpaque, pixelOf, toByte } from './samples.ts';
import {
  hasTgaFooter,
  leastPixelBytes,
  LONGEST_PACKET,
  readTgaHeader,
  type TgaHeader,
} from './tga-header.ts';

const FOOTER_BYTES = 26;
const EXTENSION_BYTES = 495;

type PixelReader = (at: number) => number;

export const decodeTga: Decoder = (bytes, { width, height }, { warn }) => {
  const header = readTgaHeader(bytes);
  if (!header) throw damaged('TGA');
  const data = new ByteCursor(bytes, 'TGA', 'little');
  data.skip(header.pixelOffset);
  data.require(leastPixelBytes(header));

  const pixels = new Int32Array(width * height);
  readPixels(data, header, pixelReader(bytes, header), pixels);
  // Reversing the whole turns both axes, and reversing each row turns one of them back.
  if (!header.fromTop) pixels.reverse();
  if (header.fromTop === header.fromRight) {
    for (let at = 0; at < pixels.length; at += width) pixels.subarray(at, at + width).reverse();
  }

  const rgba = bytesOf(pixels);
  const isDeclared = header.alphaBits > 0;
  const meaning = alphaMeaning(bytes);
  if (meaning === 'none' && !isDeclared) makeOpaque(rgba);
  else dropBlankAlpha(rgba, isDeclared ? warn : undefined);
  if (meaning === 'premultiplied') unpremultiply(rgba);
  return { width, height, rgba };
};

/** Fills `pixels` in the file's order. A packet may run on into the next row. */
function readPixels(data: ByteCursor, header: TgaHeader, read: PixelReader, pixels: Int32Array) {
  const size = Math.ceil(header.bits / 8);
  for (let to = 0; to < pixels.length;) {
    const packet = header.isRunLength ? data.u8() : LONGEST_PACKET - 1;
    const end = Math.min(to + (packet % LONGEST_PACKET) + 1, pixels.length);
    if (packet >= LONGEST_PACKET) pixels.fill(read(data.skip(size)), to, end);
    else for (let at = data.skip((end - to) * size); to < end; at += size) pixels[to++] = read(at);
    to = end;
  }
}

function pixelReader(bytes: Uint8Array, header: TgaHeader): PixelReader {
  const { kind, bits, alphaBits, map, mapOffset } = header;
  if (kind === 'color') return colorReader(bytes, bits, alphaBits);
  if (kind === 'grey') {
    return (at) => pixelOf(bytes[at]!, bytes[at]!, bytes[at]!, bits === 16 ? bytes[at + 1] : 255);
  }
  const palette = blackPalette(2 ** bits);
  const readEntry = colorReader(bytes, map.bits, alphaBits);
  for (let index = 0; index < map.length; index++) {
    palette[map.first + index] = readEntry(mapOffset + index * Math.ceil(map.bits / 8));
  }
  return (at) => palette[bits === 16 ? bytes[at]! | (bytes[at + 1]! << 8) : bytes[at]!]!;
}

function colorReader(bytes: Uint8Array, bits: number, alphaBits: number): PixelReader {
  if (bits >= 24) {
    return (at) =>
      pixelOf(bytes[at + 2]!, bytes[at + 1]!, bytes[at]!, bits === 32 ? bytes[at + 3] : 255);
  }
  const hasAlpha = bits === 16 && alphaBits > 0;
  const field = (word: number, shift: number) => toByte((word >> shift) & 31, 31);
  return (at) => {
    const word = bytes[at]! | (bytes[at + 1]! << 8);
    const alpha = hasAlpha && word >> 15 === 0 ? 0 : 255;
    return pixelOf(field(word, 10), field(word, 5), field(word, 0), alpha);
  };
}

/** What the last byte of the extension area says, in a file that has one. */
function alphaMeaning(bytes: Uint8Array): 'none' | 'straight' | 'premultiplied' | undefined {
  if (bytes.length < EXTENSION_BYTES || !hasTgaFooter(bytes)) return undefined;
  const offset = viewOf(bytes).getUint32(bytes.length - FOOTER_BYTES, true);
  const type = offset > 0 ? bytes[offset + EXTENSION_BYTES - 1] : undefined;
  return (['none', 'none', 'none', 'straight', 'premultiplied'] as const)[type ?? -1];
}

function unpremultiply(rgba: Uint8Array): void {
  for (let at = 0; at < rgba.length; at += 4) {
    const alpha = rgba[at + 3]!;
    if (alpha === 0) continue;
    for (let to = at; to < at + 3; to++) rgba[to] = toByte(Math.min(rgba[to]!, alpha), alpha);
  }
}
