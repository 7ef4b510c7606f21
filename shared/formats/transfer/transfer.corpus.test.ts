import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { readVector } from '../testing/corpus.ts';
import { encodeTexels } from '../texture/encode.ts';
import { convertDump } from './dump.ts';
import { guessDump } from './guess.ts';
import { TRANSFER_FORMATS } from './request.ts';
import { setPixel, SIZES } from './testing/reference.ts';
import { transferToLinear } from './transfer.ts';

/** After the .t3x header, one sub-texture and the header of an uncompressed stream. */
const texelsOf = (name) => readVector(`textures/asym.${name}.t3x`).subarray(21);
const pngOf = (name) => PNG.sync.read(Buffer.from(readVector(`textures/${name}.png`)));

it.each(TRANSFER_FORMATS)("untiles tex3ds's %s, and narrows its rgba8 to the same", (format) => {
  const { width, height, data } = pngOf('asym');
  const blank = () => new Uint8Array(width * height * SIZES[format]);
  const expected = { format, width, height, layout: 'linear', texels: blank() };
  for (let at = 0; at < width * height; at++)
    setPixel(expected, 0, at % width, Math.floor(at / width), data.subarray(at * 4));

  for (const from of [format, 'rgba8'] as const) {
    const to = { format, width, height, bytes: blank() };
    transferToLinear({ format: from, width, height, texels: texelsOf(from) }, to);
    expect(to.bytes).toEqual(expected.texels);
  }
});

it("shrinks to tex3ds's box-filtered last level, in alpha and in opaque colour", () => {
  const shape = { format: 'rgba8', width: 32, height: 16, layout: 'block8' } as const;
  const rgbaOf = (options) =>
    convertDump(texelsOf('mipmap'), { ...shape, ...options }).picture.rgba;
  const [theirs, ours] = [rgbaOf({ sourceLevel: -1 }), rgbaOf({ shrink: '2x2' })];
  const gaps = [...ours].flatMap((value, at) =>
    at % 4 === 3 || ours[at | 3] === 255 ? [Math.abs(value - theirs[at])] : [],
  );
  expect(gaps.length).toBeGreaterThan(128);
  expect(Math.max(...gaps)).toBeLessThanOrEqual(1);
});

it.each(['photo', 'painted', 'ui', 'normal'])('guesses every dump of %s.png', (name) => {
  const { width, height, data } = pngOf(name);
  for (const format of TRANSFER_FORMATS) {
    const shape = { width, height, format, layout: 'block8' } as const;
    const tiled = encodeTexels({ width, height, rgba: data }, format);
    expect.soft(guessDump(tiled)[0]).toEqual(shape);
    const { linear } = convertDump(tiled, shape);
    expect.soft(guessDump(linear)[0]).toEqual({ ...shape, layout: 'linear' });
  }
});
