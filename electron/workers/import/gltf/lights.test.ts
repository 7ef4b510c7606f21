import { describe, expect, it } from 'vitest';
import { importBuilt } from '../testing/gltf-builder.ts';

/** Lights 5 from the centre of a triangle. */
async function lightsOf(...lights: Record<string, unknown>[]) {
  const { nodes } = await importBuilt((gltf) => {
    gltf.add('nodes', { mesh: gltf.mesh() });
    for (const light of lights) gltf.light(light, { translation: [0.5, 0.5, 5] });
  });
  return nodes.filter((node) => node.kind === 'light');
}

describe('lights', () => {
  it.each([0.01, 1.5, 54_351])('light the scene well at %d candela', async (intensity) => {
    const [light] = await lightsOf({ type: 'point', intensity });
    expect(light).toMatchObject({ range: 20, falloff: 'inverseSquare' });
    expect((light!.intensity * (1 - 0.25 ** 4)) / (1 + 25 * 0.25 ** 2)).toBeCloseTo(0.8, 2);
  });

  it('keep their balance as displayed, and none vanishes unless it is off', async () => {
    const lights = await lightsOf(
      ...[683, 683 * 0.218, 0.001, 0].map((intensity) => ({ type: 'directional', intensity })),
    );
    expect(lights.map(({ intensity }) => intensity)).toEqual([0.8, 0.4, 0.1, 0]);
  });

  it('do not burn out together', async () => {
    const lights = await lightsOf(...Array.from({ length: 8 }, () => ({ type: 'directional' })));
    expect(lights.map(({ intensity }) => intensity)).toEqual(Array(8).fill(0.25));
  });

  it('keep their colour, range and cone', async () => {
    const spot = { innerConeAngle: Math.PI / 12, outerConeAngle: Math.PI / 6 };
    expect(
      await lightsOf({ name: 'Key', type: 'spot', color: [1, 0.5, 0], range: 12, spot }),
    ).toMatchObject([
      { name: 'Key', type: 'spot', color: '#ffbc00', range: 12, innerAngle: 15, outerAngle: 30 },
    ]);
  });
});
