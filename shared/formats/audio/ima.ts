import { viewOf } from '../bytes.ts';
import { clamp16 } from './adpcm/frames.ts';

const STEPS = [
  7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73,
  80, 88, 97, 107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494,
  544, 598, 658, 724, 796, 876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499,
  2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442, 11487,
  12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767,
];

export interface ImaContext {
  readonly sample: number;
  readonly stepIndex: number;
}

/** IMA-ADPCM, low nibble first, to the bytes of PCM16. */
export function imaToPcm16(bytes: Uint8Array, start: ImaContext, length: number): Uint8Array {
  const pcm = new Uint8Array(2 * length);
  const view = viewOf(pcm);
  let { sample, stepIndex } = start;
  for (let i = 0; i < length; i++) {
    stepIndex = Math.max(0, Math.min(STEPS.length - 1, stepIndex));
    const step = STEPS[stepIndex]!;
    const nibble = bytes[i >> 1]! >> (i & 1 ? 4 : 0);
    let change = step >> 3;
    for (let bit = 0; bit < 3; bit++) if (nibble & (4 >> bit)) change += step >> bit;
    sample = clamp16(nibble & 8 ? sample - change : sample + change);
    stepIndex += nibble & 4 ? 2 * (nibble & 3) + 2 : -1;
    view.setInt16(2 * i, sample, true);
  }
  return pcm;
}
