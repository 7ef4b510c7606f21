import { widened } from '../texel-formats.ts';
import { TILE_TEXELS, type TileDecoder } from '../tiling.ts';
import { BLOCK_BYTES, BLOCK_TEXELS, STEPS } from './block.ts';

/** A block numbers its texels down each column. These are their numbers in Morton order. */
const MORTON = Uint8Array.of(0, 2, 8, 10, 1, 3, 9, 11, 4, 6, 12, 14, 5, 7, 13, 15);

/** The four colours of each half of the block in hand, with no alpha. */
const palette = new Int32Array(8);

const clamped = (level: number) => (level < 0 ? 0 : level > 255 ? 255 : level);

function baseOf(byte: number, half: number, isDifferential: boolean): number {
  if (!isDifferential) return widened(half === 0 ? byte >> 4 : byte & 15, 4);
  const delta = half === 0 ? 0 : (byte << 29) >> 29;
  // What the device does with a sum outside 0 to 31 is not known. Diorama never writes one.
  return widened(((byte >> 3) + delta) & 31, 5);
}

function fillPalette(head: number): void {
  const isDifferential = (head & 2) !== 0;
  for (let half = 0; half < 2; half++) {
    const red = baseOf(head >>> 24, half, isDifferential);
    const green = baseOf((head >> 16) & 255, half, isDifferential);
    const blue = baseOf((head >> 8) & 255, half, isDifferential);
    const table = (head >> (half === 0 ? 5 : 2)) & 7;
    for (let selector = 0; selector < 4; selector++) {
      const step = STEPS[table * 2 + (selector & 1)]! * (selector & 2 ? -1 : 1);
      palette[half * 4 + selector] =
        clamped(red + step) | (clamped(green + step) << 8) | (clamped(blue + step) << 16);
    }
  }
}

function tileDecoder(hasAlpha: boolean): TileDecoder {
  return (words, corner, offsets, texels, at) => {
    for (let first = 0; first < TILE_TEXELS; first += BLOCK_TEXELS, at += BLOCK_BYTES) {
      const leftAlphas = hasAlpha ? texels.getInt32(at, true) : -1;
      const rightAlphas = hasAlpha ? texels.getInt32(at + 4, true) : -1;
      if (hasAlpha) at += BLOCK_BYTES;
      const selectors = texels.getInt32(at, true);
      const head = texels.getInt32(at + 4, true);
      fillPalette(head);
      const halfBit = head & 1 ? 2 : 8;
      for (let texel = 0; texel < BLOCK_TEXELS; texel++) {
        const selector = ((selectors >> texel) & 1) | ((selectors >> (texel + 15)) & 2);
        const alpha = ((texel < 8 ? leftAlphas : rightAlphas) >> ((texel & 7) * 4)) & 15;
        words[corner + offsets[first + MORTON[texel]!]!] =
          palette[(texel & halfBit ? 4 : 0) + selector]! | ((alpha * 17) << 24);
      }
    }
  };
}

export const decodeEtc1Tile = /* @__PURE__ */ tileDecoder(false);
export const decodeEtc1A4Tile = /* @__PURE__ */ tileDecoder(true);
