import { expect, type JSHandle } from '@playwright/test';
import type { SceneData } from '../shared/formats/package/scene-data.ts';
import { writePackage } from '../shared/formats/package/write.ts';
import type { DrawOptions } from '../shared/runtime/index.ts';
import { evenMorph, skinnedQuad, skinOf } from '../shared/runtime/testing/rigs.ts';
import {
  evenStream,
  quad,
  sceneOf,
  turn,
  withOneMaterial,
} from '../shared/runtime/testing/scenes.ts';
import type { NodeSketch } from '../shared/runtime/testing/scenes.ts';
import type { Bench } from './runtime/bench.ts';
import { expectColor, FRONT, test } from './runtime/fixtures.ts';

const grey = (share: number) => [255 * share, 255 * share, 255 * share];
const SUN = { light: {} };
const WHOLLY = [100, 100, 100, 100];

function oneMaterial(sketches: NodeSketch[], more: Partial<SceneData> = {}): SceneData {
  return { ...withOneMaterial(sceneOf([...sketches, FRONT])), ...more };
}

const textOf = (data: SceneData) => JSON.stringify([...writePackage(data)]);

async function draw(bench: JSHandle<Bench>, data: SceneData, options: DrawOptions = {}) {
  const json = await bench.evaluate(
    ({ load, renderer, pixels }, { bytes, options }) => {
      load(JSON.parse(bytes)).draw(renderer, undefined, options);
      return JSON.stringify(pixels());
    },
    { bytes: textOf(data), options },
  );
  return JSON.parse(json) as number[];
}

test('bones move vertices by their weights, and turn normals when scaled or mirrored', async ({
  bench,
}) => {
  // The right edge takes a quarter of the last of 64 bones' move. The mesh's node is out of sight.
  const joints = Array.from({ length: 64 }, (_, at) => (at === 63 ? 2 : 1));
  const geometry = skinnedQuad([0, 25, 25, 0], [...joints.keys()]);
  const mesh = { position: [90, 0, 0], skin: 0, geometry, material: {} } as const;
  const bent = await draw(
    bench,
    oneMaterial([mesh, {}, { position: [-2, 0, 0] }, SUN], { skins: [skinOf(joints)] }),
  );
  expectColor(bent, [0.48, 0], grey(1));
  expectColor(bent, [0.52, 0], grey(0));

  // Turned 45° and then stretched, the normal (1, 0, 1) becomes (±1/4, 0, 1/3).
  for (const x of [4, -4]) {
    const sketches = [
      { ...mesh, geometry: skinnedQuad(WHOLLY) },
      { scale: [x, 1, 3] },
      { parent: 1, rotation: turn([0, 1, 0], 45) },
      { ...SUN, rotation: turn([0, 1, 0], Math.sign(x) * 30) },
    ] as NodeSketch[];
    const pixels = await draw(bench, oneMaterial(sketches, { skins: [skinOf([1, 2])] }));
    expectColor(pixels, [0, 0], grey(0.6 * 0.5 + 0.8 * Math.sqrt(0.75)));
  }

  // One mirrored bone among others turns its faces over, but its normals still point outwards.
  const minority = { ...skinnedQuad([100, 100, 100, 0]), indices: Uint16Array.of(0, 1, 2) };
  const weighty = { ...minority, vertexCount: 8 };
  weighty.streams = minority.streams.map((stream, at) => {
    const values = [...stream.values, ...skinnedQuad([0, 0, 0, 0]).streams[at]!.values];
    return { ...stream, values: (stream.values.constructor as typeof Float32Array).from(values) };
  });
  const twoSided = { ...mesh, geometry: weighty, material: { cull: 'none' } };
  const flipped = await draw(
    bench,
    oneMaterial([twoSided, {}, { scale: [-1, 1, 1] }, SUN], { skins: [skinOf([1, 2])] }),
  );
  expectColor(flipped, [-0.4, -0.4], grey(1));
});

