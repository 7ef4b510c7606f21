import { expect } from '@playwright/test';
import type { Rgb, SceneData } from '../shared/formats/package/scene-data.ts';
import { buildStage, buildColorCombiner } from '../shared/formats/package/testing/builders.ts';
import { writePackage } from '../shared/formats/package/write.ts';
import { encodeTexture } from '../shared/formats/texture/encode.ts';
import { animated, clip, track } from '../shared/runtime/testing/animated.ts';
import { stageWith } from '../shared/runtime/testing/materials.ts';
import { evenMorph, skinnedQuad, skinOf } from '../shared/runtime/testing/rigs.ts';
import {
  evenStream,
  quad,
  quarters,
  sceneOf,
  turn,
  withOneMaterial,
  type MaterialSketch,
  type NodeSketch,
} from '../shared/runtime/testing/scenes.ts';
import { expectColor, FRONT, packageOf, test } from './runtime/fixtures.ts';

const grey = (share: number) => [255 * share, 255 * share, 255 * share];
const bytesOf = (data: SceneData) => [...writePackage(data)];
const WHITE = quarters([255, 255, 255, 255]);

const pane = (z: number, diffuse: Rgb, material?: MaterialSketch): NodeSketch => ({
  position: [0, 0, z],
  material: { lit: false, diffuse, ...material },
});

test('fog is a table of depths, whichever camera shows it', async ({ picture, bench }) => {
  const wall = pane(0, [255, 255, 255]);
  const black = { fogColor: [0, 0, 0] } as const;
  for (const [fog, left] of [
    ['linear', 0.5],
    ['exponential', Math.exp(-5 / 8)],
    ['squared', Math.exp(-25 / 64)],
  ] as const) {
    expectColor(await picture([wall], { ...black, fog }), [0, 0], grey(left));
  }
  const even = { ...black, fog: 'linear' } as const;
  expectColor(await picture([wall], { ...even, draw: { fog: false } }), [0, 0], grey(1));
  expectColor(await picture([pane(0, [9, 9, 9], { fogged: false })], even), [0, 0], [9, 9, 9]);

  // 80 m lies between entry 0, at the far plane, and entry 1, so it does not get its even 0.2.
  const distant = { ...even, fogEnd: 100 };
  const from = (wScale: number): NodeSketch[] => [
    { ...wall, scale: [99, 99, 1] },
    { position: [0, 0, 80], camera: { wScale } },
  ];
  const coarse = ((128 * 20) / (80 * 99)) * (1 - 1 / (1 + 99 / 128));
  expectColor(await picture(from(0), distant), [0.8, 0], grey(coarse));
  expectColor(await picture(from(1), distant), [0.8, 0], grey(0.2));

  const embedded = await bench.evaluate(
    ({ three, renderer, load, pixels }, bytes) => {
      const { root } = load(bytes);
      root.scale.setScalar(3);
      const camera = new three.PerspectiveCamera(20, 1, 100, 5000).translateZ(240);
      renderer.render(new three.Scene().add(root), camera);
      return pixels();
    },
    packageOf(from(0), distant),
  );
  expectColor(embedded, [0, 0], grey(coarse));
});

