import { Matrix4 } from 'three';
import { expect, test } from 'vitest';
import { expectClose } from './testing/close-to.ts';
import { evaluate } from './testing/evaluate.ts';
import { doubles, FbxBuilder, integers, layer } from './testing/fbx-builder.ts';
import { record } from './testing/write-fbx.ts';

function boxWith(...layers) {
  const fbx = new FbxBuilder();
  const box = fbx.model('Box');
  return { fbx, box, mesh: fbx.mesh(box, ...layers) };
}

const pairs = (count) => Array.from({ length: count }, (_, at) => [at + 1, 0]).flat();

test.each([
  ['ByPolygonVertex', 7, undefined, [1, 2, 3, 4, 5, 6, 7], 7],
  ['ByPolygonVertex', 3, [0, 1, 2, -1, 1, 0, 0], [1, 2, 3, 0, 2, 1, 1], 6],
  ['ByVertice', 5, undefined, [1, 2, 3, 4, 2, 5, 3], 5],
  ['ByControlPoint', 2, [1, 0, 1, 0, 0], [2, 1, 2, 1, 1, 1, 2], 5],
  ['ByPolygon', 2, undefined, [1, 1, 1, 1, 2, 2, 2], 7],
  ['ByPolygon', 2, [1, 1], [2, 2, 2, 2, 2, 2, 2], 5],
  ['AllSame', 1, undefined, [1, 1, 1, 1, 1, 1, 1], 5],
])('%s with %i values and indices %j', (mapping, count, indices, atCorners, vertices) => {
  const { fbx } = boxWith(layer('UV', mapping, pairs(count), { indices }));
  const [part] = fbx.read().nodes[0].mesh.parts;
  expect([...part.indices].map((vertex) => part.sets[0].values[vertex * 2])).toEqual(atCorners);
  expect([...part.indices].map((vertex) => part.positions[vertex * 3])).toEqual([
    0, 1, 1, 0, 1, 2, 1,
  ]);
  expect([[...part.faceSizes], part.positions.length / 3]).toEqual([[4, 3], vertices]);
});

test('sets keep their names, and normals are as authored', () => {
  const { fbx } = boxWith(
    layer('UV', 'AllSame', [0, 0], { name: 'map1' }),
    layer('UV', 'AllSame', [0, 0], { name: 'user0_2f' }),
    layer('Color', 'AllSame', [1, 0.5, 0, 0.25], { name: 'tint_rgb' }),
    layer('Normal', 'AllSame', [0, 1, 0]),
  );
  const [{ sets, normals }] = fbx.read().nodes[0].mesh.parts;
  expect(sets.map(({ name, kind }) => `${kind} ${name}`)).toEqual([
    'uv map1',
    'uv user0_2f',
    'color tint_rgb',
  ]);
  expect([...sets[2].values.slice(-4), ...normals.slice(-3)]).toEqual([1, 0.5, 0, 0.25, 0, 1, 0]);
});

test('faces go by material, and instances share a mesh unless their materials differ', () => {
  const { fbx, box, mesh } = boxWith(layer('Material', 'ByPolygon', [1, 0]));
  const [red, blue] = ['Red', 'Blue'].map((name) => fbx.material(box, name));
  for (const [name, sources] of Object.entries({ Twin: [red, blue], Other: [blue, red] })) {
    const model = fbx.model(name);
    for (const source of [mesh, ...sources]) fbx.connect(source, model);
  }
  const [first, twin, other] = fbx.read().nodes.map((node) => node.mesh);
  const faces = ({ parts }) =>
    parts.map(({ material, indices }) => `${material.name} ${indices.length}`);
  expect(twin).toBe(first);
  expect([faces(first), faces(other)]).toEqual([
    ['Red 3', 'Blue 4'],
    ['Blue 3', 'Red 4'],
  ]);
});

const up = (by) => new Matrix4().makeTranslation(0, by, 0);

