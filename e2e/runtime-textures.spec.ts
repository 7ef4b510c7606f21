import { paint } from '../electron/workers/import/testing/pictures.ts';
import { buildTexture } from '../shared/compile/texture/build-texture.ts';
import { encodeTexture } from '../shared/formats/texture/encode.ts';
import { TEXTURE_FORMATS } from '../shared/formats/texture/texel-formats.ts';
import { expectColor, test } from './runtime/fixtures.ts';

const BACKGROUND = [40, 200, 90] as const;

/** The bytes of each texel or block, and the colour that the device makes of them. */
const SAMPLES = {
  rgba8: [
    [128, 30, 20, 210],
    [210, 20, 30, 128],
  ],
  rgb8: [
    [30, 20, 210],
    [210, 20, 30, 255],
  ],
  rgba5551: [
    [0x11, 0xc1],
    [198, 33, 66, 255],
  ],
  rgb565: [
    [0x08, 0xc1],
    [198, 32, 66, 255],
  ],
  rgba4: [
    [0x38, 0xc1],
    [204, 17, 51, 136],
  ],
  la8: [
    [100, 220],
    [220, 220, 220, 100],
  ],
  hilo8: [
    [70, 180],
    [180, 70, 0, 255],
  ],
  l8: [[150], [150, 150, 150, 255]],
  a8: [[150], [0, 0, 0, 150]],
  la4: [[0xc5], [204, 204, 204, 85]],
  l4: [[0x77], [119, 119, 119, 255]],
  a4: [[0x77], [0, 0, 0, 119]],
  etc1: [
    [0, 0, 0, 0, 0x24, 0x33, 0x11, 0xcc],
    [209, 22, 56, 255],
  ],
  etc1a4: [
    [...Array(8).fill(0x66), 0, 0, 0, 0, 0x24, 0x33, 0x11, 0xcc],
    [209, 22, 56, 102],
  ],
};

const surface = (texture, scale = 1) => ({
  material: { lit: false, blend: 'alpha', textures: [{ texture, scale: [scale, scale] }] },
});

test('every format draws as the device decodes it, with or without mipmaps', async ({
  picture,
}) => {
  for (const format of TEXTURE_FORMATS) {
    const [bytes, [red, green, blue, alpha]] = SAMPLES[format];
    const blank = encodeTexture(format, format, [paint(16, 16, () => [0, 0, 0, 0])]);
    const texture = { ...blank, texels: blank.texels.map((_, at) => bytes[at % bytes.length]) };
    const pixels = await picture([surface(texture, 16)], { background: BACKGROUND });
    const over = (level, channel) => (level * alpha + BACKGROUND[channel] * (255 - alpha)) / 255;
    await test.step(format, () => expectColor(pixels, [0.2, 0.4], [red, green, blue].map(over)));
  }

  await test.step('a shrunk texture is averaged only if it has mipmaps', async () => {
    const lines = paint(256, 256, (x) => (x % 4 === 1 ? [255, 255, 255, 255] : [0, 0, 0, 255]));
    for (const [mipmaps, level] of [
      [true, 64],
      [false, 0],
    ] as const) {
      const pixels = await picture([surface(buildTexture('Lines', lines, { mipmaps }))]);
      expectColor(pixels, [0, 0], [level, level, level]);
    }
  });
});

test('a padded sprite draws exactly its own pixels', async ({ picture }) => {
  const colors = [
    [200, 0, 0],
    [0, 150, 0],
    [0, 0, 100],
    [50, 60, 70],
    [255, 255, 255],
    [250, 0, 250],
  ];
  const colorAt = (x, y) => [...colors[Math.floor(y / 19) * 3 + Math.floor(x / 23)], 255];
  const texture = buildTexture('Sheet', paint(69, 38, colorAt), { format: 'rgba8', fit: 'pad' });
  const draw = (half, values = {}, frame = 0) => {
    const size = [2 * half + 0.01, 2 * half + 0.01] as const;
    return picture([{ emitters: [{ texture, size, ...values }] }], {
      background: BACKGROUND,
      frame,
    });
  };

  for (const half of [0.96, 0.16]) {
    const corners = [
      [-half, half],
      [half, half],
      [-half, -half],
      [half, -half],
    ] as [number, number][];
    const whole = await draw(half);
    [0, 2, 3, 5].forEach((cell, at) => expectColor(whole, corners[at], colors[cell]));
    for (const cell of [0, 2, 4, 5]) {
      const pixels = await draw(half, { columns: 3, rows: 2 }, cell * 10 + 5);
      for (const corner of corners) expectColor(pixels, corner, colors[cell]);
    }
  }

  await test.step('texel for pixel', async () => {
    const grid = (x, y) => [x * 5, y * 5, ((x + y) % 2) * 255, 255];
    const fine = buildTexture('Grid', paint(49, 49, grid), { format: 'rgba8', fit: 'pad' });
    const pixels = await draw(0, { texture: fine, size: [1.96, 1.96] });
    for (const [x, y] of [
      [0, 0],
      [48, 0],
      [23, 30],
      [47, 48],
      [48, 48],
    ]) {
      expectColor(pixels, [(x - 24) / 25, (24 - y) / 25], grid(x, y).slice(0, 3));
    }
  });
});
