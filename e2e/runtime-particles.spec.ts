import { expect } from '@playwright/test';
import { buildTexture } from '../shared/compile/texture/build-texture.ts';
import type { GeometryData, Rgb, Vec3 } from '../shared/formats/package/scene-data.ts';
import { unscaled } from '../shared/formats/package/testing/builders.ts';
import { encodeTexture } from '../shared/formats/texture/encode.ts';
import { evenStream, quad, quarters, turn } from '../shared/runtime/testing/scenes.ts';
import type { EmitterSketch, Sketch } from './runtime/effects.ts';
import { expectColor, FRONT, packageOf, test } from './runtime/fixtures.ts';

const [A, B, C, D] = [
  [200, 0, 0],
  [0, 150, 0],
  [0, 0, 100],
  [50, 60, 70],
] as const satisfies Rgb[];
const BLACK = [0, 0, 0] as const;
const WHITE = [255, 255, 255] as const;
const [X, Z] = [
  [1, 0, 0],
  [0, 0, 1],
] as const;

/** 64×64 and opaque, with a colour for each cell in reading order. */
function sheetOf(colors: readonly Rgb[], columns: number) {
  const rgba = new Uint8Array(64 * 64 * 4);
  for (let pixel = 0; pixel < 64 * 64; pixel++) {
    const cell = (pixel >> 11) * columns + Math.floor((((pixel % 64) + 0.5) * columns) / 64);
    rgba.set([...colors[cell]!, 255], pixel * 4);
  }
  return { width: 64, height: 64, rgba };
}

const texture = encodeTexture('Quarters', 'rgba8', [sheetOf([A, B, C, D], 2)]);
const plain = quarters([...WHITE, 255]);

const both = (value: number) => [value, value] as const;
const tinted = (color: Rgb) => ({ color, otherColor: color });
const times = (color: Rgb, share: number) => color.map((channel) => channel * share);
const effect = (emitter: EmitterSketch, node?: Sketch): Sketch => ({
  ...node,
  emitters: [emitter],
});
const from = (position: Vec3): Sketch => ({ ...FRONT, position });
/** What is in the plane z = 0 has the size that `FRONT` gives it. */
const PERSPECTIVE: Sketch = {
  position: [0, 0, 2],
  camera: { fovy: (2 * Math.atan(1.02 / 2) * 180) / Math.PI, near: 0.1 },
};
/** A mesh's shade, for a face that is square to the view. */
const FACING = 0.55 + 0.45 * 0.8;

/** Expects a rectangle about (0, y), given by half its sides, with these colours in reading order. */
function expectQuarters(
  pixels: number[],
  colors: readonly (readonly number[])[],
  [halfWidth, halfHeight, y = 0]: [number, number, number?] = [0.5, 0.5],
) {
  colors.forEach((color, at) => {
    const [right, up] = [at & 1 ? 1 : -1, at & 2 ? -1 : 1];
    const point = (dx: number, dy: number): [number, number] => [
      right * (halfWidth + dx),
      y + up * (halfHeight + dy),
    ];
    expectColor(pixels, point(-0.04, -0.04), color);
    expectColor(pixels, point(0.04, -0.04), BLACK);
    expectColor(pixels, point(-0.04, 0.04), BLACK);
  });
}

