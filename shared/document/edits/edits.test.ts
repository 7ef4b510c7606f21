import fc from 'fast-check';
import { Matrix4 } from 'three';
import { describe, expect, it } from 'vitest';
import { createMaterial, createNode } from '../document.ts';
import { serializeProject } from '../file.ts';
import { linkProblems } from '../link-problems.ts';
import { worldMatrixOf } from '../placement.ts';
import {
  after,
  CART_DOCUMENT,
  cartProject,
  counter,
  pathsIn,
  projectOf,
  vectors,
} from '../testing/projects.ts';
import { copyNodes, pasteNodes } from './copy.ts';
import { addMaterial, removeAsset, removeMaterial } from './library.ts';
import { addNode, deleteNodes, moveNodes } from './nodes.ts';
import { transformNodes } from './transform.ts';
import { changeValue, discardEdits, restoreParts, setSceneValues, setValues } from './values.ts';

const empty = (id, values) => addNode(id, createNode('empty', id, values));
const closeTo = (numbers) => numbers.map((number) => expect.closeTo(number, 3));

describe('values', () => {
  it('stores only what differs from the file', () => {
    const moved = after(
      cartProject(),
      setValues('model/Body', { position: [0, 9, 0], scale: [1, 1, 1] }),
    );
    expect(moved.document.edits).toEqual({ 'model/Body': { position: [0, 9, 0] } });
    expect(after(moved, setValues('model/Body', { position: [0, 1, 0] })).document).toEqual(
      CART_DOCUMENT,
    );
  });

  it('makes an opaque material blend when its alpha is lowered', () => {
    const project = after(cartProject(), changeValue('source/Paint', 'alpha', 0.5));
    expect(project.materials.get('source/Paint')).toMatchObject({
      alpha: 0.5,
      transparency: 'alpha',
    });
  });
});

describe('deleting', () => {
  it('takes along all that is below a linked node, which a revert brings back', () => {
    const project = after(
      cartProject(),
      empty('Flag', { parent: 'model/Wheel' }),
      deleteNodes(['model/Body']),
    );
    expect(pathsIn(project)).toEqual(['Cart']);
    expect(Object.keys(project.document.nodes)).toEqual(['model']);
    expect(pathsIn(after(project, discardEdits('model/Body')))).toEqual([
      'Cart',
      'Cart/Body',
      'Cart/Body/Wheel',
    ]);
  });

  it('takes along a model’s edits, and its parts that were moved out of it', () => {
    const project = after(
      cartProject(),
      moveNodes(['model/Wheel'], null),
      empty('Flag', { parent: 'model/Wheel' }),
      deleteNodes(['model']),
    );
    expect(project.document).toMatchObject({ nodes: {}, assets: CART_DOCUMENT.assets });
    expect({ ...project.document.nodes, ...project.document.edits }).toEqual({});
  });

  it('does not bring a linked node back to its old place when its new parent goes', () => {
    const project = after(
      cartProject(),
      empty('Box'),
      moveNodes(['model/Wheel'], 'Box'),
      deleteNodes(['Box']),
    );
    expect(pathsIn(project)).toEqual(['Cart', 'Cart/Body']);
  });

  it('leaves nothing pointing at a removed asset or material', () => {
    const start = after(
      cartProject(),
      addMaterial('own', createMaterial('Own', { 'slot0.texture': 'source/planks' })),
      addNode('box', createNode('shape', 'Box', { material: 'own' })),
      setValues('source/Paint', { alpha: 0.5 }),
    );
    const withoutAsset = after(start, removeAsset('source'));
    expect(pathsIn(withoutAsset)).toEqual(['Box']);
    expect(linkProblems(withoutAsset)).toEqual([]);
    expect(after(start, removeMaterial('own')).nodes.get('box').material).toBeNull();
  });
});

describe('moving in the tree', () => {
  it('orders nodes before a sibling or last, and refuses a node’s own inside', () => {
    const start = after(
      projectOf({}),
      empty('a'),
      empty('b'),
      empty('c'),
      empty('d', { parent: 'a' }),
    );
    expect(pathsIn(after(start, moveNodes(['c', 'b'], null, 'a')))).toEqual(['b', 'c', 'a', 'a/d']);
    expect(pathsIn(after(start, moveNodes(['d'], null, 'c')))).toEqual(['a', 'b', 'd', 'c']);
    expect(pathsIn(after(start, moveNodes(['a'], null)))).toEqual(['b', 'c', 'a', 'a/d']);
    expect(after(start, moveNodes(['a'], 'd')).document).toBe(start.document);
  });

  it('keeps a node where it is in the world, under turned, scaled and mirrored parents', () => {
    const placed = fc.record({ position: vectors(-9, 9), rotation: vectors(-180, 180) });
    const scales = fc.constantFrom([1, 1, 1], [2, 2, 2], [-1, 1, 1], [0.5, -0.5, 0.5]);
    const kinds = fc.constantFrom('empty', 'camera');
    const property = fc.property(placed, scales, placed, kinds, (outer, scale, inner, kind) => {
      const start = after(
        projectOf({}),
        empty('p', { ...outer, scale }),
        addNode('c', createNode(kind, 'c', inner)),
      );
      const moved = after(start, moveNodes(['c'], 'p'));
      expect(moved.nodes.get('c').parent).toBe('p');
      expect(worldMatrixOf(moved, 'c').elements).toEqual(
        closeTo(worldMatrixOf(start, 'c').elements),
      );
    });
    fc.assert(property, { seed: 2, numRuns: 200 });
  });
});

