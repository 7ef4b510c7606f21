import { widened } from '../texel-formats.ts';
import type { Picture } from '../texture.ts';
import { BLOCK_BYTES, BLOCK_SIDE, BLOCK_TEXELS, STEPS } from './block.ts';

export type Etc1Quality = 'fast' | 'best';

export interface Etc1Options {
  readonly quality: Etc1Quality;
  /** For etc1a4: each pixel's alpha, from 0 to 15. */
  readonly alphas?: Uint8Array;
}

/** Encodes whole tiles, each from its own pixels alone, so a picture may be cut into bands. */
export function encodeEtc1({ width, height, rgba }: Picture, { alphas }: Etc1Options): Uint8Array {
  const view = new DataView(new ArrayBuffer((width * height) / (alphas ? 1 : 2)));
  for (let block = 0, at = 0; at < view.byteLength; block++, at += BLOCK_BYTES) {
    const tile = block >> 2;
    const left = (tile % (width >> 3)) * 8 + (block & 1) * BLOCK_SIDE;
    const top = Math.floor(tile / (width >> 3)) * 8 + (block & 2) * 2;
    const pixels = Array.from(
      { length: BLOCK_TEXELS },
      (_, i) => (top + (i & 3)) * width + left + (i >> 2),
    );
    if (alphas)
      for (let i = 0; i < 16; i += 2)
        view.setUint8(at++, alphas[pixels[i]!]! | (alphas[pixels[i + 1]!]! << 4));
    const mean = [0, 1, 2].map((c) => pixels.reduce((sum, p) => sum + rgba[p * 4 + c]!, 0) >> 7);
    const offsets = pixels.map(
      (p) => mean.reduce((sum, m, c) => sum + rgba[p * 4 + c]! - widened(m, 5), 0) / 3,
    );
    const reach = Math.max(...offsets.map(Math.abs));
    const table = [0, 1, 2, 3, 4, 5, 6].find((t) => STEPS[t * 2 + 1]! >= reach) ?? 7;
    const middle = (STEPS[table * 2]! + STEPS[table * 2 + 1]!) / 2;
    view.setInt32(
      at,
      offsets.reduce(
        (word, d, i) => word | (+(Math.abs(d) > middle) << i) | (+(d < 0) << (i + 16)),
        0,
      ),
      true,
    );
    view.setInt32(
      at + 4,
      (mean[0]! << 27) | (mean[1]! << 19) | (mean[2]! << 11) | (table * 36) | 2,
      true,
    );
  }
  return new Uint8Array(view.buffer);
}
