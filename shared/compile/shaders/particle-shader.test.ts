import { expect, test } from 'vitest';
import { PLACEMENTS, type Drawn } from './particle-placement.ts';
import { particleShader, type ParticleStructure } from './particle-shader.ts';

const structures = (Object.keys(PLACEMENTS) as Drawn[]).flatMap((drawAs) =>
  [false, true].flatMap((textured) =>
    (['alpha', 'multiply', 'solid'] as const).map((blend): ParticleStructure => ({
      drawAs,
      textured,
      blend,
    })),
  ),
);

test('equal structures share one shader, as do alpha and additive blending', () => {
  const [alpha] = structures as [ParticleStructure];
  expect(particleShader({ ...alpha })).toBe(particleShader(alpha));
  expect(particleShader({ ...alpha, blend: 'additive' })).toBe(particleShader(alpha));
});

test('every other difference in structure gives different source', () => {
  const sources = structures.map((structure) => JSON.stringify(particleShader(structure)));
  expect(new Set(sources).size).toBe(structures.length);
});
