import { MeshoptEncoder } from 'meshoptimizer/encoder';
import { describe, expect, it } from 'vitest';
import { importBuilt, TRIANGLE, type GltfBuilder } from '../testing/gltf-builder.ts';
import { cornerValues, firstGeometry, placedPositions } from '../testing/inspect-model.ts';

const withPositions = (make: (gltf: GltfBuilder) => number) =>
  importBuilt((gltf) => gltf.mesh({ attributes: { POSITION: make(gltf) } }));

describe('positions', () => {
  it('may be quantised', async () => {
    const values = new Int16Array([0, 0, -32_768, 32_767, 0, 0, 0, 32_767, 0]);
    const model = await withPositions((gltf) =>
      gltf.accessor('VEC3', values, { normalized: true }),
    );
    expect(placedPositions(model)).toEqual([0, 0, -1, 1, 0, 0, 0, 1, 0]);
  });

  it('may be interleaved and sparse', async () => {
    const model = await withPositions((gltf) =>
      gltf.add('accessors', {
        bufferView: gltf.view(new Float32Array([9, 0, 0, 0, 9, 1, 0, 0, 9, 0, 1, 0]), {
          byteStride: 16,
        }),
        byteOffset: 4,
        componentType: 5126,
        type: 'VEC3',
        count: 3,
        sparse: {
          count: 1,
          indices: { bufferView: gltf.view(new Uint8Array([2])), componentType: 5121 },
          values: { bufferView: gltf.view(new Float32Array([0, 5, 6])) },
        },
      }),
    );
    expect(placedPositions(model)).toEqual([0, 0, 0, 1, 0, 0, 0, 5, 6]);
  });

  it.each(['EXT', 'KHR'])('may be packed with %s_meshopt_compression', async (prefix) => {
    await MeshoptEncoder.ready;
    const layout = { count: 3, byteStride: 12, mode: 'ATTRIBUTES' } as const;
    const packed = MeshoptEncoder.encodeGltfBuffer(
      new Uint8Array(new Float32Array(TRIANGLE).buffer),
      3,
      12,
      layout.mode,
    );
    const model = await withPositions((gltf) => {
      const extensions = {
        [`${prefix}_meshopt_compression`]: { buffer: 0, byteLength: packed.length, ...layout },
      };
      const bufferView = gltf.view(packed, { buffer: 1, byteLength: 36, extensions });
      gltf.json.buffers = [{ byteLength: packed.length }, { uri: 'fallback.bin', byteLength: 36 }];
      gltf.json.extensionsRequired = Object.keys(extensions);
      return gltf.add('accessors', { bufferView, componentType: 5126, type: 'VEC3', count: 3 });
    });
    expect(placedPositions(model)).toEqual(TRIANGLE);
  });
});

describe('primitives', () => {
  it.each([
    ['strip', 5, [0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 2, 0]],
    ['fan', 6, [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, -1, 1, 0]],
  ])('turn a %s into triangles that face one way', async (_, mode, positions) => {
    const model = await importBuilt((gltf) =>
      gltf.mesh({ mode, attributes: { POSITION: gltf.accessor('VEC3', positions) } }),
    );
    expect(cornerValues(firstGeometry(model), 'normal')).toEqual(Array(9).fill([0, 0, 1]).flat());
  });

  it('take only their own vertices from an accessor that they share', async () => {
    const model = await importBuilt((gltf) => {
      const attributes = {
        POSITION: gltf.accessor('VEC3', [
          ...TRIANGLE,
          0,
          0,
          5,
          ...TRIANGLE.map((value) => value * 2),
        ]),
      };
      gltf.mesh({ attributes, indices: gltf.accessor('SCALAR', new Uint8Array([0, 1, 2])) });
      gltf.mesh({ attributes, indices: gltf.accessor('SCALAR', new Uint8Array([5, 6, 3])) });
    });
    expect(placedPositions(model)).toEqual([...TRIANGLE, 2, 0, 0, 0, 2, 0, 0, 0, 5]);
  });

  it('drop lines with a warning, and keep their node', async () => {
    const model = await importBuilt((gltf) => gltf.mesh({ mode: 1 }, { name: 'Wire' }));
    expect(model).toMatchObject({ nodes: [{ kind: 'empty', name: 'Wire' }], meshes: [] });
    expect(model.warnings).toContain('Points and lines are dropped from: "Wire".');
  });

  it('store colours as displayed, and alpha as it is', async () => {
    const model = await importBuilt((gltf) => {
      const COLOR_0 = gltf.accessor('VEC4', [0.5, 0, 1, 0.2, 0.18, 2, -1, 1, 0, 0, 0, 0]);
      gltf.mesh({ attributes: { COLOR_0 } });
    });
    const colors = cornerValues(firstGeometry(model), 'color');
    expect(colors.map((value) => Math.round(value * 255))).toEqual([
      188, 0, 255, 51, 118, 255, 0, 255, 0, 0, 0, 0,
    ]);
  });
});

