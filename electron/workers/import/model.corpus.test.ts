import { join } from 'node:path';
import { expect, it } from 'vitest';
import { importModel } from './model.ts';
import { MODELS, readModelFile } from './testing/corpus.ts';
import { shipped } from './testing/raw-models.ts';

/** From the corpus's own notes: triangles, those as placed, joints and clips. */
it.each([
  ['AlphaBlendModeTest.glb', 61, 61, 0, 0],
  ['AnimatedMorphCube.glb', 12, 12, 0, 1],
  ['Cameras.gltf', 2, 2, 0, 0],
  ['Fox.glb', 576, 576, 24, 3],
  ['InterpolationTest.glb', 110, 110, 0, 9],
  ['Knight.glb', 6952, 6952, 41, 76],
  ['LightsPunctualLamp/LightsPunctualLamp.gltf', 6000, 6000, 0, 0],
  ['MultiUVTest.glb', 12, 12, 0, 0],
  ['NegativeScaleTest.glb', 3884, 7724, 0, 0],
  ['RiggedFigureDraco/RiggedFigure.gltf', 256, 256, 19, 1],
  ['TextureTransformTest/TextureTransformTest.gltf', 18, 24, 0, 0],
  ['Unicode❤♻Test/Unicode❤♻Test.gltf', 2, 2, 0, 0],
  ['VertexColorTest.glb', 36, 36, 0, 0],
  ['Robot.fbx', 3238, 3238, 43, 14],
  ['door.dae', 292, 292, 0, 0],
  ['crypt/crypt.obj', 952, 952, 0, 0],
])('%s ships %i triangles (%i placed), %i joints and %i clips', async (file, ...expected) => {
  const model = await importModel(await readModelFile(join(MODELS, file)));
  expect(model.warnings.length).toBeLessThanOrEqual(7);
  expect(model.warnings.join()).not.toMatch(/missing|cannot be read/);
  expect(model.faults.filter(({ type }) => type === 'missingPicture')).toEqual([]);

  const { meshes, geometries, nodes, skins, clips } = shipped(model).data;
  const trianglesOf = (list: typeof meshes) =>
    list
      .flatMap(({ parts }) => parts)
      .reduce((sum, { geometry }) => sum + geometries[geometry]!.indices.length / 3, 0);
  expect([
    trianglesOf(meshes),
    trianglesOf(nodes.flatMap(({ mesh }) => meshes[mesh] ?? [])),
    new Set(skins.flatMap(({ joints }) => joints)).size,
    clips.length,
  ]).toEqual(expected);
});
