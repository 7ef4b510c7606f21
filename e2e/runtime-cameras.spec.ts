import { expect } from '@playwright/test';
import { turn } from '../shared/runtime/testing/scenes.ts';
import type { Sketch } from './runtime/effects.ts';
import { expectColor, packageOf, SIZE, test } from './runtime/fixtures.ts';

const RED = [255, 0, 0] as const;
const GREEN = [0, 255, 0] as const;
const BLUE = [0, 0, 255] as const;
const flat = (diffuse) => ({ lit: false, diffuse });
const grey = (share) => [255 * share, 255 * share, 255 * share];

/** At the origin, facing -Z, and twice as wide as it is far. */
const eye = (camera): Sketch => ({ camera: { target: [0, 0, -1], ...camera } });

/** Draws one scene several times over, each time with more changes to its camera. */
async function draws(bench, sketches: Sketch[], shots, width = SIZE): Promise<number[][]> {
  const json = await bench.evaluate(
    ({ load, renderer, pixels }, { bytes, shots, width, height }) => {
      const scene = load(JSON.parse(bytes));
      renderer.setSize(width, height);
      const pictures = shots.map(({ set = {}, plain = false, ...options }) => {
        scene.camera.set(set);
        scene.draw(renderer, plain ? scene.camera.toThree() : scene.camera, options);
        return pixels();
      });
      return JSON.stringify(pictures);
    },
    {
      bytes: JSON.stringify(packageOf(sketches, { background: [0, 0, 9] })),
      shots,
      width,
      height: SIZE,
    },
  );
  return JSON.parse(json);
}

/** The column of each pixel in which a channel is bright. */
const columnsOf = (pixels: number[], channel: number, width = SIZE) =>
  pixels.flatMap((value, at) => (at % 4 === channel && value > 127 ? [(at >> 2) % width] : []));

const mean = (values: number[]) => values.reduce((a, b) => a + b, 0) / values.length;

function expectDisparities([left, right]: number[][], wanted: number[]): void {
  wanted.forEach((pixels, channel) => {
    const found = mean(columnsOf(right, channel, 400)) - mean(columnsOf(left, channel, 400));
    expect(Math.abs(found - pixels), `${found} should be ${pixels}`).toBeLessThanOrEqual(1);
  });
}

test('things before, on and behind the screen plane have the promised disparity', async ({
  bench,
}) => {
  const pair = (options) => [
    { eye: 'left', ...options },
    { eye: 'right', ...options },
  ];
  const pictures = await draws(
    bench,
    [
      eye({ fovy: 10, depthLevel: 10 }),
      { material: flat(RED), position: [0, 0.25, -5], scale: [0.08, 0.08, 1] },
      { material: flat(GREEN), position: [1, 0, -10], scale: [0.15, 0.15, 1] },
      {
        position: [-3, -0.8, -40],
        emitters: [{ color: BLUE, otherColor: BLUE, blend: 'solid', size: [1.2, 1.2] }],
      },
    ],
    [
      ...pair({}),
      ...pair({ slider: 0.5, set: { stereoStrength: 0.8 } }),
      ...pair({ slider: 0 }),
      {},
      ...pair({ set: { stereoMethod: 'realistic', stereoStrength: 0.5, wScale: 1 } }),
      ...pair({ set: { projection: 'orthographic' } }),
    ],
    400,
  );
  const limit = 10 / 0.192;
  expectDisparities(pictures, [-limit, 0, 0.75 * limit]);
  expectDisparities(pictures.slice(2), [-0.4 * limit, 0, 0.3 * limit]);
  for (const each of pictures.slice(4, 6)) expect(each.join()).toBe(pictures[6].join());

  const perUnit = 76.8 / (20 * Math.tan(Math.PI / 36) * (400 / SIZE));
  const real = (behind) => ((31 / 0.192) * behind * perUnit) / (289 + behind * perUnit);
  expectDisparities(pictures.slice(7), [real(-5), 0, real(30)]);
  expect(columnsOf(pictures[9], 1).length).toBeGreaterThan(0);
  expect(pictures[9].join()).toBe(pictures[10].join());
});

