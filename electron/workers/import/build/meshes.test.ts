import { Matrix4, SphereGeometry } from 'three';
import { describe, expect, it } from 'vitest';
import type { RawPart, RawSet } from '../raw-model.ts';
import { cornerValues, firstGeometry, rounded } from '../testing/inspect-model.ts';
import { build, rawMesh, rawNode } from '../testing/raw-models.ts';

/** With the same value at each of a triangle's corners. */
const set = (name: string, kind: RawSet['kind'], value: number[]): RawSet => ({
  name,
  kind,
  components: value.length,
  values: new Float32Array([...value, ...value, ...value]),
});
const withPart = (part: Partial<RawPart>, settings?: object) =>
  build({ nodes: [rawNode('Rock', {}, { mesh: rawMesh('', part) })] }, settings);
const missing = (path: string) => ({ name: 'a', fallback: '', path, bytes: 'missing' }) as const;

describe('sets', () => {
  it.each([
    ['Col', {}, [1, 0, 0.2, 0.4]],
    ['Col', { invertAlpha: true }, [1, 0, 0.2, 0.6]],
    ['Col_RGB', { invertAlpha: true }, [1, 0, 0.2]],
  ])('give the first colours, %s with %j', async (name, settings, expected) => {
    const sets = [
      set('user0', 'color', [0, 0, 0, 0]),
      set(name, 'color', [1, 0, 0.2, 0.4]),
      set('Dirt', 'color', [0, 0, 0]),
    ];
    const model = await withPart({ sets }, settings);
    expect(rounded(cornerValues(firstGeometry(model), 'color'))).toEqual([
      ...expected,
      ...expected,
      ...expected,
    ]);
    expect(model.warnings).toEqual([
      'Vertex data that nothing uses is dropped from: "Rock" ("Dirt").',
    ]);
  });

  it.each([
    ['user0', 'user0', 1, 4],
    ['nw4cUser1_2f', 'user1', 4, 2],
    ['_USER2_S', 'user2', 2, 4],
    ['User1_2b', 'user1', 1, 2],
  ])('named %s become %s', async (name, attribute, bytes, components) => {
    const model = await withPart({ sets: [set(name, 'uv', [1, 0])] });
    const { streams } = firstGeometry(model);
    expect(streams.map((stream) => stream.attribute)).toEqual(['position', 'normal', attribute]);
    expect([streams[2].values.BYTES_PER_ELEMENT, streams[2].components]).toEqual([
      bytes,
      components,
    ]);
  });

  it.each([
    ["the normal map's", 'map1', [1, 0, 0]],
    ["else the first textured slot's", undefined, [0, 1, 0]],
  ])('give tangents along %s', async (_, uvSet, tangent) => {
    const uvs = (name: string, values: number[]) =>
      ({ name, kind: 'uv', components: 2, values: new Float32Array(values) }) as const;
    const sets = [uvs('map1', [0, 0, 1, 0, 0, 1]), uvs('turned', [0, 1, 0, 0, 1, 1])];
    const picture = missing('a.png');
    const plain = { name: '', values: {}, slots: [{ use: 'base', picture, uvSet: 'turned' }] };
    const tangentsOf = async (material) =>
      rounded(
        cornerValues(firstGeometry(await withPart({ sets, material })), 'tangent').slice(0, 3),
      );
    expect(await tangentsOf(plain)).toEqual([]);
    expect(
      await tangentsOf({ ...plain, slots: [...plain.slots, { use: 'normal', picture, uvSet }] }),
    ).toEqual(tangent);
  });
});

it('reports a missing picture once, as the model spells it', async () => {
  const slots = ['base', 'emission'].map((use) => ({ use, picture: missing('my%20a.png') }));
  const { faults, textures } = await withPart({
    material: { name: '', values: {}, slots },
  });
  expect(faults).toEqual([
    { type: 'missingPicture', uri: 'my%20a.png', message: 'The picture "my a.png" is missing.' },
  ]);
  expect(textures).toMatchObject([{ name: 'a' }]);
});

it('reports bad weights by their mesh until they are normalised', async () => {
  const bone = rawNode('Bone');
  const influences = {
    perVertex: 1,
    joints: new Uint16Array(3),
    weights: new Float32Array([1, 0.5, 0.995]),
  };
  const skin = { joints: [bone], inverseBinds: new Float32Array(new Matrix4().elements) };
  const nodes = [bone, rawNode('Cape', {}, { mesh: rawMesh('', { influences }), skin })];
  expect((await build({ nodes })).faults).toEqual([
    {
      type: 'weights',
      message: 'The mesh "Cape" has 1 vertex with weights that do not add up to 100%.',
    },
  ]);
  expect((await build({ nodes }, { normaliseWeights: true })).faults).toEqual([]);
});

it('names morph targets apart', async () => {
  const mesh = { ...rawMesh('', { morphs: [{}, {}, {}] }), morphNames: ['Blink', 'Blink'] };
  const { meshes } = await build({ nodes: [rawNode('', {}, { mesh })] });
  expect(meshes[0].morphNames).toEqual(['Blink', 'Blink_1', 'Morph']);
});

it('shares the triangle target between meshes, by their size', async () => {
  const nodes = [40, 20].map((segments) => {
    const { attributes, index } = new SphereGeometry(1, segments, segments);
    const part = {
      positions: attributes.position.array as Float32Array,
      indices: new Uint32Array(index.array),
    };
    return rawNode(`Ball${segments}`, {}, { mesh: rawMesh('', part) });
  });
  const { meshes } = await build({ nodes }, { triangleTarget: 1000 });
  const [small, large] = meshes.map(({ parts }) => parts[0].geometry.indices.length / 3);
  expect(small + large).toBeLessThanOrEqual(1000);
  expect(small).toBeGreaterThan(170);
  expect(large).toBeGreaterThan(750);
});