it('moves a node in world space without rewriting its typed angles or mirrored axis', () => {
  const child = { parent: 'p', rotation: [0, 270, 720], scale: [1, -2, 1] };
  const start = after(
    projectOf({}),
    empty('p', { rotation: [0, 0, 90], scale: [2, 2, 2] }),
    empty('c', child),
  );
  const moved = after(start, transformNodes(['c'], new Matrix4().makeTranslation(0, 4, 0)));
  expect(moved.nodes.get('c')).toMatchObject({ ...child, position: [2, 0, 0] });
});

describe('copying', () => {
  const pasted = (project, ids) =>
    after(project, pasteNodes(copyNodes(project, ids), counter()).edit);

  it('keeps a copied model linked, with its edits and the nodes added inside it', () => {
    const start = after(
      cartProject(),
      setValues('model/Wheel', { name: 'Tyre' }),
      empty('Flag', { parent: 'model/Wheel' }),
    );
    expect(pathsIn(pasted(start, ['model'])).slice(4)).toEqual([
      'Cart 2',
      'Cart 2/Body',
      'Cart 2/Body/Tyre',
      'Cart 2/Body/Tyre/Flag 2',
    ]);
  });

  it('makes a copied part its own node, which shares the mesh', () => {
    const project = pasted(cartProject(), ['model/Body', 'model/Wheel']);
    expect(pathsIn(project).slice(3)).toEqual(['Cart/Body 2', 'Cart/Body 2/Wheel 2']);
    expect(project.document.nodes.new1).toMatchObject({ kind: 'mesh', mesh: 'source/Panel' });
  });
});

describe('pasting what has since been deleted', () => {
  const cutAndPaste = (project, ids, removal) =>
    after(project, removal, pasteNodes(copyNodes(project, ids), counter()).edit);

  it('links its model again, with its edited materials', () => {
    const start = after(cartProject(), setValues('source/Paint', { alpha: 0.5 }));
    const project = cutAndPaste(start, ['model'], removeAsset('source'));
    expect([pathsIn(project).length, project.materials.get('source/Paint').alpha]).toEqual([
      3, 0.5,
    ]);
  });

  it('keeps the start camera, and its place when its parent is gone', () => {
    const eye = addNode('eye', createNode('camera', 'Eye', { parent: 'rig' }));
    const start = after(
      projectOf({}),
      empty('rig', { position: [0, 3, 0] }),
      eye,
      setSceneValues({ camera: 'eye' }),
    );
    const { document } = cutAndPaste(start, ['eye'], deleteNodes(['rig']));
    expect([document.scene.camera, document.nodes.new1.position]).toEqual(['new1', [0, 3, 0]]);
  });
});

it('keeps every number within what a file may hold', () => {
  const project = after(
    projectOf({}),
    addNode('speck', createNode('shape', 'Speck', { size: [1e-9, NaN, 1], position: [1e6, 0, 0] })),
    empty('tiny', { scale: [1e-7, 1e-7, 1e-7] }),
    moveNodes(['speck'], 'tiny'),
  );
  expect(project.nodes.get('speck')).toMatchObject({
    size: [0.001, 0.001, 1],
    position: [1e12, 0, 0],
  });
  expect(serializeProject(project.document)).toContain('Speck');
});

it('moves a flattened node, and a LookAt camera without touching its up vector', () => {
  const eye = createNode('camera', 'Eye', { position: [3, 4, 5], target: [0, 0, 0] });
  const project = after(
    projectOf({}),
    empty('flat', { scale: [1, 0, 1] }),
    addNode('eye', eye),
    changeValue('eye', 'mode', 'lookAt'),
    transformNodes(['flat', 'eye'], new Matrix4().makeTranslation(2, 0, 0)),
  );
  expect(project.nodes.get('flat')).toMatchObject({ position: [2, 0, 0], scale: [1, 0, 1] });
  expect(project.nodes.get('eye')).toMatchObject({ position: [5, 4, 5], up: [0, 1, 0] });
});

it('restores deleted parts and keeps the other edits', () => {
  const moved = after(cartProject(), setValues('model/Body', { position: [9, 9, 9] }));
  expect(after(moved, deleteNodes(['model/Body']), restoreParts('model')).document).toEqual(
    moved.document,
  );
});

it('reports a model node with no file', () => {
  const project = projectOf({ nodes: { lost: createNode('model', 'Lost', { asset: 'gone' }) } });
  expect(linkProblems(project)).toMatchObject([{ severity: 'error', subject: { id: 'lost' } }]);
});