test.each([
  ['from mesh to bone', (height) => up(10 - height)],
  ["as the mesh's world matrix", () => up(10)],
])('a skin whose transforms are stored %s', (_, transformAt) => {
  const fbx = new FbxBuilder();
  const box = fbx.model('Box', { 'Lcl Translation': [0, 10, 0], GeometricTranslation: [0, 0, 1] });
  const skin = fbx.connect(fbx.add('Deformer', '', 'Skin'), fbx.mesh(box));
  // Since they were bound, the hip has moved 4 to the right and the knee 8.
  const hip = fbx.model('Hip', { 'Lcl Translation': [4, 3, 0] });
  const knee = fbx.model('Knee', { 'Lcl Translation': [4, 2, 0] }, hip);
  fbx.model('Unused', {}, knee);
  fbx.cluster(skin, hip, [0, 1, 2], [1, 0.75, 1], transformAt(3), up(3));
  fbx.cluster(skin, knee, [1, 3], [0.25, 1], transformAt(5), up(5));
  const model = fbx.read();
  const vertices = evaluate(model).verticesOf(model.node('Box'));
  expectClose(
    vertices.flatMap((vertex) => [...vertex]),
    [4, 10, 1, 6, 10, 1, 5, 11, 1, 8, 11, 1, 2, 10, 1],
  );
  expect(model.node('Unused').parent.name).toBe('Knee');
  expect(model.warnings).toEqual(['Vertices with no weights follow the node of: "Box".']);
});

test("a lone bone's transform may be the mesh's world matrix too", () => {
  for (const transform of [up(0), up(-3)]) {
    const { fbx, mesh } = boxWith();
    const skin = fbx.connect(fbx.add('Deformer', '', 'Skin'), mesh);
    fbx.cluster(skin, fbx.model('Bone'), [0], [1], transform, up(3));
    expectClose(fbx.read().nodes[0].skin.inverseBinds.slice(0, 16), up(-3).elements);
  }
});

test('of many weights the largest are kept, with the sum of them all', () => {
  const { fbx, mesh } = boxWith();
  const skin = fbx.connect(fbx.add('Deformer', '', 'Skin'), mesh);
  for (let bone = 1; bone <= 12; bone++)
    fbx.cluster(skin, fbx.model('Bone'), [0], [bone / 78], up(0));
  const { perVertex, joints, weights } = fbx.read().nodes[0].mesh.parts[0].influences;
  expect([...joints.slice(0, perVertex).sort()]).toEqual([4, 5, 6, 7, 8, 9, 10, 11]);
  expect(weights.slice(0, perVertex).reduce((a, b) => a + b)).toBeCloseTo(1, 5);
});

test.each([
  [25, 1.5],
  [50, 3],
  [75, 3.5],
  [100, 4],
])('a blend shape at %i percent passes through its in-between', (DeformPercent, depth) => {
  const { fbx, mesh } = boxWith();
  const deformer = fbx.connect(fbx.add('Deformer', '', 'BlendShape'), mesh);
  const stops = doubles('FullWeights', [50, 100]);
  const channel = fbx.connect(
    fbx.add('Deformer', 'Smile', 'BlendShapeChannel', { DeformPercent }, stops),
    deformer,
  );
  for (const [name, by] of Object.entries({ Half: 3, Whole: 4 })) {
    const lists = [integers('Indexes', [2]), doubles('Vertices', [0, 0, by])];
    fbx.connect(fbx.add('Geometry', name, 'Shape', {}, ...lists), channel);
  }
  const model = fbx.read();
  expect(model.nodes[0].mesh.morphNames).toEqual(['Half', 'Whole']);
  expectClose(
    evaluate(model)
      .verticesOf(model.nodes[0])
      .map(({ z }) => z),
    [0, 0, depth, 0, 0],
  );
});

test('what is dropped is named', () => {
  const { fbx, box } = boxWith(
    integers('PolygonVertexIndex', [0, 1, ~2, 0, ~1]),
    record('Smoothness', 3),
  );
  fbx.connect(fbx.add('Geometry', 'Vase', 'NurbsSurface'), box);
  fbx.add('Constraint', 'Aim', 'Aim');
  expect(fbx.read().warnings).toEqual([
    'Points and lines are dropped from: "Box".',
    'NURBS, patches and curves are dropped, so convert these to polygons: "Vase".',
    'These meshes are not subdivided: "Box".',
    'Constraints are dropped, so bake these into keys: "Aim".',
  ]);
});
