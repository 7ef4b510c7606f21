import { expect } from '@playwright/test';
import type { Rgba } from '../shared/formats/package/scene-data.ts';
import {
  evenStream,
  quad,
  quarters,
  turn,
  type MaterialSketch,
  type NodeSketch,
} from '../shared/runtime/testing/scenes.ts';
import { expectColor, test } from './runtime/fixtures.ts';

const grey = (share: number) => [255 * share, 255 * share, 255 * share];
const cos = (degrees: number) => Math.cos((degrees * Math.PI) / 180);
const WHITE: NodeSketch = { material: {} };
const Y = [0, 1, 0] as const;

test.describe('lights', () => {
  test('emission, ambient and a directional light add up with no gamma step', async ({
    picture,
  }) => {
    const pixels = await picture(
      [
        { material: { emission: [10, 0, 0], ambient: [255, 51, 0], diffuse: [100, 200, 255] } },
        { light: { type: 'ambient', color: [20, 100, 100], intensity: 0.5 } },
        { light: { color: [255, 255, 51], intensity: 1.5 }, rotation: turn(Y, 60) },
        { light: {}, visible: false },
      ],
      { ambient: [30, 50, 70] },
    );
    // Green is 200 × 1.5, which the device's register holds as 255.
    expectColor(pixels, [0.4, 0], [10 + 40 + 75, 20 + 255 / 2, 51 * 0.75]);
  });

  test('a point light falls off with distance and angle', async ({ picture }) => {
    const lamp = (range: number) =>
      picture([WHITE, { position: [0, 0, 0.6], light: { type: 'point', range } }]);
    const pixels = await lamp(2);
    expectColor(pixels, [0, 0], grey(0.7 ** 2));
    expectColor(pixels, [0.8, 0], grey(0.5 ** 2 * 0.6));
    expectColor(await lamp(0), [0.8, 0], grey(0.6));
    expectColor(await lamp(0.5), [0, 0], grey(0));
  });

  test('a spot fades between its angles', async ({ picture }) => {
    const spot = (innerAngle: number) =>
      picture([
        WHITE,
        { position: [0, 0, 0.6], light: { type: 'spot', innerAngle, outerAngle: 50 } },
      ]);
    const pixels = await spot(30);
    const t = (cos(45) - cos(50)) / (cos(30) - cos(50));
    expectColor(pixels, [0, 0.32], grey(0.6 / 0.68));
    expectColor(pixels, [0, 0.6], grey(cos(45) * t * t * (3 - 2 * t)));
    expectColor(pixels, [0, 0.8], grey(0));
    expectColor(await spot(50), [0, 0.6], grey(cos(45)));
  });

  test('only eight lights count', async ({ picture }) => {
    const lights = Array<NodeSketch>(10).fill({ light: { intensity: 20 / 255 } });
    expectColor(await picture([WHITE, ...lights]), [0, 0], grey(160 / 255));
  });

  test('default lights follow the view, and give way to any light', async ({ picture }) => {
    const lit = grey((0.65 * 0.7) / Math.sqrt(1.01) + (0.2 * 0.55) / Math.sqrt(0.9825));
    expectColor(await picture([WHITE]), [0, 0], lit);
    const behind: NodeSketch = { position: [0, 0, -5], camera: {} };
    expectColor(await picture([{ ...WHITE, rotation: turn(Y, 180) }, behind]), [0, 0], lit);
    expectColor(await picture([WHITE, { light: {}, visible: false }]), [0, 0], grey(0));
  });

  test('highlights use the half vector, in both projections', async ({ picture }) => {
    const shiny: NodeSketch = {
      material: { diffuse: [0, 0, 0], specular: [255, 255, 255], shininess: 8 },
    };
    const sun = (degrees: number) => ({ light: {}, rotation: turn(Y, degrees) });
    const flat = await picture([shiny, sun(40)]);
    // The device looks from the eye's own place, even in an orthographic view.
    const aside = (Math.atan(0.8 / 5) * 180) / Math.PI;
    expectColor(flat, [0.8, 0], grey(cos(20 - aside / 2) ** 8));
    expectColor(flat, [-0.8, 0], grey(cos(20 + aside / 2) ** 8));

    // The point that is 0.6 across sees the eye 45° to its left.
    const fovy = (2 * Math.atan(1.02 / 0.6) * 180) / Math.PI;
    const eye: NodeSketch = { position: [0, 0, 0.6], camera: { fovy, near: 0.1 } };
    const deep = await picture([shiny, sun(15), eye]);
    expectColor(deep, [0.6, 0], grey(cos(15) ** 8));
    expectColor(deep, [-0.6, 0], grey(cos(30) ** 8));
    expectColor(await picture([shiny, sun(95)]), [0, 0], grey(0));
  });
});

test.describe('normals', () => {
  const leaning = quad(evenStream('normal', [0.6, 0, 0.8]));
  const sun: NodeSketch = { light: {}, rotation: turn(Y, 30) };
  const facing = (x: number, z: number) => grey((x * 0.5 + z * cos(30)) / Math.hypot(x, z));

  for (const [name, scale, wanted] of [
    ['an uneven scale', [3, 1, 1], facing(0.2, 0.8)],
    ['a mirrored node', [-1, 1, 1], facing(-0.6, 0.8)],
    ['a flattened node', [1, 1, 0], facing(0, 1)],
  ] as const) {
    test(`are right under ${name}`, async ({ picture }) => {
      expectColor(await picture([{ ...WHITE, geometry: leaning, scale }, sun]), [0, 0], wanted);
    });
  }

  test('back faces are culled, or dark unless both sides are lit', async ({ picture }) => {
    const back = (material: MaterialSketch, x = 1) =>
      picture([{ material, rotation: turn(Y, 180), scale: [x, 1, 1] }, sun]);
    expectColor(await back({}), [0, 0], grey(0));
    expectColor(await back({ cull: 'none', emission: [9, 9, 9] }), [0, 0], [9, 9, 9]);
    const leaf = { cull: 'none', lighting: { twoSided: true } } as const;
    expectColor(await back(leaf), [0, 0], facing(0, 1));
    expectColor(await back(leaf, -1), [0, 0], facing(0, 1));
    expectColor(await back({ ...leaf, blend: 'alpha' }), [0, 0], facing(0, 1));
  });
});