test('blending, depth and culling follow the material', async ({ picture }) => {
  const background = [100, 40, 200] as const;
  const blended = { blended: true, alpha: 0.4, blendConstant: [51, 102, 255, 153] } as const;
  for (const [blendEquation, sourceFactor, targetFactor, wanted] of [
    ['subtract', 'one', 'sourceAlpha', [160, 84, 0]],
    ['reverseSubtract', 'sourceAlphaInverse', 'one', [0, 0, 170]],
    ['min', 'one', 'one', [100, 40, 50]],
    ['max', 'one', 'one', [200, 100, 200]],
    ['add', 'targetColor', 'zero', [78.4, 15.7, 39.2]],
    ['add', 'targetColorInverse', 'sourceColor', [200, 100, 50]],
    ['add', 'constantColor', 'sourceColorInverse', [61.6, 64.3, 210.8]],
    ['add', 'constantColorInverse', 'constantAlpha', [220, 84, 120]],
    ['add', 'constantAlphaInverse', 'constantColor', [100, 56, 220]],
  ] as const) {
    const state = { ...blended, blendEquation, sourceFactor, targetFactor };
    expectColor(await picture([pane(0, [200, 100, 50], state)], { background }), [0, 0], wanted);
  }

  const [near, far] = [pane(1, [255, 0, 0]), (state) => pane(0, [0, 255, 0], state)];
  expectColor(await picture([near, far({ depthTest: 'greater' })]), [0, 0], [0, 255, 0]);
  // With its test off the far one still writes depth, so one between them is drawn.
  const between = pane(0.5, [0, 0, 255]);
  const untested = (depthWrite) =>
    picture([near, far({ depthTest: 'always', depthWrite }), between]);
  expectColor(await untested(true), [0, 0], [0, 0, 255]);
  expectColor(await untested(false), [0, 0], [0, 255, 0]);
  expectColor(await picture([far({ cull: 'front' })]), [0, 0], grey(0));
  const turned = { ...far({ cull: 'front' }), rotation: turn([0, 1, 0], 180) };
  expectColor(await picture([turned]), [0, 0], [0, 255, 0]);
});

test('layers, then opaque before blended, then priority, then depth', async ({ bench }) => {
  const free = { depthTest: 'always', depthWrite: false } as const;
  const solid = (z, layer, priority) => pane(z, [0, 0, 0], { ...free, layer, priority });
  const glass = (z, layer, priority) =>
    pane(z, [0, 0, 0], { ...free, blend: 'alpha', layer, priority });
  const effect = (z, blend) => ({ position: [0, 0, z], emitters: [{ texture: WHITE, blend }] });
  const backGlass = [glass(0, 0, 5), glass(1, 0, 5)];
  const inOrder = [
    solid(0, 0, 127),
    ...backGlass,
    solid(3, 1, -128),
    solid(2, 1, 0),
    effect(0, 'solid'),
    solid(1, 1, 1),
    glass(3, 1, -1),
    glass(0, 1, 0),
    effect(1, 'alpha'),
    glass(2, 1, 0),
    glass(-1, 1, 1),
    solid(0, 2, -128),
    glass(0, 2, -128),
    solid(0, 3, 0),
  ];
  for (const sketches of [inOrder, inOrder.filter((each) => !backGlass.includes(each))]) {
    const shown = await bench.evaluate(({ three, renderer, load }, bytes) => {
      const scene = load(bytes);
      const { renderBufferDirect } = renderer;
      const record = (work: () => void) => {
        const drawn: string[] = [];
        renderer.renderBufferDirect = (_camera, _scene, _geometry, material, object) => {
          const { layer, priority, blended } = material.state;
          drawn.push([layer, priority, blended, object.boundingSphere.center.z].join());
        };
        work();
        return drawn;
      };
      const own = record(() => scene.draw(renderer));
      const host = new three.Scene().add(scene.root);
      const embedded = record(() => renderer.render(host, scene.camera.toThree()));
      renderer.renderBufferDirect = renderBufferDirect;
      return { own, embedded };
    }, packageOf(sketches.toReversed()));
    const wanted = sketches.map(({ material, emitters, position }) => {
      const { layer = 1, priority = 0, blend } = material ?? emitters[0];
      return [layer, priority, blend === 'alpha', position[2]].join();
    });
    expect(shown).toEqual({ own: wanted, embedded: wanted });
  }
});

