import { describe, expect, it } from 'vitest';
import { seededBytes } from '../testing/seeded-bytes.ts';
import { encodeTexels } from '../texture/encode.ts';
import { convertDump } from './dump.ts';
import { guessDump } from './guess.ts';
import { getPixel, lengthOf, setPixel } from './testing/reference.ts';

describe('converting a dump', () => {
  const shape = { width: 16, height: 32, format: 'rgba8', layout: 'block8' } as const;
  const texels = seededBytes(lengthOf(shape, 2) + 5, 3);
  const convert = (settings) => convertDump(texels, { ...shape, ...settings });

  it('turns the picture so that the first pixel is at the bottom left, and leaves the buffer', () => {
    const { picture, linear } = convert({ layout: 'linear', upright: true, opaque: true });
    expect(linear).toEqual(texels.subarray(0, 2048));
    const expected = Array.from({ length: 512 }, (_, pixel) => {
      const at = ((pixel % 32) * 16 + 15 - (pixel >> 5)) * 4;
      return [texels[at + 3], texels[at + 2], texels[at + 1], 255];
    });
    expect(picture).toEqual({ width: 32, height: 16, rgba: Uint8Array.from(expected.flat()) });
  });

  it('finds the mip levels from the length', () => {
    const { picture, spareBytes } = convert({ sourceLevel: -1 });
    expect({ ...picture, spareBytes }).toMatchObject({ width: 8, height: 16, spareBytes: 5 });
    expect([...picture.rgba.subarray(-4)]).toEqual(getPixel({ ...shape, texels }, 1, 7, 15));
    expect(() => convert({ sourceLevel: 2 })).toThrow('the source holds levels 0 to 1');
  });

  it('sizes the destination to the rows, unless it is given a size', () => {
    expect(convert({ rowCount: 16, shrink: '2x2' }).size).toEqual({ width: 8, height: 8 });
    expect(convert({ rowCount: 8, destinationRow: 3 }).size).toEqual({ width: 16, height: 11 });
    expect(convert({ destinationRow: 3 }).size).toEqual({ width: 16, height: 32 });
    expect(convert({ outputSize: { width: 5, height: 3 } }).linear).toHaveLength(60);
    const { linear } = convert({ outputLevels: 2, destinationLevel: -1 });
    expect(linear).toEqual(Uint8Array.of(...new Uint8Array(8192), ...convert({}).linear));
  });

  it('takes a linear dump of any size, even in 24 bits', () => {
    const { linear } = convert({ layout: 'linear', format: 'rgb8', width: 5, height: 3 });
    expect(linear).toEqual(texels.subarray(0, 45));
  });

  it.each([
    [{ height: 48 }, '16×48 in rgba8 needs 3072 bytes, but the file has 2565'],
    [{ outputLevels: 9, destinationLevel: 8 }, 'over 4096 pixels a side'],
    [{ destinationLevel: 12 }, 'there is no mip level 12'],
    [{ layout: 'linear', rowCount: 1, shrink: '2x2' }, 'shrinking would leave no pixels'],
  ])('refuses %j', (settings, message) => {
    expect(() => convert(settings)).toThrow(message);
  });
});

describe('guessing', () => {
  const colourAt = (x, y) =>
    [x / 23 + y / 41, y / 17 - x / 53, Math.hypot(x - 90, y - 60) / 19]
      .map((phase) => Math.round(128 + 120 * Math.sin(phase)))
      .concat(255);

  function dumpOf(shape) {
    const { width, height, format, layout } = shape;
    const rgba = new Uint8Array(width * height * 4);
    for (let at = 0; at < width * height; at++)
      rgba.set(colourAt(at % width, Math.floor(at / width)), at * 4);
    const tiled = encodeTexels({ width, height, rgba }, format);
    if (layout === 'block8') return tiled;
    if (layout === 'linear') return convertDump(tiled, { ...shape, layout: 'block8' }).linear;
    const surface = { ...shape, texels: tiled };
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++) setPixel(surface, 0, x, y, colourAt(x, y));
    return tiled;
  }

  it.each([
    [240, 400, 'rgba8', 'block8', 'top screen'],
    [480, 400, 'rgb565', 'block8', 'top screen, 2×1'],
    [240, 320, 'rgb8', 'linear', 'bottom screen'],
    [240, 320, 'rgba5551', 'block8', 'bottom screen'],
    [400, 240, 'rgba4', 'linear', undefined],
    [128, 64, 'rgb565', 'block32', undefined],
  ])('finds %i×%i %s %s', (width, height, format, layout, screen) => {
    const shape = { width, height, format, layout };
    expect(guessDump(dumpOf(shape))[0]).toEqual({ ...shape, screen });
  });

  it('finds a texture with mip levels', () => {
    const shape = { width: 64, height: 32, format: 'rgb8', layout: 'block8' };
    const bytes = new Uint8Array(lengthOf(shape, 3));
    bytes.set(dumpOf(shape));
    expect(guessDump(bytes)[0]).toEqual(shape);
  });

  it('puts a screen first when the pixels say nothing, or bytes are left over', () => {
    const top = { width: 240, height: 400, format: 'rgba8', layout: 'block8' };
    expect(guessDump(new Uint8Array(384_000))[0]).toMatchObject(top);
    expect(guessDump(seededBytes(384_000, 1))[0].screen).toBeDefined();
    const longer = new Uint8Array(384_007);
    longer.set(dumpOf(top));
    expect(guessDump(longer)[0]).toMatchObject(top);
  });

  it('keeps to what is known, and offers nothing for a few bytes', () => {
    const known = { width: 10, height: 3, format: 'rgba4' } as const;
    expect(guessDump(new Uint8Array(60), known)).toEqual([{ ...known, layout: 'linear' }]);
    expect(guessDump(new Uint8Array(60))).toEqual([]);
    expect(guessDump(new Uint8Array(0))).toEqual([]);
  });
});
