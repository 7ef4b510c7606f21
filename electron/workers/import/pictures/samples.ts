import type { Warn } from './codecs.ts';

/** A pixel as one word, whose bytes in memory are red, green, blue and alpha. */
export const pixelOf = (red: number, green: number, blue: number, alpha = 255) =>
  red | (green << 8) | (blue << 16) | (alpha << 24);

/** The nearest 8-bit value to a sample that runs from 0 to `most`. */
export const toByte = (sample: number, most: number) => ((sample * 255) / most + 0.5) | 0;

/** One of a row's samples of 1, 2, 4, 8 or 16 bits, packed with the high bits first. */
export function sampleAt(row: Uint8Array, index: number, bits: number): number {
  if (bits === 8) return row[index]!;
  if (bits === 16) return (row[index * 2]! << 8) | row[index * 2 + 1]!;
  const bit = index * bits;
  return (row[bit >> 3]! >> (8 - bits - (bit & 7))) & ((1 << bits) - 1);
}

/** Indices that a file gives no colour stay opaque black, as viewers show them. */
export const blackPalette = (length = 256) => new Int32Array(length).fill(pixelOf(0, 0, 0));

export function makeOpaque(rgba: Uint8Array): void {
  for (let at = 3; at < rgba.length; at += 4) rgba[at] = 255;
}

/** Many TGA and BMP writers fill the alpha channel with zeros when they mean that there is none. */
export function dropBlankAlpha(rgba: Uint8Array, warn?: Warn): void {
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] !== 0) return;
  makeOpaque(rgba);
  warn?.('An alpha channel that is clear all over is ignored');
}