test.describe('textures and vertex colours', () => {
  const [A, B, C, D] = [
    [200, 0, 0, 255],
    [0, 150, 0, 255],
    [0, 0, 100, 255],
    [50, 60, 70, 255],
  ] as const satisfies Rgba[];
  const texture = quarters(A, B, C, D);

  for (const [name, binding, corners] of [
    ['is upright', {}, [A, B, C, D]],
    ['is offset', { offset: [0.5, 0] }, [B, A, D, C]],
    ['turns its coordinates counter-clockwise', { rotation: 90 }, [C, A, D, B]],
    [
      'scales, turns, then offsets',
      { scale: [0.5, 1], rotation: 90, offset: [1, 0.5] },
      [A, A, B, B],
    ],
    ['clamps', { offset: [0.5, 0], wrapU: 'clamp' }, [B, B, D, D]],
    ['mirrors', { offset: [0, 1], wrapV: 'mirror' }, [C, D, A, B]],
    ['falls back to the first UV set', { mapping: 'uv2' }, [A, B, C, D]],
    ['reads its own UV set', { mapping: 'uv1' }, [B, B, B, B]],
  ] as const) {
    test(`a texture ${name}`, async ({ picture }) => {
      const geometry = quad(evenStream('uv1', [0.75, 0.75]));
      const material = { lit: false, textures: [{ texture, ...binding }] };
      const pixels = await picture([{ geometry, material }]);
      corners.forEach((color, at) =>
        expectColor(pixels, [at & 1 ? 0.48 : -0.48, at & 2 ? -0.48 : 0.48], color),
      );
    });
  }

  test('smooth filtering averages the stored bytes', async ({ picture }) => {
    const material = { lit: false, textures: [{ texture, filter: 'linear' }] } as const;
    expectColor(await picture([{ material }]), [0, 0.48], [100, 75, 0]);
  });

  test('stages run in order on a clamped primary', async ({ picture }) => {
    const material: MaterialSketch = {
      vertexColors: true,
      specular: [5, 10, 15],
      shininess: 1,
      emission: [100, 100, 0],
      diffuse: [255, 255, 51],
      textures: [{ texture: quarters([200, 100, 250, 255]) }],
    };
    const geometry = quad(evenStream('color', [0.4, 1, 0.8]));
    const pixels = await picture([{ geometry, material }, { light: { intensity: 2 } }]);
    expectColor(pixels, [0, 0], [80 + 10, 100 + 20, 80 + 30]);
  });

  test('missing vertex colours are white', async ({ picture }) => {
    const material: MaterialSketch = {
      lit: false,
      vertexColors: true,
      diffuse: [10, 20, 30],
    };
    expectColor(await picture([{ material }]), [0.8, 0.8], [10, 20, 30]);
  });
});

test.describe('transparency', () => {
  const background = [100, 40, 200] as const;
  const red = { lit: false, diffuse: [200, 0, 0] } as const;

  test('the background has its exact bytes', async ({ picture }) => {
    expect((await picture([], { background: [1, 127, 254] })).slice(0, 4)).toEqual([
      1, 127, 254, 255,
    ]);
  });

  for (const [blend, wanted] of [
    ['opaque', [200, 0, 0]],
    ['alpha', [120, 32, 160]],
    ['additive', [140, 40, 200]],
  ] as const) {
    test(`${blend} blending leaves the canvas opaque`, async ({ picture }) => {
      const textures = [{ texture: quarters([255, 255, 255, 204]) }];
      const material = { ...red, blend, alpha: 0.5, vertexColors: true, textures };
      const geometry = quad(evenStream('color', [1, 1, 1, 0.5]));
      expectColor(await picture([{ geometry, material }], { background }), [0, 0], wanted);
    });
  }

  test('the alpha test drops only what is below the cut-off', async ({ picture }) => {
    const textures = [{ texture: quarters([255, 255, 255, 101], [255, 255, 255, 102]) }];
    const material = { ...red, alphaTest: 'greaterOrEqual', alphaCutoff: 0.4, textures };
    const pixels = await picture([{ material }], { background });
    expectColor(pixels, [-0.48, 0], background);
    expectColor(pixels, [0.48, 0], [200, 0, 0]);
  });

  test('meshes and emitters are drawn from back to front', async ({ picture }) => {
    const pane = (z: number, diffuse: MaterialSketch['diffuse']): NodeSketch => ({
      position: [0, 0, z],
      material: { lit: false, blend: 'alpha', alpha: 0.6, diffuse },
    });
    const texture = quarters([0, 250, 0, 153]);
    const pixels = await picture([
      pane(2, [250, 0, 0]),
      pane(0, [0, 0, 250]),
      { position: [0, 0, 1], emitters: [{ texture }] },
    ]);
    expectColor(pixels, [0, 0], [150, 60, 24]);
  });
});
