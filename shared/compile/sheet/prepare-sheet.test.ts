import { describe, expect, it } from 'vitest';
import { decodeT3x } from '../../formats/t3x/decode.ts';
import { MIP_FILTERS } from '../texture/filters.ts';
import { noise, painted, pixelAt, sheetOf, t3xOf } from './testing/sheets.ts';

const RED = [255, 0, 0, 255];
const HIDDEN_GREEN = [0, 255, 0, 0];
const flat = (color: number[], width = 5, height = 5) => painted(width, height, () => color);
const stripes = painted(16, 16, (x) => (x % 2 ? RED : HIDDEN_GREEN));

describe('a single picture', () => {
  it('is padded, inside its border if it has one', () => {
    expect(sheetOf([noise(20, 9, 1)]).subTextures).toEqual([
      { width: 20, height: 9, left: 0, top: 1, right: 640 / 1024, bottom: 448 / 1024 },
    ]);
    expect(sheetOf([noise(32, 16, 1)], { border: 'edge' }).subTextures).toEqual([
      { width: 32, height: 16, left: 1 / 64, top: 31 / 32, right: 33 / 64, bottom: 15 / 32 },
    ]);
  });

  it('is refused when too large, unless it may be resized', () => {
    const wide = flat(RED, 1100, 10);
    expect(() => sheetOf([wide])).toThrow(/1100×10.*at most 1024.*Shrink it to 1024×9/);
    expect(sheetOf([wide], { fit: 'resize' })).toMatchObject({
      subTextures: [{ width: 1024, height: 16, right: 1, bottom: 0 }],
      notes: ['it was resized from 1100×10 to 1024×16'],
    });
    expect(sheetOf([wide], { largestSide: 512 }).subTextures).toMatchObject([
      { width: 512, height: 5 },
    ]);
  });

  it('loses a margin of one colour, or of clear pixels of any', () => {
    const inside = (x: number, y: number) => x >= 2 && x < 5 && y >= 1 && y < 7;
    for (const margin of [() => [0, 0, 255, 255], (x: number) => [x, 0, 0, 0]]) {
      const picture = painted(9, 9, (x, y) => (inside(x, y) ? RED : margin(x)));
      expect(decodeT3x(t3xOf([picture], { trim: true }))).toEqual(flat(RED, 3, 6));
    }
    expect(decodeT3x(t3xOf([flat(RED)], { trim: true }))).toEqual(flat(RED));
  });

  it('has colour bled under clear texels only where the format hides them', () => {
    expect(pixelAt(sheetOf([stripes]).faces[0]![0]!, 0, 0)).toEqual([255, 0, 0, 0]);
    expect(sheetOf([stripes], { format: 'etc1' }).faces[0]![0]).toEqual(stripes);
    expect(sheetOf([stripes], { normalMap: true }).faces[0]![0]).toEqual(stripes);
  });
});

describe('mip levels', () => {
  it.each(MIP_FILTERS.filter((filter) => filter !== 'point'))(
    'weigh by alpha with %s',
    (filter) => {
      const [red, green, , alpha] = pixelAt(
        sheetOf([stripes], { mipmaps: true, filter }).faces[0]![1]!,
        4,
        4,
      );
      expect([red, green]).toEqual([255, 0]);
      expect(Math.abs(alpha! - 127.5)).toBeLessThan(1);
    },
  );

  it.each([
    ['point', [50, 50, 210, 210]],
    ['box', [50, 50, 210, 210]],
    ['triangle', [50, 70, 190, 210]],
    ['catrom', [48, 61, 199, 212]],
  ] as const)('spread a step as %s does', (filter, expected) => {
    const step = painted(16, 16, (x) => [x < 8 ? 50 : 210, 0, 0, 255]);
    const level = sheetOf([step], { mipmaps: true, filter }).faces[0]![1]!;
    expect([2, 3, 4, 5].map((x) => pixelAt(level, x, 0)[0])).toEqual(expected);
  });

  it.each([false, true])('take nothing from padding (normals: %s)', (normalMap) => {
    const t3x = t3xOf([flat(RED, 13, 13)], { format: 'rgb8', mipmaps: true, normalMap });
    expect(decodeT3x(t3x, { level: 1 })).toEqual(flat(RED, 7, 7));
  });
});

it.each([
  ['rgb565', { format: 'auto' }, RED],
  ['rgba4', { format: 'auto', border: 'transparent' }, RED],
  ['rgba4', { format: 'auto' }, [255, 0, 0, 254]],
  ['la8', { format: 'auto' }, [9, 9, 9, 255]],
  ['hilo8', { format: 'auto' }, [128, 128, 255, 255]],
  ['hilo8', { format: 'auto', normalMap: true }, RED],
  ['rgb565', { format: 'auto', normalMap: false }, [128, 128, 255, 255]],
  ['etc1', { format: 'auto-etc1' }, RED],
  ['etc1a4', { format: 'auto-etc1' }, HIDDEN_GREEN],
  ['l8', { format: 'auto-l8' }, RED],
  ['la4', { format: 'auto-l4', border: 'transparent' }, RED],
  ['etc1', { format: 'smallest' }, RED],
  ['rgb8', { format: 'smallest', floor: 99 }, [1, 100, 201, 255]],
] as const)('chooses %s for %j, whatever the empty space', (format, options, color) => {
  expect(sheetOf([flat([...color])], options).format).toBe(format);
  expect(
    sheetOf([flat([...color]), flat([...color], 19)], { ...options, mode: 'atlas' }).format,
  ).toBe(format);
});

describe('a cube', () => {
  /** Each pixel holds its cell and its place in it. */
  const cross = (side: number) =>
    painted(4 * side, 3 * side, (x, y) => [
      Math.floor(x / side) * 10 + Math.floor(y / side),
      x % side,
      y % side,
      255,
    ]);
  const corners = (mode: 'cubemap' | 'skybox') =>
    sheetOf([cross(8)], { mode }).faces.map(([face]) => pixelAt(face!, 0, 0).slice(0, 3).join());

  it('stores each cell the way that the device samples it', () => {
    expect(corners('cubemap')).toEqual(['21,0,7', '1,0,7', '10,0,7', '12,0,7', '11,0,7', '31,0,7']);
    expect(corners('skybox')).toEqual(['21,7,7', '1,7,7', '10,0,0', '12,0,0', '31,7,7', '11,7,7']);
  });

  it.each(['cubemap', 'skybox'] as const)('decodes a face of a %s as it was drawn', (mode) => {
    const face = decodeT3x(t3xOf([cross(8)], { mode }), { face: '+x', cross: mode });
    expect(face).toEqual(painted(8, 8, (x, y) => [21, x, y, 255]));
  });

  it('needs a cross of faces that the device can hold', () => {
    const mode = 'cubemap';
    expect(() => sheetOf([noise(32, 16, 1)], { mode })).toThrow(/cross of 4 by 3/);
    expect(() => sheetOf([cross(12)], { mode })).toThrow(/faces are 12×12.*Make them 16×16/);
    expect(sheetOf([cross(12)], { mode, fit: 'resize' }).notes).toEqual([
      'its faces were resized from 12×12 to 16×16',
    ]);
  });
});