test('quads face, turn, scale and mirror as their mode says', async ({ picture }) => {
  const ABOVE = from([0, 5, 0]);
  const STEEP = from([0, 5 * Math.sin(Math.PI / 3), 2.5]);
  const cases: [string, EmitterSketch, Sketch, Sketch, Rgb[], [number, number]?][] = [
    ['billboard', {}, { rotation: turn(Z, 40) }, STEEP, [A, B, C, D]],
    ['in perspective', {}, { position: [0, 0, -2] }, PERSPECTIVE, [A, B, C, D], [0.25, 0.25]],
    ['scaled', {}, { scale: [1, 2, 1.5] }, FRONT, [A, B, C, D], [0.75, 0.75]],
    ['mirrored', {}, { scale: [-1, 1, 1] }, FRONT, [B, A, D, C]],
    ['rolled', { roll: both(90) }, {}, FRONT, [B, D, A, C]],
    ['spun for a second', { spin: both(90) }, {}, FRONT, [B, D, A, C]],
    ['rolled and mirrored', { roll: both(90) }, { scale: [-1, 1, 1] }, FRONT, [D, B, C, A]],
    ['upright', { drawAs: 'upright' }, {}, from([-5, 0, 0]), [A, B, C, D]],
    ['upright from above', { drawAs: 'upright' }, {}, STEEP, [A, B, C, D], [0.5, 0.25]],
    ['upright and rolled', { drawAs: 'upright', roll: both(90) }, {}, PERSPECTIVE, [B, D, A, C]],
    ['flat', { drawAs: 'flat' }, {}, ABOVE, [A, B, C, D]],
    ['flat from below', { drawAs: 'flat' }, {}, from([0, -5, 0]), [C, D, A, B]],
    ['flat and rolled', { drawAs: 'flat', roll: both(90) }, {}, ABOVE, [B, D, A, C]],
    [
      'flat and turned',
      { drawAs: 'flat' },
      { rotation: turn(X, 30) },
      FRONT,
      [A, B, C, D],
      [0.5, 0.25],
    ],
    ['flat and mirrored', { drawAs: 'flat' }, { scale: [1, 1, -1] }, ABOVE, [C, D, A, B]],
    ['stretched but still', { drawAs: 'stretched', stretch: 9 }, {}, FRONT, [A, B, C, D]],
  ];
  for (const [name, emitter, node, camera, colors, size] of cases) {
    await test.step(name, async () => {
      expectQuarters(await picture([effect({ texture, ...emitter }, node), camera]), colors, size);
    });
  }

  await test.step('stretched', async () => {
    // It has flown 0.6 at 0.01 a step, so its tail is 0.6 behind it.
    const flying = {
      drawAs: 'stretched',
      stretch: 60,
      speed: both(0.6),
      size: both(0.5),
      texture,
    } as const;
    for (const camera of [FRONT, PERSPECTIVE]) {
      expectQuarters(await picture([effect(flying), camera]), [A, B, C, D], [0.25, 0.55, 0.3]);
    }
    const leftwards = effect(flying, { position: [0.3, 0, 0], rotation: turn(Z, 90) });
    expectQuarters(await picture([leftwards]), [B, D, A, C], [0.55, 0.25]);
    const headOn = effect(flying, { rotation: turn(X, 90) });
    expectQuarters(await picture([headOn]), [A, B, C, D], [0.25, 0.25]);
  });
});

