import { expect, it } from 'vitest';
import { FormatError } from '../errors.ts';
import { seededBytes } from '../testing/seeded-bytes.ts';
import { encodeTexture } from './encode.ts';
import { decodeLevel, decodeTexture, type Picture } from './texture.ts';

const picture = (width: number, height: number): Picture => ({
  width,
  height,
  rgba: seededBytes(width * height * 4, width),
});

it.each([
  [1, 0, 1],
  [0, 1, 2],
  [2, 0, 4],
  [7, 1, 23],
  [7, 7, 63],
  [8, 0, 64],
  [0, 8, 256],
  [31, 15, 511],
])('stores pixel (%i, %i) of 32×16 as texel %i, with its channels reversed', (x, y, texel) => {
  const source = picture(32, 16);
  source.rgba.set([1, 2, 3, 4], (y * 32 + x) * 4);
  const rgba8 = encodeTexture('t', 'rgba8', [source]).texels;
  const rgb8 = encodeTexture('t', 'rgb8', [source]).texels;
  expect([...rgba8.subarray(texel * 4, texel * 4 + 4)]).toEqual([4, 3, 2, 1]);
  expect([...rgb8.subarray(texel * 3, texel * 3 + 3)]).toEqual([3, 2, 1]);
});

it('decodes each level of a mip chain', () => {
  const levels = [picture(32, 64), picture(16, 32), picture(8, 16)];
  expect(decodeTexture(encodeTexture('t', 'rgba8', levels))).toEqual(levels);

  const opaque = levels[2]!.rgba.map((value, at) => (at % 4 === 3 ? 255 : value));
  expect(decodeLevel(encodeTexture('t', 'rgb8', levels), 2).rgba).toEqual(opaque);
});

it.each<[string, Picture[], RegExp]>([
  ['no picture', [], /at least one/],
  ['an odd side', [picture(24, 8)], /power of two/],
  ['a small side', [picture(8, 4)], /from 8 to 1024/],
  ['a large side', [picture(2048, 8)], /from 8 to 1024/],
  ['a level under 8', [picture(16, 8), picture(8, 4)], /2 mip levels/],
  ['a level that does not halve', [picture(16, 16), picture(16, 16)], /level 1 .* 8×8/],
  ['missing pixels', [{ ...picture(8, 8), rgba: new Uint8Array(3) }], /level 0/],
])('refuses to encode %s', (_, levels, message) => {
  expect(() => encodeTexture('t', 'rgba8', levels)).toThrow(message);
});

it('refuses to decode texels of the wrong length, or a level that is not there', () => {
  const texture = encodeTexture('t', 'rgb8', [picture(8, 8)]);
  expect(() => decodeTexture({ ...texture, format: 'rgba8' })).toThrow(FormatError);
  expect(() => decodeLevel(texture, 1)).toThrow(RangeError);
});
