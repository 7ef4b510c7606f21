import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOMParser } from '@xmldom/xmldom';
import { Mesh, Vector3, type MeshPhongMaterial, type Object3D } from 'three';
import { ColladaLoader } from 'three/addons/loaders/ColladaLoader.js';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { afterEach, expect, it, vi } from 'vitest';
import { importModel } from './model.ts';
import { MODELS, readModelFile } from './testing/corpus.ts';
import { cornerValues, firstGeometry, placedCorners } from './testing/inspect-model.ts';

afterEach(() => vi.unstubAllGlobals());

const imported = async (file: string) =>
  importModel({ ...(await readModelFile(join(MODELS, file))), settings: { quantise: false } });
const textOf = (file: string) => new TextDecoder().decode(readFileSync(join(MODELS, file)));

function meshesIn(scene: Object3D): Mesh[] {
  scene.updateMatrixWorld(true);
  return scene.getObjectsByProperty('isMesh', true).filter((each) => each instanceof Mesh);
}

function expectSameRows(ours: number[][], theirs: number[][]) {
  const isNear = (a: number[], b: number[]) =>
    a.every((value, at) => Math.abs(value - b[at]!) < 1e-3);
  const strays = (from: number[][], to: number[][]) =>
    from.filter((row) => !to.some((other) => isNear(row, other)));
  expect(ours).toHaveLength(theirs.length);
  expect([strays(ours, theirs), strays(theirs, ours)]).toEqual([[], []]);
}

it('places and colours door.dae as three.js does', async () => {
  vi.stubGlobal('DOMParser', DOMParser);
  const model = await imported('door.dae');
  const meshes = meshesIn(new ColladaLoader().parse(textOf('door.dae'), '')!.scene);
  const theirs = meshes.flatMap((mesh) =>
    Array.from({ length: mesh.geometry.attributes.position!.count }, (_, at) =>
      mesh.localToWorld(mesh.getVertexPosition(at, new Vector3())).toArray(),
    ),
  );
  expect(theirs).toHaveLength(292 * 3);
  expectSameRows(
    placedCorners(model).map((corner) => corner.toArray()),
    theirs,
  );

  const materials = meshes.flatMap(({ material }) => material) as MeshPhongMaterial[];
  expect(Object.fromEntries(model.materials.map(({ name, diffuse }) => [name, diffuse]))).toEqual(
    Object.fromEntries(materials.map(({ name, color }) => [name, `#${color.getHexString()}`])),
  );
});

it('gives crypt.obj the corners that three.js does, and its texture', async () => {
  const model = await imported('crypt/crypt.obj');
  const { attributes } = meshesIn(new OBJLoader().parse(textOf('crypt/crypt.obj')))[0]!.geometry;
  const rows = (...lists: ArrayLike<number>[]) =>
    Array.from({ length: lists[0]!.length / 3 }, (_, at) =>
      lists.flatMap((list, place) => {
        const size = place < 2 ? 3 : 2;
        return Array.from({ length: size }, (_, c) => list[at * size + c]!);
      }),
    );
  const ours = rows(
    ...(['position', 'normal', 'uv0'] as const).map((each) =>
      cornerValues(firstGeometry(model), each),
    ),
  );
  expect(ours).toHaveLength(952 * 3);
  expectSameRows(
    ours,
    rows(attributes.position!.array, attributes.normal!.array, attributes.uv!.array),
  );
  expect(model.materials).toMatchObject([
    { name: 'HalloweenBits', 'slot0.texture': 'halloweenbits_texture' },
  ]);
  expect(model.faults).toEqual([]);
});