test('meshes keep their parts, texture, colours and form', async ({ picture }) => {
  const mesh = { drawAs: 'mesh', size: both(0.5), particleMesh: [quad()], texture } as const;
  const shaded = (...colors: Rgb[]) => colors.map((color) => times(color, FACING));
  for (const blend of ['solid', 'alpha'] as const) {
    expectQuarters(await picture([effect({ ...mesh, blend })]), shaded(A, B, C, D));
    const mirrored = effect({ ...mesh, blend }, { scale: [1, -1, 1] });
    expectQuarters(await picture([mirrored]), shaded(C, D, A, B));
  }
  // A quarter turn about +Y brings its front round to +X.
  const rolled = await picture([effect({ ...mesh, roll: both(90) }), from([5, 0, 0])]);
  expectQuarters(rolled, shaded(A, B, C, D));

  await test.step('parts', async () => {
    const half = (x: number, color: number[]) =>
      quad(evenStream('color', color), {
        attribute: 'position',
        components: 3,
        values: Float32Array.of(x, -1, 0, x + 1, -1, 0, x + 1, 1, 0, x, 1, 0),
      });
    const particleMesh = [half(-1, [1, 0, 0]), half(0, [0, 0.4, 1, 0.4])];
    const pixels = await picture([effect({ ...mesh, texture: plain, particleMesh })]);
    expectQuarters(pixels, shaded([255, 0, 0], [0, 40.8, 102]));
  });

  await test.step('a translucent mesh shows its near side over its far side', async () => {
    const layers = (values: number[][]) => Float32Array.from(values.flat());
    const corners = (z: number) => [-1, -1, z, 3, -1, z, -1, 3, z];
    const thrice = (value: number[]) => [...value, ...value, ...value];
    const sandwich: GeometryData = {
      ...quad(),
      vertexCount: 6,
      streams: [
        { attribute: 'position', components: 3, values: layers([corners(1), corners(-1)]) },
        {
          attribute: 'normal',
          components: 3,
          values: layers(
            [
              [0, 0, 1],
              [0, 0, -1],
            ].map(thrice),
          ),
        },
        {
          attribute: 'color',
          components: 3,
          values: layers(
            [
              [1, 0, 0],
              [0, 1, 0],
            ].map(thrice),
          ),
        },
      ].map(unscaled),
      indices: Uint16Array.of(0, 1, 2, 3, 5, 4),
    };
    const emitter = { ...mesh, texture: plain, alpha: both(0.8), particleMesh: [sandwich] };
    for (const x of [1, -1]) {
      const pixels = await picture([effect(emitter, { scale: [x, 1, 1] })]);
      expectColor(pixels, [0, 0], times([204, 40.8, 0], FACING));
    }
  });

  await test.step('tumbling', async () => {
    // Squares of side 1 that are turned every way fill a ball of radius √½, and no more.
    const pixels = await picture([
      effect({ ...mesh, texture: plain, rate: 600, spin: both(1), blend: 'additive' }),
    ]);
    for (const sign of [1, -1]) {
      expectColor(pixels, [0.6 * sign, 0], WHITE);
      expectColor(pixels, [0, 0.6 * sign], WHITE);
      expectColor(pixels, [0.52 * sign, 0.52], BLACK);
    }
  });
});

test('trails follow their particles, with nothing between one and the next', async ({
  picture,
}) => {
  // At frame 0 it has flown 1.6 from y = -0.9, and shows the last 1.2 of that.
  const trail = {
    drawAs: 'trail',
    at: [0, -0.9, 0],
    speed: both(1.6),
    size: both(0.5),
    trailLength: 0.75,
    trailTaper: 0,
    texture,
  } as const;
  for (const camera of [FRONT, PERSPECTIVE]) {
    expectQuarters(await picture([effect(trail), camera]), [A, B, C, D], [0.25, 0.6, 0.1]);
  }

  await test.step('tapered', async () => {
    const pixels = await picture([
      effect({ ...trail, texture: undefined, trailTaper: 1, size: both(1.6) }),
    ]);
    for (const [x, y] of [
      [0, 0.4],
      [0.2, 0.4],
      [-0.16, 0],
      [0.04, -0.32],
      [0.4, 0],
    ] as const) {
      const left = (y + 0.5) / 1.2;
      const t = Math.min(1, Math.abs(x) / (0.8 * left));
      expectColor(pixels, [x, y], times(WHITE, left * (1 - t * t * (3 - 2 * t))));
    }
  });

  await test.step('several, each drawn once', async () => {
    // Heads are at 0.7, 0.3, -0.1 and -0.5, and each trail is 0.24 long.
    const several = { ...trail, rate: 4, trailLength: 0.15, texture: plain, ...tinted(D) };
    const pixels = await picture([effect({ ...several, blend: 'additive' })]);
    for (let row = -24; row <= 24; row++) {
      const behindHead = (0.7 - row * 0.04 + 4) % 0.4;
      const isCovered = row * 0.04 < 0.7 && row * 0.04 > -0.74 && behindHead < 0.24;
      expectColor(pixels, [0.12, row * 0.04], isCovered ? D : BLACK);
    }
  });
});

