import { describe, expect, it } from 'vitest';
import { decodeTexture, type Picture } from '../../formats/texture/texture.ts';
import { buildTexture } from './build-texture.ts';

function stripes(width: number, height: number, colorAt: (x: number) => number[]): Picture {
  const row = Array.from({ length: width }, (_, x) => colorAt(x)).flat();
  return {
    width,
    height,
    rgba: new Uint8Array(width * height * 4).map((_, at) => row[at % row.length]!),
  };
}

const grey = (level: number) => [level, level, level, 255];
const levelsOf = (picture: Picture) =>
  decodeTexture(buildTexture('test', picture, { format: 'rgba8' }));
const topRow = ({ width, rgba }: Picture, channel: number) =>
  Array.from({ length: width }, (_, x) => rgba[x * 4 + channel]!);

describe('buildTexture', () => {
  it.each([
    [1, 1, { width: 8, height: 8, levels: 1 }],
    [10, 64, { width: 16, height: 64, levels: 2 }],
    [1000, 100, { width: 1024, height: 128, levels: 5 }],
    [4096, 70, { width: 1024, height: 64, levels: 4 }],
  ])('fits %i×%i to the device', (width, height, expected) => {
    expect(buildTexture('test', stripes(width, height, grey))).toMatchObject({
      ...expected,
    });
  });

  it('keeps the texels of a picture that fits, and averages them for the next level', () => {
    const picture = stripes(16, 16, (x) => grey(x * 10));
    const [base, half] = levelsOf(picture);
    expect(base).toEqual(picture);
    expect(topRow(half!, 0)).toEqual([5, 25, 45, 65, 85, 105, 125, 145]);
  });

  it('keeps the colours of a small palette apart', () => {
    const [base] = levelsOf(stripes(2, 1, (x) => grey(x * 200)));
    expect(topRow(base!, 0)).toEqual([0, 0, 0, 0, 200, 200, 200, 200]);
  });

  it('keeps a ramp in place when it resizes by an odd ratio', () => {
    const [base] = levelsOf(stripes(150, 8, grey));
    topRow(base!, 0).forEach((level, x) => {
      expect(Math.abs(level - (((x + 0.5) * 150) / 128 - 0.5))).toBeLessThan(0.75);
    });
  });

  it('turns detail that is too fine into an even tone', () => {
    const [base] = levelsOf(stripes(3000, 8, (x) => grey(x % 2 ? 200 : 0)));
    for (const level of topRow(base!, 0).slice(1, -1))
      expect(Math.abs(level - 100)).toBeLessThan(12);
  });

  it('weights colour by alpha in smaller levels', () => {
    const [, half] = levelsOf(stripes(16, 16, (x) => (x % 2 ? [200, 0, 0, 150] : [0, 200, 0, 50])));
    expect([...half!.rgba.subarray(0, 4)]).toEqual([150, 50, 0, 100]);
  });

  it('bleeds the nearest colour that shows under clear texels', () => {
    const shown: Record<number, number[]> = { 0: grey(10), 7: grey(90) };
    const [base] = levelsOf(stripes(8, 8, (x) => shown[x] ?? [255, 0, 255, 0]));
    expect(topRow(base!, 0)).toEqual([10, 10, 10, 10, 90, 90, 90, 90]);
    expect(topRow(base!, 3)).toEqual([255, 0, 0, 0, 0, 0, 0, 255]);
  });
});

it('pads a sprite by repeating its edge', () => {
  const sprite = stripes(20, 9, (x) => [x * 10, 0, 0, 255]);
  const [base] = decodeTexture(buildTexture('test', sprite, { fit: 'pad', format: 'rgba8' }));
  expect(base).toMatchObject({ width: 32, height: 16 });
  expect(topRow(base!, 0).slice(18, 22)).toEqual([180, 190, 190, 190]);
  expect(topRow(base!, 3).slice(18, 22)).toEqual([255, 255, 255, 255]);
});

describe('the format', () => {
  const formatOf = (colorAt, options = {}) =>
    buildTexture('test', stripes(64, 8, colorAt), options).format;

  it.each([
    ['la8', (x) => grey(x)],
    ['la8', (x) => (x < 9 ? [255, 0, 0, 0] : [x, x, x, 99])],
    ['rgb565', (x) => [x, x, x + 1, 255]],
    ['rgba4', (x) => [x, 0, 0, x === 5 ? 254 : 255]],
  ])('is %s by default', (format, colorAt) => {
    expect(formatOf(colorAt)).toBe(format);
  });

  it('is hilo8 for a normal map, even a grey one', () => {
    expect(formatOf(grey, { role: 'normal' })).toBe('hilo8');
  });

  it.each([
    ['l4', (x) => grey((x % 16) * 17)],
    ['a4', (x) => [0, 0, 0, (x % 16) * 17]],
    ['l8', (x) => grey((x * 97) % 256)],
    ['rgba5551', (x) => [x % 2 ? 255 : 0, x % 3 ? 0 : 255, 8, x % 5 ? 255 : 0]],
    ['rgb8', (x) => [(x * 97) % 256, x * 3, 201 - x, 255]],
    ['rgba8', (x) => [(x * 97) % 256, x * 3, 201 - x, 100 + x]],
  ])('is %s where that is the smallest to reach 60 dB', (format, colorAt) => {
    expect(formatOf(colorAt, { format: 'smallest', floor: 60 })).toBe(format);
  });
});
