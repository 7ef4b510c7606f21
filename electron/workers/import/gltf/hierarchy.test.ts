import { describe, expect, it } from 'vitest';
import { importBuilt } from '../testing/gltf-builder.ts';
import { placedPositions } from '../testing/inspect-model.ts';

const PERSPECTIVE = { type: 'perspective', perspective: { yfov: 1, znear: 0.1 } };

async function outline(json: object): Promise<string[]> {
  const { nodes } = await importBuilt((gltf) => Object.assign(gltf.json, json));
  return nodes.map(({ name, parent }) => (parent === null ? name : `${parent}/${name}`));
}

describe('the scene', () => {
  const nodes = [{ name: 'A', children: [2] }, { name: 'B' }, { name: 'C' }];
  it.each([
    ['the default one', { scenes: [{ nodes: [0] }, { nodes: [1] }], scene: 1 }, ['B']],
    ['the first with no default', { scenes: [{ nodes: [0] }, { nodes: [1] }] }, ['A', 'A/C']],
    ['the loose nodes with no scenes', {}, ['A', 'B', 'A/C']],
    ['whole when it lists a child too', { scenes: [{ nodes: [0, 2] }] }, ['A', 'A/C']],
  ])('is %s', async (_, json, expected) => {
    expect(await outline({ nodes, ...json })).toEqual(expected);
  });

  it('is the bare meshes when there are no nodes', async () => {
    const model = await importBuilt((gltf) => gltf.mesh({}, { name: 'Rock' }));
    expect(model.nodes).toMatchObject([{ kind: 'mesh', name: 'Rock', mesh: 'Rock' }]);
  });

  it('may be deeper than the call stack', async () => {
    const chain = Array.from({ length: 20_000 }, (_, at) => ({ children: [at + 1] }));
    expect((await outline({ nodes: [...chain, {}] })).at(-1)).toBe('Node_19999/Node_20000');
  });
});

describe('nodes', () => {
  it('share out a name by depth, then by path', async () => {
    const leg = { name: 'Leg' };
    const nodes = [
      { name: 'Table', children: [1] },
      leg,
      { name: 'chair', children: [3] },
      leg,
      leg,
    ];
    expect(await outline({ nodes })).toEqual([
      'Table',
      'chair',
      'Leg',
      'Table/Leg_2',
      'chair/Leg_1',
    ]);
  });

  it('get children for a camera and light that come with a mesh', async () => {
    const { nodes } = await importBuilt((gltf) => {
      const camera = gltf.add('cameras', { ...PERSPECTIVE, name: 'Lens' });
      gltf.light(
        { type: 'point' },
        { name: 'Rig', camera, mesh: gltf.mesh(), translation: [1, 2, 3] },
      );
    });
    expect(nodes).toMatchObject([
      { kind: 'mesh', name: 'Rig', mesh: 'Rig', position: [1, 2, 3] },
      { kind: 'camera', name: 'Lens', parent: 'Rig', order: 0, position: [0, 0, 0] },
      { kind: 'light', name: 'Light', parent: 'Rig', order: 1 },
    ]);
  });

  it('keep their visibility', async () => {
    const extensions = { KHR_node_visibility: { visible: false } };
    const { nodes } = await importBuilt((gltf) => (gltf.json.nodes = [{ extensions }, {}]));
    expect(nodes.map(({ visible }) => visible)).toEqual([false, true]);
  });

  it.each([
    [
      'a mirror',
      [1, 0, 0, 0, 0, -2, 0, 0, 0, 0, 1, 0, 4, 5, 6, 1],
      { position: [4, 5, 6], rotation: [0, 0, 0], scale: [1, -2, 1] },
    ],
    [
      'a flattened axis',
      [0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1],
      { rotation: [0, 0, 90], scale: [2, 3, 0] },
    ],
  ])('take a matrix with %s apart', async (_, matrix, expected) => {
    const { nodes } = await importBuilt((gltf) => gltf.add('nodes', { matrix }));
    expect(nodes[0]).toMatchObject(expected);
  });

  it('warn of shear', async () => {
    const matrix = [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
    const { warnings } = await importBuilt((gltf) =>
      gltf.add('nodes', { name: 'Leaning', matrix }),
    );
    expect(warnings).toContain('Shear is dropped from: "Leaning".');
  });

  it('are made for instances, which share a mesh', async () => {
    const model = await importBuilt((gltf) => {
      const attributes = {
        TRANSLATION: gltf.accessor('VEC3', [0, 0, 1, 0, 0, 2]),
        ROTATION: gltf.accessor('VEC4', new Int8Array([0, 0, 0, 127, 0, 0, 127, 0]), {
          normalized: true,
        }),
      };
      const extensions = { EXT_mesh_gpu_instancing: { attributes } };
      gltf.add('nodes', {
        name: 'Wood',
        mesh: gltf.mesh({}, { name: 'Tree' }),
        scale: [2, 2, 2],
        extensions,
      });
    });
    expect(model.nodes.map(({ kind, name }) => `${kind} ${name}`)).toEqual([
      'empty Wood',
      'mesh Tree',
      'mesh Tree_1',
    ]);
    expect(model.meshes).toHaveLength(1);
    expect(placedPositions(model)).toEqual([
      0, 0, 2, 2, 0, 2, 0, 2, 2, 0, 0, 4, -2, 0, 4, 0, -2, 4,
    ]);
  });
});
