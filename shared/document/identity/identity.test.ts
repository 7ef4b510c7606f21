import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sourceTexture } from '../../compile/texture/source-texture.ts';
import { createNode } from '../document.ts';
import { setKey } from '../edits/keys.ts';
import { addNode } from '../edits/nodes.ts';
import { setSceneValues, setValues } from '../edits/values.ts';
import { linkProblems } from '../link-problems.ts';
import { after, CART, pathsIn } from '../testing/projects.ts';
import { modelOf, projectOn, reloaded, reopened, type Piece } from '../testing/versions.ts';
import { withFingerprints } from './saved.ts';

const locked = (project) => [...project.nodes.values()].filter((node) => node.locked);
const lock = (name) => setValues(`model/${name}`, { locked: true });
const piece = (name: string, size?: number, x?: number, parent?: string): Piece => ({
  name,
  size,
  x,
  parent,
});

const WHEELS = [piece('Wheel', 1, 1), piece('Wheel_1', 1, 2)];
const SIDES = [piece('L', undefined, -1), piece('R', undefined, 1)];

/** The model, its edited node, its next version, and the node that should then have the edit. */
const NODE_CASES: Record<string, [Piece[], string, Piece[], string | null]> = {
  'renamed and moved': [
    [piece('A', 1), piece('B', 2)],
    'A',
    [piece('B', 2), piece('C', 1, 5)],
    'C',
  ],
  'changed in all but name': [[piece('A', 1)], 'A', [piece('New', 3), piece('A', 2, 5)], 'A'],
  'swapped names': [[piece('A', 1), piece('B', 2)], 'A', [piece('A', 2), piece('B', 1)], 'B'],
  'swapped names of instances': [
    [piece('A', 1, 1), piece('B', 1, 2)],
    'A',
    [piece('B', 1, 1), piece('A', 1, 2)],
    'B',
  ],
  'swapped meshes': [
    [piece('A', 1, 1), piece('B', 2, 2)],
    'A',
    [piece('A', 2, 1), piece('B', 1, 2)],
    'A',
  ],
  'a copy left in its place': [
    [piece('A', 1, 1)],
    'A',
    [piece('A', 1, 7), piece('A.001', 1, 1)],
    'A',
  ],
  'an empty renamed along with its child': [
    [piece('A'), piece('B', 1, 0, 'A')],
    'A',
    [piece('X'), piece('Y', 1, 0, 'X')],
    'X',
  ],
  'a namesake added ahead': [
    [piece('Wheel', 1, 1)],
    'Wheel',
    [piece('Wheel', 1, 9), piece('Wheel_1', 1, 1)],
    'Wheel_1',
  ],
  'numbers shifted up': [
    WHEELS,
    'Wheel_1',
    [piece('Wheel', 1, 9), piece('Wheel_1', 1, 1), piece('Wheel_2', 1, 2)],
    'Wheel_2',
  ],
  'numbers shifted down': [WHEELS, 'Wheel_1', [piece('Wheel', 1, 2)], 'Wheel'],
  'numbers shifted while the mesh changed': [
    [...SIDES, piece('Wheel', 1, 0, 'L'), piece('Wheel_1', 1, 0, 'R')],
    'Wheel_1',
    [piece('Wheel', 2), ...SIDES, piece('Wheel_1', 2, 0, 'L'), piece('Wheel_2', 2, 0, 'R')],
    'Wheel_2',
  ],
  'removed, with a namesake taking its name': [WHEELS, 'Wheel', [piece('Wheel', 1, 2)], null],
  'removed, leaving its twin': [
    [piece('A', 1, 1), piece('B', 1, 2)],
    'A',
    [piece('B', 1, 2)],
    null,
  ],
  'removed, with something else in its place': [[piece('A', 1)], 'A', [piece('B', 2)], null],
  'an empty removed, and another added': [[piece('A')], 'A', [piece('B')], null],
  'two equal claimants': [
    [piece('A', 1)],
    'A',
    [piece('Z'), piece('B', 1, 1), piece('C', 1, 2)],
    null,
  ],
};