test('a flipbook plays in reading order, and no cell bleeds at any size', async ({ picture }) => {
  const colors = [A, B, C, D, WHITE, [250, 0, 250]] as const;
  const sheet = {
    texture: buildTexture('Mipped', sheetOf(colors, 3), { format: 'rgb8' }),
    columns: 3,
    rows: 2,
  };
  for (let cell = 0; cell < 6; cell++) {
    for (const half of [0.96, 0.16, 0.04]) {
      const emitter = { ...sheet, size: both(2 * half + 0.01) };
      const pixels = await picture([effect(emitter)], { frame: cell * 10 + 5 });
      for (const x of [-half, half]) {
        for (const y of [-half, half]) expectColor(pixels, [x, y], colors[cell]!);
      }
    }
  }
});

test('blending follows its formulas, and leaves the canvas opaque', async ({ picture }) => {
  const background = [100, 40, 200] as const;
  const source = { texture: quarters([255, 255, 102, 204]), ...tinted([200, 100, 250]) };
  for (const [blend, alpha, wanted] of [
    ['alpha', 0.5, [140, 64, 160]],
    ['additive', 0.5, [180, 80, 240]],
    ['multiply', 0.5, [60 + (40 * 200) / 255, 24 + (16 * 100) / 255, 120 + (80 * 100) / 255]],
    ['solid', 0.65, [200, 100, 100]],
    ['solid', 0.6, background],
  ] as const) {
    const pixels = await picture([effect({ ...source, blend, alpha: both(alpha) })], {
      background,
    });
    expectColor(pixels, [0, 0], wanted);
  }

  await test.step('with no texture, a soft dot', async () => {
    const pixels = await picture([effect({ size: both(1.6) })]);
    expectColor(pixels, [0.4, 0], times(WHITE, 0.5));
    expectColor(pixels, [0.6, 0.6], BLACK);
  });

  await test.step('solid particles hide and are veiled, whichever emitter is first', async () => {
    const veil = (z: number): EmitterSketch => ({
      at: [0, 0, z],
      texture: plain,
      alpha: both(0.2),
      ...tinted(B),
    });
    const solid: EmitterSketch = { blend: 'solid', texture: plain, ...tinted(A) };
    expectColor(await picture([{ emitters: [veil(1), solid, veil(-1)] }]), [0, 0], [160, 30, 0]);
  });
});

test('depth sorting serves each camera in turn', async ({ bench }) => {
  // The older a particle, the nearer to +Z it is and the redder.
  const colorOverLife = [
    { time: 0.4, color: C },
    { time: 0.6, color: A },
  ];
  const stream = { rate: 30, speed: both(1), texture: plain, colorOverLife, depthSort: true };
  const bytes = packageOf([
    effect(stream, { rotation: turn(X, 90) }),
    from([0, 0, -5]),
    PERSPECTIVE,
  ]);
  const pictures = await bench.evaluate(({ load, renderer, pixels }, bytes) => {
    const scene = load(bytes);
    return [1, 0, 2, 0].map((camera) => {
      scene.draw(renderer, scene.cameras[camera]);
      return pixels();
    });
  }, bytes);
  [A, C, A, C].forEach((color, at) => expectColor(pictures[at]!, [0, 0], color));
});

/** A mesh's shade comes from the left of the view, so it would not be mirrored with the rest. */
const UNSHADED = quad(evenStream('normal', [0, 0, 0]));

