import type { TextureFormat } from '../package/scene-data.ts';
import { decodeEtc1Tile, decodeEtc1A4Tile } from './etc1/decode.ts';
import { fieldsOf, TEXEL_FORMATS, widened, type Channel } from './texel-formats.ts';
import { TILE_TEXELS, type TileDecoder } from './tiling.ts';

const OPAQUE = 255 << 24;

/** What a channel's level is multiplied by to take its place in a pixel. */
const PLACES: Readonly<Record<Channel, number>> = {
  r: 0x1,
  g: 0x100,
  b: 0x1_0000,
  a: 0x100_0000,
  l: 0x1_0101,
};

const decodeRgba8: TileDecoder = (words, corner, offsets, texels, at) => {
  for (let texel = 0; texel < TILE_TEXELS; texel++, at += 4) {
    words[corner + offsets[texel]!] = texels.getInt32(at);
  }
};

const decodeRgb8: TileDecoder = (words, corner, offsets, texels, at) => {
  // Three words hold a square of four texels, and each of its rows is two neighbours.
  for (let texel = 0; texel < TILE_TEXELS; texel += 4, at += 12) {
    const first = texels.getInt32(at);
    const second = texels.getInt32(at + 4);
    const third = texels.getInt32(at + 8);
    const upper = corner + offsets[texel]!;
    const lower = corner + offsets[texel + 2]!;
    words[upper] = OPAQUE | (first >> 8);
    words[upper + 1] = OPAQUE | (first << 16) | (second >>> 16);
    words[lower] = OPAQUE | (second << 8) | (third >>> 24);
    words[lower + 1] = OPAQUE | third;
  }
};

/** The pixel that each value of a texel's byte gives, when that byte is `shift` bits up. */
export function pixelTable(format: TextureFormat, shift: number): Int32Array {
  const table = new Int32Array(256).fill(TEXEL_FORMATS[format].fields.a ? 0 : OPAQUE);
  for (const field of fieldsOf(format)) {
    for (let byte = 0; byte < table.length; byte++) {
      const value = ((byte << shift) >> field.shift) & ((1 << field.bits) - 1);
      table[byte]! |= widened(value, field.bits) * PLACES[field.channel];
    }
  }
  return table;
}

function wordDecoder(format: TextureFormat): TileDecoder {
  // Widening only repeats bits, so each byte of a texel can be looked up by itself.
  const [ofLow, ofHigh] = [pixelTable(format, 0), pixelTable(format, 8)];
  return (words, corner, offsets, texels, at) => {
    // A word holds two neighbours in a row.
    for (let texel = 0; texel < TILE_TEXELS; texel += 2, at += 4) {
      const pair = texels.getInt32(at, true);
      const left = corner + offsets[texel]!;
      words[left] = ofLow[pair & 255]! | ofHigh[(pair >> 8) & 255]!;
      words[left + 1] = ofLow[(pair >> 16) & 255]! | ofHigh[pair >>> 24]!;
    }
  };
}

function narrowDecoder(format: TextureFormat): TileDecoder {
  const table = pixelTable(format, 0);
  const { bitsPerTexel } = TEXEL_FORMATS[format];
  return (words, corner, offsets, texels, at) => {
    for (let texel = 0, bit = 0; texel < TILE_TEXELS; texel++, bit += bitsPerTexel) {
      words[corner + offsets[texel]!] = table[texels.getUint8(at + (bit >> 3)) >> (bit & 7)]!;
    }
  };
}

const decoders: Partial<Record<TextureFormat, TileDecoder>> = {
  rgba8: decodeRgba8,
  rgb8: decodeRgb8,
  etc1: decodeEtc1Tile,
  etc1a4: decodeEtc1A4Tile,
};

export function tileDecoderOf(format: TextureFormat): TileDecoder {
  const make = TEXEL_FORMATS[format].bitsPerTexel === 16 ? wordDecoder : narrowDecoder;
  return (decoders[format] ??= make(format));
}
