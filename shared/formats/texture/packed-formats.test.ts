import { expect, it } from 'vitest';
import { decodeLevel, encodeTexture } from './texture.ts';

const ramp = { width: 16, height: 16, rgba: new Uint8Array(1024).map((_, at) => at >> 2) };

it.each([
  ['rgba5551', [32, 32, 32, 2]],
  ['rgb565', [32, 64, 32, 1]],
  ['rgba4', [16, 16, 16, 16]],
] as const)('%s stores every level as the nearest that it has', (format, counts) => {
  const { rgba } = decodeLevel(encodeTexture('ramp', format, [ramp]), 0);
  counts.forEach((count, channel) => {
    const stored = [...rgba.filter((_, at) => at % 4 === channel)];
    const levels = [...new Set(stored)];
    expect(levels).toHaveLength(count);
    expect(stored.map((value, level) => Math.abs(value - level))).toEqual(
      stored.map((_, level) => Math.min(...levels.map((each) => Math.abs(each - level)))),
    );
  });
});