/** Every mode at once, in motion. The two flipbooks share a shader but not its values. */
const EVERY_MODE: Sketch = {
  name: 'Show',
  emitters: (
    [
      { columns: 2, rows: 2, depthSort: true },
      { columns: 1, rows: 2, roll: [0, 90] },
      { drawAs: 'upright', blend: 'additive' },
      { drawAs: 'flat', blend: 'solid' },
      { drawAs: 'stretched', stretch: 12 },
      { drawAs: 'mesh', particleMesh: [UNSHADED, UNSHADED], spin: both(90), depthSort: true },
      { drawAs: 'trail' },
    ] satisfies EmitterSketch[]
  ).map((look) => ({
    rate: 6,
    speed: [0.6, 1],
    size: both(0.2),
    direction: 'random',
    texture,
    ...look,
  })),
};

/** The share of bytes that differ by more than rounding. */
const difference = (a: number[], b: number[]) =>
  a.filter((byte, at) => Math.abs(byte - b[at]!) > 3).length / a.length;

test("a root that is moved, scaled or mirrored in a caller's scene looks the same", async ({
  bench,
}) => {
  const [own, placed, mirrored, hidden] = await bench.evaluate(
    ({ three, load, renderer, pixels }, bytes) => {
      const scene = load(bytes);
      const camera = new three.PerspectiveCamera(50, 1, 0.1, 1000);
      const holder = new three.Scene().add(scene.root);
      const shoot = (scale: number, mirror: number) => {
        scene.root.scale.set(scale * mirror, scale, scale);
        camera.position.copy(scene.root.position);
        camera.quaternion.copy(scene.root.quaternion);
        camera.rotateX(-0.5).translateZ(2.5 * scale);
        renderer.render(holder, camera);
        return pixels();
      };
      const first = shoot(1, 1);
      scene.root.translateX(100).rotateZ(1).rotateY(2);
      const others = [shoot(10, 1), shoot(10, -1)];
      scene.findNode('Show')!.visible = false;
      return [first, ...others, shoot(10, 1)];
    },
    packageOf([EVERY_MODE]),
  );
  const flipped = mirrored!.map((_, at) => mirrored![at + (50 - 2 * ((at >> 2) % 51)) * 4]!);
  expect(difference(own!, placed!)).toBeLessThan(0.005);
  expect(difference(own!, flipped)).toBeLessThan(0.005);
  expect(difference(own!, hidden!)).toBeGreaterThan(0.05);
  expect(hidden!.filter((byte, at) => at % 4 < 3 && byte > 0)).toEqual([]);
});

test('instances and emitters that share a shader keep their own values and order', async ({
  bench,
}) => {
  const cell = (columns: number, rows: number, at: Vec3) => ({
    texture,
    columns,
    rows,
    at,
    size: both(0.3),
  });
  const early = { texture: plain, size: both(0.3), ...tinted(A) };
  // The late one starts after the early one, but is before it in the effect, and so under it.
  const late = { ...early, size: both(0.5), ...tinted(B), prewarm: false, delay: 0.1 };
  const sketch = {
    name: 'Pair',
    emitters: [late, early, cell(2, 2, [0, 0.6, 0]), cell(1, 2, [0, -0.6, 0])],
  };
  const pixels = await bench.evaluate(
    ({ load, renderer, pixels }, bytes) => {
      const scene = load(bytes);
      const pool = scene.createPool('Pair');
      for (const x of [-0.6, 0.6]) pool.spawn({ position: [x, 0, 0] });
      pool.spawn({ position: [0.32, 0, 1] }).detach();
      scene.draw(renderer);
      scene.step(20);
      scene.draw(renderer);
      return pixels();
    },
    packageOf([sketch]),
  );
  for (const x of [-0.6, 0, 0.6]) {
    expectColor(pixels, [x, 0], A);
    expectColor(pixels, [x + 0.2, 0], B);
    expectColor(pixels, [x - 0.12, 0.6], B);
    expectColor(pixels, [x - 0.12, -0.6], A);
  }
  expectColor(pixels, [0.32, 0], BLACK);
});

