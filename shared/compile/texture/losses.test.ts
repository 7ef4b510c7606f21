import { expect, it } from 'vitest';
import { lossesIn, needsOf } from './losses.ts';

const [GREY, RED] = [
  [90, 90, 90, 255],
  [200, 0, 0, 255],
];

it.each([
  ['l4', 'color', GREY, []],
  ['a8', 'color', GREY, ['colour']],
  ['etc1', 'color', RED, []],
  ['l8', 'color', [200, 0, 0, 128], ['colour', 'alpha']],
  ['la8', 'color', [200, 0, 0, 0], []],
  ['rgba5551', 'color', [200, 0, 0, 0], []],
  ['rgba5551', 'color', [200, 0, 0, 128], ['soft alpha']],
  ['rgb565', 'solid', [200, 0, 0, 128], []],
  ['hilo8', 'color', RED, ['blue']],
  ['hilo8', 'normal', RED, []],
  ['la8', 'normal', GREY, ['colour']],
] as const)('%s, for a %s texture with %j, loses %j', (format, role, pixel, losses) => {
  const picture = { width: 2, height: 1, rgba: Uint8Array.from([...GREY, ...pixel]) };
  expect(lossesIn(format, needsOf(picture, role))).toEqual(losses);
});
