import { expect, test } from 'vitest';
import {
  buildBinding,
  buildLighting,
  buildLookup,
  buildMaterial,
  buildStage,
} from '../../formats/package/testing/builders.ts';
import { stageWith } from '../../runtime/testing/materials.ts';
import { materialShader } from './material-shader.ts';

const stages = [buildStage(), stageWith('modulate', 'texture0'), stageWith('add', 'secondary')];

const shaderOf = ({ binding = {}, lookup = {}, lighting = {}, ...values } = {}) =>
  materialShader(
    buildMaterial({
      stages,
      textures: [buildBinding(binding)],
      lighting: buildLighting({
        specular0: 'specular',
        lookups: [buildLookup(lookup)],
        ...lighting,
      }),
      ...values,
    }),
  );

test.each([
  { diffuse: [1, 2, 3], alpha: 0.5, shininess: 3, alphaCutoff: 0.1, buffer: [1, 2, 3, 4] },
  { fogged: false, blended: true, cull: 'none', depthTest: 'never', layer: 3 },
  { binding: { texture: 4, rotation: 9, wrapU: 'mirror', filter: 'nearest', mipBias: 2 } },
  { lookup: { table: 7, scale: 4, perShininess: 2 } },
  { lighting: { specular0: 'diffuse', emission: 'black' } },
  { stages: stages.map((stage) => ({ ...stage, constant: [1, 2, 3, 4], colorFrom: 'ambient' })) },
])('numbers, colours and fixed state share one shader: %j', (change) => {
  expect(shaderOf(change)).toBe(shaderOf());
});

test('every difference in structure gives another shader', () => {
  const changes = [
    {},
    { alphaTest: 'less' },
    { alphaTest: 'never' },
    ...['uv1', 'sphere', 'cube', 'projection'].map((mapping) => ({ binding: { mapping } })),
    { binding: { wrapU: 'border' } },
    { binding: { wrapV: 'border' } },
    { lookup: { signed: true } },
    { lookup: { input: 'tangent' } },
    { lookup: { name: 'fresnel' } },
    { lighting: { enabled: false } },
    { lighting: { twoSided: true } },
    { lighting: { geometric0: true } },
    { lighting: { bump: 'normal' } },
    { stages: stages.slice(0, 2) },
  ];
  expect(new Set(changes.map(shaderOf)).size).toBe(changes.length);
});

test('what no stage reads is left out', () => {
  const { vertex, fragment } = shaderOf({ stages: [stageWith('add', 'constant')] });
  expect(vertex).not.toMatch(/normal|uv0/);
  expect(fragment).not.toMatch(/lightCount|textureUnit0/);
});