test('edits compile nothing, and end at the picture of a fresh package', async ({ bench }) => {
  // These tie in depth with each other, so only the order of drawing decides what is seen.
  const tied = (['alpha', 'solid'] as const).flatMap((blend, row) =>
    [A, B].map((color) =>
      effect({ at: [0.7, row - 0.5, 2], size: both(0.4), texture: plain, blend, ...tinted(color) }),
    ),
  );
  const result = await bench.evaluate(
    ({ load, renderer, pixels }, bytes) => {
      const shoot = (shown: ReturnType<typeof load>) => {
        shown.draw(renderer);
        return pixels();
      };
      const programs = () => renderer.info.programs!.map(({ id }) => id);
      const scene = load(bytes);
      const { data } = scene;
      scene.step(40);
      shoot(scene);
      const before = programs();
      for (let edited = data.emitters.length - 1; edited >= 0; edited--) {
        const change = { rate: 9, roll: [5, 9], columns: 3, stretch: 2 } as const;
        const emitters = data.emitters.with(edited, { ...data.emitters[edited]!, ...change });
        scene.update({ ...data, emitters });
        shoot(scene);
      }
      scene.update(data);
      const edited = shoot(scene);
      const after = programs();
      const fresh = load(bytes);
      fresh.seek(40);
      return { before, after, edited, fresh: shoot(fresh) };
    },
    packageOf([EVERY_MODE, ...tied]),
  );
  expect(result.after).toEqual(result.before);
  expect(result.edited).toEqual(result.fresh);
  for (const y of [-0.48, 0.48]) expectColor(result.edited, [0.72, y], B);
});

test('buffers are freed on growth, clear, destroy and dispose, but not while drawn', async ({
  bench,
}) => {
  const still = { texture: plain, ...tinted(A), perDistance: 500, life: both(9), rate: 0.2 };
  const result = await bench.evaluate(
    ({ three, load, renderer, held, pixels }, bytes) => {
      const gl = renderer.getContext();
      const buffers: WebGLBuffer[] = [];
      const createBuffer = gl.createBuffer.bind(gl);
      gl.createBuffer = () => buffers[buffers.push(createBuffer()) - 1]!;
      const live = () => buffers.filter((buffer) => gl.isBuffer(buffer)).length;
      const scene = load(bytes);
      const play = () => {
        for (let frame = 0; frame < 3; frame++) {
          scene.step();
          scene.draw(renderer);
        }
        return live();
      };
      const [show, mover] = scene.effects;
      const steady = play();
      const made = buffers.length;
      play();
      const madeInSteadyPlay = buffers.length - made;

      const capacity = mover!.emitters[0]!.buffer!.capacity;
      mover!.node.setPosition(0, 0, -2);
      const grown = play();
      const growth = mover!.emitters[0]!.buffer!.capacity / capacity;
      show!.clear();
      const cleared = play();
      show!.destroy();
      const destroyed = live();

      const trigger = new three.Mesh(new three.PlaneGeometry(0.01, 0.01));
      trigger.onBeforeRender = () => mover!.destroy();
      renderer.render(new three.Scene().add(trigger, scene.root), scene.camera.toThree(1));
      const lastPicture = pixels();
      trigger.geometry.dispose();
      (trigger.material as InstanceType<typeof three.Material>).dispose();
      const ended = live();
      scene.dispose();
      const counts = { steady, grown, cleared, destroyed, ended, madeInSteadyPlay };
      return { ...counts, growth, lastPicture, left: held() };
    },
    packageOf([EVERY_MODE, effect(still)]),
  );
  const { steady, destroyed } = result;
  expect(result).toMatchObject({ madeInSteadyPlay: 0, grown: steady, cleared: steady, ended: 0 });
  expect(result.growth).toBeGreaterThan(1);
  expect(destroyed).toBeLessThan(steady / 4);
  expectColor(result.lastPicture, [0.4, 0.4], A);
  expect(result.left).toEqual({ geometries: 0, textures: 0, programs: 0 });
});
