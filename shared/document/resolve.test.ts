import { describe, expect, it } from 'vitest';
import { createNode } from './document.ts';
import { addNode } from './edits/nodes.ts';
import { setValues } from './edits/values.ts';
import { linkProblems } from './link-problems.ts';
import { resolveProject } from './resolve.ts';
import { after, CART, cartProject, loaded, pathsIn, projectOf } from './testing/projects.ts';

const reloaded = (project, changes) =>
  resolveProject(project.document, loaded({ ...CART, ...changes }));

describe('edits on top of a linked file', () => {
  const edited = after(cartProject(), setValues('model/Body', { scale: [2, 2, 2] }));

  it('survive a new version of the file, whose other values show through', () => {
    const nodes = [createNode('empty', 'Flag'), { ...CART.nodes[0], position: [5, 5, 5] }];
    const body = reloaded(edited, { nodes }).nodes.get('model/Body');
    expect(body).toMatchObject({ position: [5, 5, 5], scale: [2, 2, 2] });
  });

  it('are kept and listed when their target is gone', () => {
    expect(linkProblems(reloaded(edited, { nodes: [] }))).toEqual([
      {
        severity: 'warning',
        message: expect.stringContaining('“Body” is no longer in Cart'),
        fix: { type: 'reassign', kind: 'node', id: 'model/Body', name: 'Body' },
      },
    ]);
  });

  it('are not listed on top of the failure of their file', () => {
    const failed = new Map([['source', { status: 'failed', message: 'Cart.glb: gone' }]]);
    expect(linkProblems(resolveProject(edited.document, failed))).toMatchObject([
      { severity: 'error', message: 'Cart.glb: gone', fix: { type: 'locate', id: 'source' } },
    ]);
  });

  it('lie dormant where the node has changed kind', () => {
    const project = after(edited, setValues('model/Body', { material: 'source/Paint' }));
    const body = reloaded(project, { nodes: [createNode('light', 'Body')] }).nodes.get(
      'model/Body',
    );
    expect(body).not.toHaveProperty('material');
    expect(body.scale).toEqual([2, 2, 2]);
  });

  it('leave untouched objects identical', () => {
    expect(edited.nodes.get('model/Wheel')).toBe(cartProject().nodes.get('model/Wheel'));
  });
});

describe('the tree', () => {
  it('keeps a node in its model when its linked parent is gone', () => {
    const flag = addNode('flag', createNode('empty', 'Flag', { parent: 'model/Wheel' }));
    const project = reloaded(after(cartProject(), flag), { nodes: [] });
    expect(pathsIn(project)).toEqual(['Cart', 'Cart/Flag']);
  });

  it('loses no node to a cycle or a missing parent, in whatever order they are stored', () => {
    const parents = { b: 'a', a: 'c', c: 'b', d: 'd', e: 'nowhere' };
    const entries = Object.entries(parents).map(([id, parent]) => [
      id,
      createNode('empty', id, { parent }),
    ]);
    for (const stored of [entries, entries.toReversed()]) {
      expect(pathsIn(projectOf({ nodes: Object.fromEntries(stored) }))).toEqual([
        'a',
        'a/b',
        'a/b/c',
        'd',
        'e',
      ]);
    }
  });

  it('takes a chain deeper than the call stack', () => {
    const chain = Array.from({ length: 30_000 }, (_, n) => [
      `n${n}`,
      createNode('empty', '', { parent: `n${n - 1}` }),
    ]);
    expect([...projectOf({ nodes: Object.fromEntries(chain) }).nodes.keys()].at(-1)).toBe('n29999');
  });
});

it('offers a button for each fault in a file', () => {
  const faults = [
    { type: 'weights', message: 'Bad weights.' },
    { type: 'missingPicture', uri: 'a.png', message: 'No picture.' },
  ];
  expect(linkProblems(reloaded(cartProject(), { faults }))).toMatchObject([
    { message: 'Cart: Bad weights.', fix: { type: 'normaliseWeights', id: 'source' } },
    { message: 'Cart: No picture.', fix: { type: 'locatePicture', id: 'source', uri: 'a.png' } },
  ]);
});
