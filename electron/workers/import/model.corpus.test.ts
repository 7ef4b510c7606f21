import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NodeIO } from '@gltf-transform/core';
import { ALL_EXTENSIONS } from '@gltf-transform/extensions';
import draco from 'draco3dgltf';
import { Box3, Mesh, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { describe, expect, it } from 'vitest';
import { importModel } from './model.ts';
import { MODELS, readModelFile } from './testing/corpus.ts';
import { placedCorners } from './testing/inspect-model.ts';

/** Placed triangles, as the corpus's own notes count them. */
const TRIANGLES = {
  'AlphaBlendModeTest.glb': 61,
  'AnimatedMorphCube.glb': 12,
  'Cameras.gltf': 2,
  'Fox.glb': 576,
  'InterpolationTest.glb': 110,
  'Knight.glb': 6952,
  'LightsPunctualLamp/LightsPunctualLamp.gltf': 6000,
  'MultiUVTest.glb': 12,
  'NegativeScaleTest.glb': 7724,
  'RiggedFigureDraco/RiggedFigure.gltf': 256,
  'TextureTransformTest/TextureTransformTest.gltf': 24,
  'Unicode❤♻Test/Unicode❤♻Test.gltf': 2,
  'VertexColorTest.glb': 36,
};

/** Where three.js draws each corner. Under Node it can load neither pictures nor Draco, so they go first. */
async function cornersInThree(path: string): Promise<Vector3[]> {
  const io = new NodeIO().registerExtensions(ALL_EXTENSIONS);
  const document = await io
    .registerDependencies({ 'draco3d.decoder': await draco.createDecoderModule() })
    .read(path);
  const root = document.getRoot();
  for (const each of [
    ...root.listTextures(),
    ...root.listAnimations(),
    ...root.listExtensionsUsed(),
  ])
    each.dispose();
  const { scene } = await new GLTFLoader().parseAsync((await io.writeBinary(document)).buffer, '');
  scene.updateMatrixWorld(true);
  const corners: Vector3[] = [];
  scene.traverse((object) => {
    if (!(object instanceof Mesh)) return;
    const { index, attributes } = (object as Mesh).geometry;
    for (const vertex of index?.array ?? Array(attributes.position!.count).keys()) {
      corners.push(
        object.getVertexPosition(vertex, new Vector3()).applyMatrix4(object.matrixWorld),
      );
    }
  });
  return corners;
}

describe.each(Object.entries(TRIANGLES))('%s', (file, triangles) => {
  it(`places ${triangles} triangles where three.js does, and reads every picture`, async () => {
    const model = await importModel(await readModelFile(join(MODELS, file)));
    const ours = placedCorners(model);
    expect(ours).toHaveLength(triangles * 3);
    expect(model.warnings.length).toBeLessThanOrEqual(6);
    expect(model.warnings.join()).not.toMatch(/missing|cannot be read/);

    const theirs = await cornersInThree(join(MODELS, file));
    const tolerance = new Box3().setFromPoints(theirs).getSize(new Vector3()).length() * 1e-5;
    const strays = (from: Vector3[], to: Vector3[]) =>
      from.filter(
        (corner) => !to.some((other) => other.distanceToSquared(corner) < tolerance ** 2),
      );
    expect(strays(ours, theirs)).toEqual([]);
    expect(strays(theirs, ours)).toEqual([]);
  });
});

it.each([
  ['door.dae', 'a COLLADA model'],
  ['crypt/crypt.obj', 'an OBJ model'],
])('says that %s is %s', async (name, type) => {
  const file = { name, bytes: readFileSync(join(MODELS, name)), sideFiles: new Map() };
  await expect(importModel(file)).rejects.toThrow(`it is ${type}, not`);
});
