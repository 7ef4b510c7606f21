import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { bytesOf } from '../bytes.ts';
import { readVector } from '../testing/corpus.ts';
import { encodeTexture } from './encode.ts';
import { psnrOf } from './psnr.ts';
import { decodeTexture, type Picture } from './texture.ts';

/** After the .t3x header, one sub-texture and the header of an uncompressed stream. */
const TEXELS_START = 21;
const texelsOf = (name: string) => readVector(`textures/asym.${name}.t3x`).subarray(TEXELS_START);

const { width, height, data } = PNG.sync.read(Buffer.from(readVector('textures/asym.png')));
const source: Picture = { width, height, rgba: bytesOf(data) };
const shape = { name: 'asym', width, height };

it.each(['rgba8', 'rgb8'] as const)('encodes %s as tex3ds does', (format) => {
  expect(encodeTexture('asym', format, [source]).texels).toEqual(texelsOf(format));
});

it.each(['rgba8', 'rgb8'] as const)("decodes tex3ds's %s to the source picture", (format) => {
  const [decoded] = decodeTexture({ ...shape, format, levels: 1, texels: texelsOf(format) });
  const rgba = source.rgba.map((value, at) => (format === 'rgb8' && at % 4 === 3 ? 255 : value));
  expect(decoded).toEqual({ width, height, rgba });
});

it("finds the box-filtered second level in tex3ds's mip chain, and stores it the same way", () => {
  const texels = texelsOf('mipmap');
  const levels = decodeTexture({ ...shape, format: 'rgba8', levels: 2, texels });
  expect(levels[0]).toEqual(source);
  expect(levels[1]).toMatchObject({ width: 16, height: 8 });

  for (let pixel = 0; pixel < 16 * 8; pixel++) {
    const corner = (pixel >> 4) * 2 * width + (pixel & 15) * 2;
    const block = [0, 1, width, width + 1].map((step) => (corner + step) * 4);
    const alpha = block.reduce((sum, at) => sum + source.rgba[at + 3]!, 0);
    const red = block.reduce((sum, at) => sum + source.rgba[at]! * source.rgba[at + 3]!, 0);
    expect(Math.abs(levels[1]!.rgba[pixel * 4 + 3]! - alpha / 4)).toBeLessThanOrEqual(1);
    expect(Math.abs(levels[1]!.rgba[pixel * 4]! - red / (alpha || 1))).toBeLessThanOrEqual(1);
  }
  expect(encodeTexture('asym', 'rgba8', levels).texels).toEqual(texels);
});

const PACKED = [
  ['rgba5551', [5, 5, 5, 1]],
  ['rgb565', [5, 6, 5, 0]],
  ['rgba4', [4, 4, 4, 4]],
] as const;

it.each(PACKED)("reads and rewrites tex3ds's %s, and comes nearer the source", (format, bits) => {
  const texels = texelsOf(format);
  const [theirs] = decodeTexture({ ...shape, format, levels: 1, texels });
  // tex3ds keeps each channel's top bits, and the device repeats them.
  const repeated = source.rgba.map((level, at) => {
    const top =
      level
        .toString(2)
        .padStart(8, '0')
        .slice(0, bits[at % 4]) || '1';
    return parseInt(top.repeat(8).slice(0, 8), 2);
  });
  expect(theirs!.rgba).toEqual(repeated);
  expect(encodeTexture('asym', format, [theirs!]).texels).toEqual(texels);

  const [ours] = decodeTexture(encodeTexture('asym', format, [source]));
  const gains = Array.from(
    source.rgba,
    (level, at) => Math.abs(repeated[at]! - level) - Math.abs(ours!.rgba[at]! - level),
  );
  expect(Math.min(...gains)).toBe(0);
  expect(Math.max(...gains)).toBeGreaterThan(0);
});

const decoded = (format) =>
  decodeTexture({ ...shape, format, levels: 1, texels: texelsOf(format) })[0]!;

it.each(['hilo8', 'a8'] as const)('encodes %s as tex3ds does', (format) => {
  expect(encodeTexture('asym', format, [source]).texels).toEqual(texelsOf(format));
});

it.each([
  ['la8', 1],
  ['l8', 1],
  ['hilo8', 0],
  ['a8', 0],
  ['la4', 17],
  ['l4', 17],
  ['a4', 17],
] as const)("rewrites tex3ds's %s, and differs from it only by rounding", (format, step) => {
  const theirs = decoded(format);
  expect(encodeTexture('asym', format, [theirs]).texels).toEqual(texelsOf(format));
  const [ours] = decodeTexture(encodeTexture('asym', format, [source]));
  const gaps = ours!.rgba.map((level, at) => Math.abs(level - theirs.rgba[at]!));
  expect(Math.max(...gaps)).toBeLessThanOrEqual(step);
});

it("decodes tex3ds's ETC1 to the picture, the right way up", () => {
  const [plain, withAlpha] = [decoded('etc1'), decoded('etc1a4')];
  expect([...plain.rgba.subarray(0, 16)]).toEqual(Array(4).fill([43, 9, 213, 255]).flat());
  expect(psnrOf(source, plain, 'solid')).toBeGreaterThan(18);
  const alphasOf = ({ rgba }: Picture) => rgba.filter((_, at) => at % 4 === 3);
  expect(alphasOf(withAlpha)).toEqual(alphasOf(source).map((alpha) => (alpha >> 4) * 17));
  expect(psnrOf(source, withAlpha, 'solid')).toBeGreaterThan(18);
});