test('each part of a batch takes its own eight lights', async ({ bench }) => {
  const tile = (x: number, geometry?): NodeSketch => ({
    position: [x, 0, 0],
    scale: [0.1, 0.1, 1],
    material: {},
    geometry,
  });
  const lamps = (x: number, color: Rgb) =>
    Array<NodeSketch>(8).fill({
      position: [x, 0, 0.25],
      light: { type: 'point', range: 0.5, falloff: 'linear', color },
    });
  const lights = [...lamps(-0.6, [40, 0, 0]), ...lamps(0.6, [0, 30, 0]), FRONT];
  const heavy = {
    ...quad(),
    vertexCount: 2000,
    streams: quad().streams.map((stream) => {
      const values = new Float32Array(2000 * stream.components);
      values.set(stream.values);
      return { ...stream, values };
    }),
  };
  const hidden = Array<NodeSketch>(260).fill({ ...tile(0, heavy), visible: false });
  const merged = [tile(-0.6), tile(0.6)];
  const instanced = [tile(-0.6, heavy), tile(0.6, heavy), ...hidden];

  for (const tiles of [merged, instanced]) {
    const { before, after, calls } = await bench.evaluate(
      ({ renderer, load, pixels }, bytes) => {
        const scene = load(JSON.parse(bytes));
        scene.draw(renderer);
        const before = JSON.stringify(pixels());
        scene.nodes[0]!.setPosition(0.6, 0, 0);
        scene.nodes[1]!.setPosition(-0.6, 0, 0);
        scene.draw(renderer);
        return { before, after: JSON.stringify(pixels()), calls: renderer.info.render.calls };
      },
      JSON.stringify(bytesOf(withOneMaterial(sceneOf([...tiles, ...lights])))),
    );
    expect(calls).toBe(2);
    for (const pixels of [before, after].map((text) => JSON.parse(text))) {
      expectColor(pixels, [-0.6, 0], [160, 0, 0]);
      expectColor(pixels, [0.6, 0], [0, 120, 0]);
    }
  }
});

test('a border is filtered in, and a bias moves the mip level', async ({ picture }) => {
  const border = { texture: WHITE, wrapU: 'border', border: [255, 0, 0, 255] } as const;
  const shifted = (filter) =>
    pane(0, [255, 255, 255], { textures: [{ ...border, filter, offset: [0.5, 0.5] }] });
  const smooth = await picture([shifted('linear')]);
  // A texel is 0.25 wide here, and the texture ends at x = 0.
  for (const x of [-0.2, -0.08, 0, 0.04, 0.2]) {
    const inside = 255 * Math.min(Math.max(0.5 - x * 4, 0), 1);
    expectColor(smooth, [x, 0.8], [255, inside, inside]);
  }
  const sharp = await picture([shifted('nearest')]);
  expectColor(sharp, [-0.04, 0], grey(1));
  expectColor(sharp, [0.04, 0], [255, 0, 0]);

  const levels = [16, 8].map((side) => ({
    width: side,
    height: side,
    rgba: new Uint8Array(side * side * 4).fill(side * 10),
  }));
  const texture = encodeTexture('levels', 'rgba8', levels);
  const biased = (mipBias) =>
    picture([pane(0, [255, 255, 255], { textures: [{ texture, mipBias }] })]);
  expectColor(await biased(0), [0, 0], [160, 160, 160]);
  expectColor(await biased(3), [0, 0], [80, 80, 80]);
});