test('rigid, morphed and skinned meshes share a material, in colour and in depth', async ({
  bench,
}) => {
  const small = { scale: [0.2, 0.2, 0.2], material: {} } as const;
  const many = Array.from({ length: 40 }, (_, at) =>
    at === 39 ? evenMorph([], [1.5, 0, 0]) : evenMorph([0, 0.1, 0.125]),
  );
  const data = oneMaterial(
    [
      { ...small, position: [-0.6, 0, 0] },
      { ...small, geometry: { ...quad(), morphs: many }, morphWeights: Array(40).fill(0.5) },
      {
        material: {},
        skin: 0,
        geometry: { ...skinnedQuad(WHOLLY), morphs: [evenMorph([0, 2, 0])] },
        morphWeights: [-1],
      },
      { position: [0.6, 0, 2], scale: small.scale },
      SUN,
    ],
    { skins: [skinOf([3, 3])] },
  );
  const pixels = await draw(bench, data);
  expectColor(pixels, [-0.6, 0], grey(1));
  expectColor(pixels, [0, 0.56], grey(0.8));
  expectColor(pixels, [0, 0.16], grey(0));
  expectColor(pixels, [0.6, -0.56], grey(1));
  expectColor(pixels, [0.6, -0.16], grey(0));

  const cameras = data.cameras.map((camera) => ({ ...camera, wScale: 1 }));
  const depth = await draw(bench, { ...data, cameras }, { show: 'depth', depthRange: [1, 6] });
  expectColor(depth, [-0.6, 0], grey(0.2));
  expectColor(depth, [0, 0.56], grey((1 + 39 * 0.5 * 0.125 * 0.2) / 5));
  expectColor(depth, [0.6, -0.56], grey(0.6));
});

test('batches draw what separate calls do, through every kind of change', async ({ bench }) => {
  const tile = (at: number): NodeSketch => ({
    parent: at % 3 === 0 ? 0 : -1,
    position: [(at % 4) * 0.4 - 0.6, (at >> 2) * 0.4 - 0.6, 0],
    rotation: turn([0, 0, 1], at * 20),
    scale: [at % 5 === 0 ? -0.3 : 0.3, 0.3, 0.3],
    geometry: quad(evenStream('color', [at / 16, 1 - at / 16, 1]), evenStream('normal', [1, 0, 1])),
    material: { vertexColors: true },
  });
  const tiles = Array.from({ length: 16 }, (_, at) => tile(at));
  const lamp = { position: [1, 0, 1], light: { type: 'point' } } as const;
  const steps = await bench.evaluate(
    ({ load, renderer, pixels }, bytes) => {
      const [batched, separate] = [load(JSON.parse(bytes)), load(JSON.parse(bytes))];
      for (const { parts } of separate.meshes) parts[0]!.setVertices('uv0', [0, 0]);
      const changes: ((scene: typeof batched) => void)[] = [
        () => {},
        ({ nodes }) => (nodes[6]!.visible = false),
        ({ nodes }) => nodes[0]!.setPosition(0.2, 0, 0),
        ({ nodes }) => nodes[2]!.setScale(0.3, -0.2, 0.3),
        ({ root }) => (root.scale.x = -1),
        ({ materials }) => materials[0]!.set({ diffuse: [255, 99, 0] }),
        ({ meshes }) => meshes[9]!.parts[0]!.setVertices('color', [1, 1, 0, 1]),
      ];
      let before = '';
      return changes.map((change) => {
        const [wanted, found] = [separate, batched].map((scene) => {
          change(scene);
          scene.draw(renderer);
          return pixels();
        });
        const changed = before !== (before = found!.join());
        const wrong = found!.filter((value, at) => Math.abs(value - wanted![at]!) > 1).length;
        return { changed, wrong, calls: renderer.info.render.calls };
      });
    },
    textOf(oneMaterial([{ scale: [1.3, 0.8, 1] }, ...tiles, lamp])),
  );
  expect(steps).toEqual([1, 1, 1, 1, 1, 1, 3].map((calls) => ({ changed: true, wrong: 0, calls })));
});

test('instances of a much-repeated mesh each have their place and handedness', async ({
  bench,
}) => {
  const streams = quad().streams.map((stream) => {
    const values = new Float32Array(2000 * stream.components);
    values.set(stream.values);
    return { ...stream, values };
  });
  const geometry = { ...quad(), vertexCount: 2000, streams };
  const sketches = Array.from({ length: 300 }, (_, at): NodeSketch => ({
    position: [(at - 297) * 0.4, 0, 0],
    scale: [at % 2 ? -0.1 : 0.1, 0.1, 0.1],
    visible: at !== 297,
    geometry,
    material: {},
  }));
  const pixels = await draw(bench, oneMaterial([...sketches, SUN]));
  for (const x of [-0.8, -0.4, 0.4, 0.8]) expectColor(pixels, [x, 0], grey(1));
  for (const x of [-0.6, 0, 0.2]) expectColor(pixels, [x, 0], grey(0));
  expect(await bench.evaluate(({ renderer }) => renderer.info.render.calls)).toBe(2);
});
