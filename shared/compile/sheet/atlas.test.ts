import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeT3x } from '../../formats/t3x/decode.ts';
import { regionOf } from '../../formats/t3x/regions.ts';
import { refusalOf } from '../../formats/testing/expectations.ts';
import { decodeTexture } from '../../formats/texture/texture.ts';
import { planAtlas } from './atlas-layout.ts';
import { BORDERS, DEFAULT_SHEET, type SheetOptions } from './options.ts';
import { sheetArea } from './spacing.ts';
import { noise, painted, pixelAt, sheetOf, t3xOf } from './testing/sheets.ts';

const mode = 'atlas';
const side = fc.integer({ min: 1, max: 30 });
const sizes = fc.array(fc.tuple(side, side), { minLength: 2, maxLength: 7 });
const copies = (count: number, width: number, height = width) =>
  Array.from({ length: count }, () => [width, height]);

function plan(sides: number[][], options: Partial<SheetOptions> = {}, inBlocks = false) {
  const pictures = sides.map(([width, height], index) => ({
    name: `p${index}`,
    picture: { width: width!, height: height!, rgba: new Uint8Array() },
  }));
  const { layout, notes } = planAtlas(pictures, { ...DEFAULT_SHEET, ...options }, inBlocks);
  return { ...layout, notes, sides: [layout.sheet.width, layout.sheet.height] };
}