test('debugging views, with tangents that follow batches, bones and morphs', async ({
  picture,
  bench,
}) => {
  // The map leans the normal 0.6 along the tangent, which the quarter turn points up.
  const material: MaterialSketch = {
    textures: [{ texture: quarters([204, 128, 0, 255]) }],
    lighting: { bump: 'normal' },
  };
  const tangents = evenStream('tangent', [1, 0, 0, 1]);
  const rotation = turn([0, 0, 1], 90);
  const at = (x: number, y: number, geometry): NodeSketch => ({
    position: [x, y, 0],
    scale: [0.3, 0.3, 0.3],
    rotation,
    material,
    geometry,
  });
  const bound = skinnedQuad([100, 100, 100, 100]);
  const skinned = { ...bound, streams: [...bound.streams, tangents] };
  const morphed = { ...quad(tangents), morphs: [evenMorph([], [-0.75, 0, 0])] };
  const data = sceneOf([
    at(-0.6, 0.6, quad(tangents)),
    at(0.6, 0.6, quad(tangents)),
    { ...at(-0.6, -0.6, morphed), morphWeights: [1] },
    { ...at(0.6, -0.6, quad()), material: undefined },
    { material, geometry: skinned, skin: 0 },
    FRONT,
  ]);
  const shown = await bench.evaluate(
    ({ renderer, load, pixels }, bytes) => {
      load(bytes).draw(renderer, undefined, { show: 'normals' });
      return pixels();
    },
    bytesOf(withOneMaterial({ ...data, skins: [skinOf([3, 3])] })),
  );
  for (const place of [
    [-0.6, 0.6],
    [0.6, 0.6],
    [0.6, -0.6],
  ])
    expectColor(shown, place, [127, 204, 229.5]);
  // The morph leans the mesh's normal as far the other way.
  expectColor(shown, [-0.6, -0.6], [127, 127.5, 255]);

  const wall = pane(0, [10, 20, 30]);
  const background = [0, 0, 99] as const;
  const view = (show, ...sketches) => picture(sketches, { background, draw: { show } });
  expectColor(await view('normals', wall), [0, 0], [127.5, 127.5, 255]);
  expectColor(await view('overdraw', pane(1, [0, 0, 0]), wall, wall), [0.4, 0], [192, 72, 24]);
  const lines = await view('wireframe', wall);
  expectColor(lines, [0.4, 0.4], grey(0.8));
  expectColor(lines, [0.4, 0], grey(0));
  const unlit = await picture(
    [{ material: { diffuse: [10, 20, 30], emission: [5, 0, 0] } }, { light: { intensity: 0.1 } }],
    { draw: { lights: false } },
  );
  expectColor(unlit, [0, 0], [15, 20, 30]);
});

test('keys and setters reach stages, tables, lights and fog, and compile nothing', async ({
  bench,
}) => {
  const material: MaterialSketch = {
    specular: [255, 255, 255],
    shininess: 200,
    stages: [
      buildStage({ color: buildColorCombiner({ sources: ['secondary', 'primary', 'primary'] }) }),
      stageWith('modulate', 'constant'),
    ],
  };
  const eye = { position: [0, 0, 5], camera: FRONT.camera };
  const sun = { light: {}, rotation: turn([0, 1, 0], 60) };
  const key = (member, ...to: number[]) => track(0, member, [[0, ...to]]);
  const keys = [
    key('material.shininess', 2),
    key('stage1.color', 200, 100, 0),
    key('scene.fogEnd', 20),
  ];
  const still = sceneOf([{ material }, sun, eye], { fog: 'linear', fogColor: [0, 0, 40] });

  const { keyed, set, compiled } = await bench.evaluate(
    ({ renderer, load, pixels }, [stillBytes, keyedBytes]) => {
      const scene = load(stillBytes!);
      scene.draw(renderer, undefined, { fog: false, lights: false });
      const gl = renderer.getContext();
      let compiled = 0;
      const compile = gl.compileShader.bind(gl);
      gl.compileShader = (shader) => void (++compiled && compile(shader));

      scene.update({ ...load(keyedBytes!).data, shaders: scene.data.shaders });
      scene.draw(renderer);
      const keyed = pixels();
      const [material, light] = [scene.materials[0]!, scene.lights[0]!];
      material.set({ shininess: 4, fogged: false, cull: 'none' });
      material.setStageConstant(1, { color: [0, 255, 0] });
      light.set({ type: 'spot', range: 4, falloff: 'linear', innerAngle: 10 });
      light.node.setPosition(Math.sqrt(3), 0, 1);
      scene.draw(renderer);
      return { keyed, set: pixels(), compiled };
    },
    [still, animated(still, [clip('Main', 10, ...keys)])].map(bytesOf),
  );
  // The half vector is 30° from the normal, and the square of that cosine is 0.75.
  expectColor(keyed, [0, 0], [200 * 0.75 * 0.75, 100 * 0.75 * 0.75, 10]);
  expectColor(set, [0, 0], [0, 255 * 0.75 ** 2 * 0.5, 0]);
  expect(compiled).toBe(0);
});
