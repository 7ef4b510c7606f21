import { expect, test } from 'vitest';
import { materialShader, type MaterialStructure } from './material-shader.ts';
import { materialStages } from './material-stages.ts';

const PLAIN: MaterialStructure = { lit: true, vertexColors: false, alphaTest: false, textures: [] };
const BASE = { use: 'base', uvSet: 'uv0' } as const;
const EMISSION = { use: 'emission', uvSet: 'uv0' } as const;

test('equal structures share one shader', () => {
  const structure = { ...PLAIN, textures: [BASE] };
  expect(materialShader(structuredClone(structure))).toBe(materialShader(structure));
});

test('every difference in structure gives different source', () => {
  const changes: Partial<MaterialStructure>[] = [
    {},
    { lit: false },
    { vertexColors: true },
    { alphaTest: true },
    { textures: [BASE] },
    { textures: [{ ...BASE, uvSet: 'uv1' }] },
    { textures: [EMISSION] },
    { textures: [BASE, EMISSION] },
    { textures: [EMISSION, BASE] },
  ];
  const sources = changes.map((change) => JSON.stringify(materialShader({ ...PLAIN, ...change })));
  expect(new Set(sources).size).toBe(changes.length);
});

test("the fullest material fits the device's six stages, with highlights added after tinting", () => {
  const stages = materialStages({ ...PLAIN, vertexColors: true, textures: [EMISSION, BASE] });
  expect(stages.map(({ color }) => color)).toEqual([
    ['replace', 'primary'],
    ['modulate', 'previous', 'texel1'],
    ['modulate', 'previous', 'vertexColor'],
    ['add', 'previous', 'secondary'],
    ['multiplyAdd', 'texel0', 'emissionConstant', 'previous'],
  ]);
});