describe('morph targets', () => {
  it("are named from extras, and take a node's weights or else the mesh's", async () => {
    const model = await importBuilt((gltf) => {
      const targets = [{ POSITION: gltf.accessor('VEC3', [0, 0, 4, 0, 0, 0, 0, 0, 0]) }];
      const mesh = gltf.mesh(
        { targets },
        { name: 'Face', weights: [0.5], extras: { targetNames: ['Smile'] } },
      );
      gltf.json.nodes = [{ mesh }, { mesh, weights: [1] }, { mesh }];
    });
    expect(model.meshes).toMatchObject([{ name: 'Face', morphNames: ['Smile'] }]);
    expect(placedPositions(model)).toEqual([2, 4, 2].flatMap((z) => TRIANGLE.with(2, z)));
    expect(model.warnings).toEqual([]);
  });
});

describe('a skinned mesh', () => {
  const skinned = (node: object, joints = [0, 1, 0, 0]) =>
    importBuilt((gltf) => {
      const attributes = {
        NORMAL: gltf.accessor('VEC3', [0, 0, 1, 0, 0, 1, 0, 0, 1]),
        JOINTS_0: gltf.accessor('VEC4', new Uint8Array([...joints, ...joints, ...joints])),
        WEIGHTS_0: gltf.accessor('VEC4', [1, 0, 0, 0, 0, 1, 0, 0, 0.5, 0.5, 0, 0]),
      };
      const moved = (x: number) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, 0, 0, 1];
      const inverseBindMatrices = gltf.accessor('MAT4', [...moved(0), ...moved(-1)]);
      const skin = gltf.add('skins', { joints: [0, 1], inverseBindMatrices });
      gltf.json.nodes = [
        { translation: [0, 0, 2], children: [1] },
        { translation: [5, 0, 0] },
        { mesh: gltf.mesh({ attributes }), skin, ...node },
      ];
    });

  it('stands where its joints put it, whatever its own node does', async () => {
    const model = await skinned({
      translation: [7, 8, 9],
      rotation: [0.5, 0.5, 0.5, 0.5],
      scale: [1, 2, 4],
    });
    expect(placedPositions(model)).toEqual([0, 0, 2, 5, 0, 2, 2, 1, 2]);
  });

  it('takes its heaviest joints from every set, even ones outside the scene', async () => {
    const model = await importBuilt((gltf) => {
      const thrice = (values: number[]) => [...values, ...values, ...values];
      const attributes = {
        JOINTS_0: gltf.accessor('VEC4', new Uint8Array(thrice([0, 0, 0, 0]))),
        WEIGHTS_0: gltf.accessor('VEC4', thrice([0.25, 0, 0, 0])),
        JOINTS_1: gltf.accessor('VEC4', new Uint8Array(thrice([0, 1, 0, 0]))),
        WEIGHTS_1: gltf.accessor('VEC4', thrice([0, 0.75, 0, 0])),
      };
      const skin = gltf.add('skins', { joints: [0, 2] });
      gltf.json.nodes = [
        { mesh: gltf.mesh({ attributes }), skin },
        { translation: [0, 0, 4], children: [2] },
        { translation: [0, 0, 4] },
      ];
      gltf.add('scenes', { nodes: [0] });
    });
    expect(placedPositions(model)).toEqual([0, 0, 6, 1, 0, 6, 0, 1, 6]);
    expect(model.faults).toEqual([]);
  });

  it('is refused when a weight names a joint that is not there', async () => {
    await expect(skinned({}, [0, 2, 0, 0])).rejects.toThrow('a joint index out of range');
  });
});