it('gives every picture back upright, in the order of the inputs', () => {
  let turned = 0;
  const property = fc.property(sizes, fc.constantFrom(...BORDERS), (sides, border) => {
    const pictures = sides.map(([width, height], seed) => noise(width, height, seed));
    const t3x = t3xOf(pictures, { mode, border });
    turned += t3x.subTextures.filter(({ top, bottom }) => top < bottom).length;
    const back = pictures.map((_, subTexture) => decodeT3x(t3x, { subTexture }));
    return back.every(
      ({ width, rgba }, at) =>
        width === pictures[at]!.width && Buffer.compare(rgba, pictures[at]!.rgba) === 0,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
  expect(turned).toBeGreaterThan(5);
});

it.each(
  BORDERS.flatMap((border) =>
    (['rgba8', 'etc1', 'etc1a4'] as const).map((format) => ({ border, format })),
  ),
)(
  'shows nothing of the neighbours at any level of $format, with border $border',
  ({ border, format }) => {
    const depth = fc.constantFrom(1, undefined, 3);
    const filter = fc.constantFrom('box', 'lanczos');
    const property = fc.property(sizes, depth, filter, (sides, levels, filter) => {
      // Only the first picture is the same in both.
      const [one, other] = [0, 100].map((seed) => {
        const pictures = sides.map(([width, height], at) => noise(width, height, at && at + seed));
        const t3x = t3xOf(pictures, { mode, border, format, filter, mipmaps: true, levels });
        expect(t3x.faces[0]!.levels).toBeGreaterThanOrEqual(levels ?? 2);
        const region = regionOf(t3x.subTextures[0]!, t3x.faces[0]!);
        const reach = border === 'none' ? 0 : 0.5;
        return decodeTexture(t3x.faces[0]!).map((picture, level) => {
          const texels = (start: number, length: number) => {
            const first = Math.floor(start / 2 ** level - reach);
            const end = Math.ceil((start + length) / 2 ** level + reach);
            return Array.from({ length: end - first }, (_, at) => first + at);
          };
          const columns = texels(region.x, region.width);
          const rows = texels(region.y, region.height);
          return rows.map((y) => columns.map((x) => pixelAt(picture, x, y)).join(' '));
        });
      });
      expect(one).toEqual(other);
    });
    fc.assert(property, { seed: 2, numRuns: 6 });
  },
);

it('keeps a flat picture its own colour, and opaque, at every level', () => {
  const colors = [
    [255, 0, 0, 255],
    [0, 255, 0, 255],
    [0, 0, 255, 255],
  ];
  const pictures = colors.map((color, at) => painted(13 + at * 4, 21 - at * 6, () => color));
  const t3x = t3xOf(pictures, { mode, mipmaps: true, levels: 4 });
  colors.forEach((color, subTexture) => {
    for (let level = 0; level < 4; level++) {
      const part = decodeT3x(t3x, { subTexture, level });
      expect(part).toEqual(painted(part.width, part.height, () => color));
    }
  });
});

it.each([
  ['edge', 255],
  ['transparent', 0],
] as const)('surrounds a picture with its own colour in an %s border', (border, alpha) => {
  const picture = painted(2, 1, (x) => [x * 200, 9, 9, 255]);
  const sheet = sheetOf([picture], { mode, border }).faces[0]![0]!;
  expect([0, 1, 2, 3].map((x) => pixelAt(sheet, x, 0))).toEqual(
    [0, 0, 200, 200].map((red) => [red, 9, 9, alpha]),
  );
});

describe('the sheet', () => {
  it('is filled to the last pixel when turning allows it', () => {
    const pinwheel = plan([...copies(4, 40, 24), [16, 16]]);
    expect(pinwheel.sides).toEqual([64, 64]);
    expect(pinwheel.cells.filter(({ rotated }) => rotated)).toHaveLength(2);
  });

  it("is as small as tex3ds's where the first tries fail", () => {
    const sides = [...copies(3, 26, 24), ...copies(3, 29, 16), ...copies(4, 30, 5)];
    expect(sheetArea(plan(sides))).toBe(4096);
  });

  it('turns nothing without need', () => {
    expect(plan([[7, 30]])).toMatchObject({ sides: [8, 32], cells: [{ rotated: false }] });
  });

  it('shares transparent borders only when that saves room', () => {
    expect(plan(copies(4, 14), { border: 'transparent' })).toMatchObject({
      sides: [32, 32],
      gap: 0,
    });
    expect(plan(copies(9, 9), { border: 'transparent' })).toMatchObject({
      sides: [32, 32],
      gap: 1,
    });
  });

  it('has the mip levels that cost no room, or grows for those asked for', () => {
    const mipmaps = true;
    expect(plan(copies(4, 32), { mipmaps })).toMatchObject({
      sides: [64, 64],
      levels: 4,
      notes: [],
    });
    const tight = plan(copies(9, 20), { mipmaps });
    expect(tight).toMatchObject({ sides: [64, 64], levels: 3 });
    expect(tight.notes[0]).toMatch(/stops at 3 mip levels/);
    expect(plan(copies(9, 20), { mipmaps, levels: 4 })).toMatchObject({ levels: 4, notes: [] });
    expect(plan(copies(9, 21), { mipmaps })).toMatchObject({ sides: [128, 64] });
  });

  it('gives up mipmaps, and then whole blocks, before it gives up', () => {
    const { sides, levels, notes } = plan(copies(9, 341), { mipmaps: true }, true);
    expect([sides, levels]).toEqual([[1024, 1024], 1]);
    expect(notes.join()).toMatch(/no mipmaps.*share ETC1 blocks/);
  });
});

describe('an atlas that does not fit', () => {
  const why = (...args: Parameters<typeof plan>) => refusalOf(() => plan(...args))?.message;

  it('names a picture that is too long by itself', () => {
    expect(
      why(
        [
          [8, 8],
          [1023, 4],
        ],
        { border: 'edge' },
      ),
    ).toBe('the atlas does not fit 1024×1024. Shrink p1 (1023×4) to at most 1022 a side.');
  });

  it('gives a scale and the pictures to move, either of which is enough', () => {
    expect(
      why([
        [100, 100],
        [600, 600],
        [700, 700],
      ]),
    ).toBe(
      'the atlas does not fit 1024×1024. Its pictures take 82% of that area. ' +
        'Shrink them all to 78% a side, or move the largest to another atlas: p2 (700×700).',
    );
  });

  it('blames the mip levels that were asked for', () => {
    expect(why(copies(9, 20), { mipmaps: true, levels: 4, largestSide: 64 })).toMatch(
      /64×64 with 4 mip levels/,
    );
  });
});