test('a particle faces the base camera, so all of it has one disparity', async ({ bench }) => {
  // At half the depth level, each eye's picture moves by half the limit: 10 pixels here.
  const camera = eye({ depthLevel: 4, parallaxLimit: 20, screenWidth: SIZE });
  const [left, right] = await draws(
    bench,
    [camera, { position: [0, 0, -2], emitters: [{ drawAs: 'upright', size: [1.5, 1.5] }] }],
    [{ eye: 'left' }, { eye: 'right' }],
  );
  expect(columnsOf(left, 0).length).toBeGreaterThan(20);
  const errors = right.slice(0, -80).map((value, at) => Math.abs(value - left[at + 80]));
  expect(Math.max(...errors)).toBeLessThanOrEqual(2);
});

const WALL = { rotation: turn([0, 1, 0], 20), scale: [900, 900, 900] } as const;
const LATER_AND_BEHIND = {
  mesh: { ...WALL, position: [0, 0, -500.1], material: flat(RED) },
  particle: {
    ...WALL,
    position: [0, 0, -500.1],
    emitters: [{ drawAs: 'mesh', blend: 'solid', color: RED, otherColor: RED }],
  },
};

for (const [kind, behind] of Object.entries(LATER_AND_BEHIND)) {
  test(`W scale cures z-fighting with a distant ${kind}`, async ({ bench }) => {
    const pictures = await draws(
      bench,
      [
        eye({ fovy: 30, near: 0.01, far: 1000 }),
        { ...WALL, position: [0, 0, -500], material: flat(GREEN) },
        behind,
      ],
      [
        {},
        { set: { wScale: 100 } },
        { eye: 'left' },
        { eye: 'right', set: { stereoMethod: 'realistic' } },
        { set: { wScale: 0 } },
      ],
    );
    const [ordinary, ...rest] = pictures.map((each) => columnsOf(each, 1).length / SIZE ** 2);
    expect(ordinary).toBeLessThan(0.7);
    expect(rest).toEqual([1, 1, 1, ordinary]);
  });
}

test('the depth view shows the buffer, which translucent things leave alone', async ({ bench }) => {
  const shots = [
    [{}, 1 / 6, 1 / 16],
    [{ set: { wScale: 0.5 } }, 0.5, 0.25],
    [{ plain: true }, 1 / 6, 1 / 16],
    [{ plain: true, depthRange: [5, 9] }, 0.75, 0.25],
    [{ set: { wScale: 1.5 } }, 1, 0.75],
    [{ set: { projection: 'orthographic', height: 14, wScale: 0 } }, 0.5, 0.25],
    [{ set: { wScale: 0.5 } }, 0.25, 0.125],
    [{ depthRange: [5, 9] }, 0.75, 0.25],
  ] as const;
  const pictures = await draws(
    bench,
    [
      eye({ near: 2, far: 10 }),
      { material: {}, position: [-3, 0, -6] },
      { position: [4, 0, -8], emitters: [{ blend: 'solid', size: [4, 4] }] },
      { material: { blend: 'alpha', alpha: 0.5 }, position: [0, 0, -3], scale: [9, 9, 9] },
    ],
    shots.map(([shot]) => ({ ...shot, show: 'depth' })),
  );
  shots.forEach(([, mesh, particle], at) => {
    expectColor(pictures[at], [-0.48, 0], grey(mesh));
    expectColor(pictures[at], [0.52, 0], grey(particle));
    expectColor(pictures[at], [0, 0.8], grey(0));
  });
});

test('only a camera with a W scale draws with a shader that writes depth', async ({ bench }) => {
  const writes = await bench.evaluate(
    ({ load, renderer, three }, bytes) => {
      const scene = load(bytes);
      const gl = renderer.getContext();
      const writesDepth = () =>
        gl
          .getAttachedShaders(gl.getParameter(gl.CURRENT_PROGRAM))
          .some((shader) => gl.getShaderSource(shader).includes('#define W_DEPTH'));
      const found = [0, 1, 0, 1].map((wScale) => {
        scene.camera.set({ wScale });
        scene.draw(renderer);
        return writesDepth();
      });
      renderer.render(new three.Scene().add(scene.root), scene.camera.toThree());
      return [...found, writesDepth(), renderer.info.programs.length];
    },
    packageOf([{ material: {} }]),
  );
  expect(writes).toEqual([false, true, false, true, false, 2]);
});
