import { describe, expect, it } from 'vitest';
import { importModel } from '../model.ts';
import { placedPositions } from '../testing/inspect-model.ts';
import { atCorners, geometry, MESH_NODE, read, readBytes } from './testing/documents.ts';
import { morph, rigged } from './testing/rigged.ts';

describe('COLLADA controllers', () => {
  it.each([
    [['a', 'b'], 'Name_array'],
    [['Hip', 'Left_knee'], 'Name_array'],
    [['hip', 'knee'], 'IDREF_array'],
  ])('morphs, then skins to the joints %j', async (joints, array) => {
    const bytes = Buffer.from(rigged(joints, array));
    const model = await importModel({
      name: 'a.dae',
      bytes,
      sideFiles: new Map(),
      settings: { quantise: false },
    });
    // The bind shape adds 10 and the knee 2. The corners are the knee's, half its, and the bind shape's.
    expect(placedPositions(model)).toEqual([12, 0, 1, 12, 0, 0, 11, 1, 0]);
    expect(model.faults).toEqual([]);
    expect(model.clips[0]!.tracks.map(({ member }) => member).sort()).toEqual([
      'node.morphWeights',
      'node.position',
    ]);
  });

  it('names a joint that the scene lacks', () => {
    expect(readBytes(Buffer.from(rigged(['a', 'toe']))).warnings).toEqual([
      'These joints are not in the scene, so their vertices stay still: "toe".',
    ]);
  });

  it.each([
    ['NORMALIZED', [0, 0, 2, 0, 0, 0, 0, 0, 0]],
    ['RELATIVE', [0, 0, 2, 1, 0, 0, 1, 1, 0]],
  ])('finds %s shape keys that nothing instances, as Blender writes them', (method, added) => {
    const { mesh, morphWeights } = read(MESH_NODE, geometry() + morph(method)).nodes[0]!;
    const part = mesh!.parts[0]!;
    expect([mesh!.morphNames, morphWeights]).toEqual([['smile'], [0.5]]);
    expect(atCorners(part, part.morphs![0]!.positions)).toEqual(added);
  });
});
