import { expect, it } from 'vitest';
import { big, decoded, psd } from '../testing/picture-files.ts';

type Parts = Parameters<typeof psd>[0];

/** Opaque (1, 2, 3), then (255, 100, 0) at a fifth of its strength over white. */
const planes = [
  [1, 255],
  [2, 224],
  [3, 204],
  [255, 51],
];
const deep = planes.map((plane) => big(2, ...plane.map((value) => value * 257)));
const CLEAR = [1, 2, 3, 255, 255, 100, 0, 51];
const FLAT = [1, 2, 3, 255, 255, 224, 204, 255];
const NO_COMPOSITE = { 1057: [0, 0, 0, 1, 0] };

it.each<[string, Parts, number[]]>([
  ['transparency', { layers: -1, planes }, CLEAR],
  ['transparency, as a PSB', { isLarge: true, layers: -1, planes }, CLEAR],
  ['16-bit layers', { depth: 16, blocks: { Patt: [1], Lr16: big(2, -2) }, planes: deep }, CLEAR],
  ['a transparency block', { depth: 16, layers: 1, blocks: { Mt16: [] }, planes: deep }, CLEAR],
  [
    'no layers, and a channel of id 0',
    { resources: { 1006: [0], 1053: big(4, 0) }, planes },
    CLEAR,
  ],
  [
    'no matte',
    {
      layers: -1,
      planes: [
        [1, 255],
        [2, 100],
        [3, 0],
        [255, 51],
      ],
    },
    CLEAR,
  ],
  ['no layers to need a composite', { resources: NO_COMPOSITE, planes: planes.slice(0, 3) }, FLAT],
  [
    '16-bit grey',
    { mode: 1, depth: 16, planes: [big(2, 129, 0xff00)] },
    [1, 1, 1, 255, 254, 254, 254, 255],
  ],
  ['a bitmap', { mode: 0, depth: 1, planes: [[0x80]] }, [0, 0, 0, 255, 255, 255, 255, 255]],
  [
    'indexed colour and a clear index',
    {
      mode: 2,
      table: Array.from({ length: 768 }, (_, at) => at + (at >> 8)),
      resources: { 1047: [0, 4] },
      planes: [[1, 4]],
    },
    [1, 2, 3, 255, 4, 5, 6, 0],
  ],
])('reads a PSD with %s', async (_, parts, pixels) => {
  expect(await decoded(psd(parts))).toMatchObject({ pixels, warnings: [] });
});

it.each<[string, Parts]>([
  ['over a background layer', { layers: 2 }],
  ['with an id', { resources: { 1053: big(4, 3) } }],
  ['with only a name', { resources: { 1006: [1, 65] } }],
])('does not take a saved selection %s for transparency', async (_, parts) => {
  expect(await decoded(psd({ ...parts, planes }))).toMatchObject({
    pixels: FLAT,
    warnings: [expect.stringContaining('spare alpha')],
  });
});

it('converts CMYK, and says how', async () => {
  const inks = [
    [0, 255],
    [255, 255],
    [255, 0],
    [255, 51],
  ];
  expect(await decoded(psd({ mode: 4, planes: inks }))).toMatchObject({
    pixels: [0, 255, 255, 255, 51, 51, 0, 255],
    warnings: [expect.stringContaining('without a colour profile')],
  });
});

it.each([false, true])('unpacks runs, literals and fillers (PSB: %s)', async (isLarge) => {
  const file = psd({
    isLarge,
    mode: 1,
    width: 5,
    isPacked: true,
    planes: [[254, 7, 128, 1, 8, 9]],
  });
  expect((await decoded(file)).reds).toEqual([7, 7, 7, 8, 9]);
});

it.each<[Parts, string]>([
  [{ layers: 1, resources: NO_COMPOSITE, planes }, 'save it with Maximize Compatibility on'],
  [{ mode: 9, planes }, 'it is a PSD in Lab colour at 8 bits a channel'],
  [{ depth: 32, planes }, 'RGB colour at 32 bits a channel, so save it as 8- or 16-bit RGB'],
  [{ mode: 1, width: 5, isPacked: true, planes: [[254, 7]] }, 'its PSD data is damaged'],
])('says what is wrong (%#)', async (parts, message) => {
  await expect(decoded(psd(parts))).rejects.toThrow(message);
});