describe.each([
  ['while the project is open', reloaded],
  ['while it is closed', reopened],
])('a model that changes %s', (_, changed) => {
  it.each(Object.entries(NODE_CASES))('%s', (_, [before, edited, now, expected]) => {
    const project = changed(after(projectOn(modelOf(before)), lock(edited)), modelOf(now));
    expect(locked(project).map(({ name }) => name)).toEqual(expected ? [expected] : []);
    expect(project.nodes.size).toBe(now.length + 1);
    expect(linkProblems(project)).toHaveLength(expected ? 0 : 1);
    // What the studio shows is what an export, which starts from the saved form, ships.
    expect(locked(reopened(project, modelOf(now)))).toMatchObject(
      expected ? [{ name: expected }] : [],
    );
  });

  const painted = (first, second, colours) =>
    modelOf(
      [
        { name: 'A', size: 1, material: first },
        { name: 'B', size: 2, material: second },
      ],
      colours,
    );
  const [RED, BLUE, GREEN] = ['#ff0000', '#0000ff', '#00ff00'];
  it.each([
    ['renamed and recoloured', painted('Rust', 'Sky', { Sky: BLUE, Rust: GREEN }), 'Rust'],
    ['both renamed', painted('One', 'Two', { Two: BLUE, One: RED }), 'One'],
    ['names swapped', painted('Sky', 'Paint', { Paint: BLUE, Sky: RED }), 'Sky'],
    ['colours swapped', painted('Paint', 'Sky', { Paint: BLUE, Sky: RED }), 'Paint'],
    ['meshes swapped', painted('Sky', 'Paint', { Paint: RED, Sky: BLUE }), 'Paint'],
    ['merged into the other', painted('Sky', 'Sky', { Sky: BLUE }), undefined],
  ])('a material: %s', (_, now, expected) => {
    const before = projectOn(painted('Paint', 'Sky', { Paint: RED, Sky: BLUE }));
    const project = changed(after(before, setValues('source/Paint', { alpha: 0.5 })), now);
    expect([...project.materials.values()].find(({ alpha }) => alpha === 0.5)?.name).toBe(expected);
  });

  it('keeps tracks, children, references and the camera when every name changes', () => {
    const named = (mark) => ({
      ...CART,
      nodes: [
        createNode('mesh', `Body${mark}`, { mesh: `Panel${mark}` }),
        createNode('camera', `Eye${mark}`),
      ],
      meshes: [
        { name: `Panel${mark}`, parts: [{ ...CART.meshes[0].parts[0], material: `Paint${mark}` }] },
      ],
      materials: [{ ...CART.materials[0], name: `Paint${mark}`, 'slot0.texture': `planks${mark}` }],
      textures: [sourceTexture(`planks${mark}`, CART.textures[0].picture)],
      clips: [{ name: `Roll${mark}`, frames: 9, tracks: [] }],
    });
    const flag = createNode('mesh', 'Flag', {
      parent: 'model/Body',
      mesh: 'source/Panel',
      material: 'source/Paint',
    });
    const before = after(
      projectOn(named('')),
      addNode('flag', flag),
      addNode('dust', createNode('emitter', 'Dust', { texture: 'source/planks' })),
      setValues('model', { clip: 'source/Roll' }),
      setSceneValues({ camera: 'model/Eye' }),
      setKey({ target: 'model/Body', property: 'position' }, 5, [1, 2, 3]),
    );
    const project = changed(before, named('X'));
    expect(linkProblems(project)).toEqual([]);
    expect(pathsIn(project)).toContain('Cart/BodyX/Flag');
    expect(project.nodes.get('model/Eye').name).toBe('EyeX');
    expect(project.meshes.get('source/Panel').parts[0].material).toBe('source/Paint');
    expect(project.materials.get('source/Paint')['slot0.texture']).toBe('source/planks');
    expect(project.textures.get('source/planks').name).toBe('planksX');
    expect(project.models.get('model').clipIds).toEqual(['source/Roll']);
  });

  it('follows small steps that add up to a stranger, and a part that leaves and returns', () => {
    const steps = [[piece('B', 1)], [piece('B', 2, 4)], [], [piece('C', 2, 4)]];
    const start = after(projectOn(modelOf([piece('A', 1)])), lock('A'));
    const project = steps.reduce((each, pieces) => changed(each, modelOf(pieces)), start);
    expect(locked(project)).toMatchObject([{ name: 'C' }]);
  });
});

it('saves fingerprints of only what the document points at', () => {
  const untouched = projectOn(modelOf(WHEELS));
  expect(withFingerprints(untouched.document, untouched.assets)).not.toHaveProperty('fingerprints');
  const { document, assets } = after(untouched, lock('Wheel'));
  const saved = withFingerprints(document, assets);
  expect(Object.keys(saved.fingerprints.source)).toEqual(['node/Wheel']);
  expect(withFingerprints(saved, new Map())).toEqual(saved);
});

it('reopens as it was saved, after any run of versions and edits', () => {
  const pieces = fc.uniqueArray(
    fc.record({
      name: fc.constantFrom('A', 'A_1', 'A_2', 'A~2', 'B', 'C'),
      size: fc.constantFrom(undefined, 1, 2),
      x: fc.nat(2),
    }),
    { selector: ({ name }) => name, minLength: 1 },
  );
  const property = fc.property(fc.array(fc.tuple(pieces, fc.nat()), { maxLength: 5 }), (steps) => {
    let project = projectOn(modelOf([]));
    for (const [each, chosen] of steps) {
      project = reloaded(project, modelOf(each));
      const { nodeIds } = project.models.get('model');
      expect(new Set(nodeIds).size).toBe(each.length);
      project = after(project, setValues(nodeIds[chosen % each.length], { locked: true }));
      expect([...reopened(project, modelOf(each)).nodes.values()]).toEqual([
        ...project.nodes.values(),
      ]);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});
