import fc from 'fast-check';
import { beforeEach, expect, it } from 'vitest';
import { createNode } from '#shared/document/document.ts';
import { copyNodes, pasteNodes } from '#shared/document/edits/copy.ts';
import { addNode, deleteNodes, moveNodes } from '#shared/document/edits/nodes.ts';
import { setValues } from '#shared/document/edits/values.ts';
import { parseProject, serializeProject } from '#shared/document/file.ts';
import { CART, CART_DOCUMENT, counter, loaded } from '#shared/document/testing/projects.ts';
import {
  commit,
  edit,
  editor,
  isDirty,
  markSaved,
  preview,
  redo,
  select,
  setAssetState,
  showProject,
  undo,
} from './editor.ts';
import { nodes } from './selection.ts';

function openCart() {
  showProject({ kind: 'project', name: 'Cart', file: null, document: CART_DOCUMENT });
  setAssetState('source', loaded(CART).get('source'));
}
beforeEach(openCart);

const lift = (y) => setValues('model', { position: [0, y, 0] });
const height = () => editor().compiled.data.nodes[0].position[1];
const labels = () => editor().history.past.map(({ label }) => label);

it('makes one step of a drag, and shows each moment of it', () => {
  for (const y of [1, 2, 3]) {
    preview(lift(y));
    expect([height(), isDirty(editor())]).toEqual([y, false]);
  }
  commit('Move');
  expect([height(), labels()]).toEqual([3, ['Move']]);
  undo();
  expect(height()).toBe(0);
});

it('leaves no step for a cancelled drag or an edit that changes nothing, and keeps redo', () => {
  edit('Move', lift(1));
  undo();
  preview(lift(5));
  preview(null);
  edit('Nothing', setValues('model/Body', { position: [0, 1, 0] }));
  select(nodes('model/Body'));
  expect([height(), labels()]).toEqual([0, []]);
  redo();
  expect(height()).toBe(1);
});

it('keeps an import that lands in the middle of a drag', () => {
  preview(lift(2));
  edit('Import', addNode('late', createNode('empty', 'Late')));
  preview(lift(3));
  commit('Move');
  expect([height(), labels(), editor().project.nodes.has('late')]).toEqual([
    3,
    ['Import', 'Move'],
    true,
  ]);
});

it('is clean exactly when it is at the saved state', () => {
  edit('Move', lift(1));
  markSaved(editor().info, editor().committed.document);
  const marks = [undo, redo].map((travel) => (travel(), isDirty(editor())));
  expect(marks).toEqual([true, false]);
});

it('brings the selection back with what was deleted', () => {
  select(nodes('model/Wheel'));
  edit('Delete', deleteNodes(['model/Body']));
  expect(editor().selection.ids).toEqual([]);
  undo();
  expect(editor().selection.ids).toEqual(['model/Wheel']);
});

it('can save after any run of edits, and undo them all', () => {
  const newId = counter();
  const kinds = ['empty', 'shape', 'camera', 'light', 'emitter', 'effect'];
  const makers = [
    (a, _, n) =>
      addNode(newId(), createNode(kinds[n % kinds.length], 'New', { parent: a ?? null })),
    (a) => deleteNodes([a]),
    (a, b) => moveNodes([a], b ?? null),
    (a, _, n) => setValues(a, { rotation: [n, 0, 2 * n], visible: n % 2 === 0 }),
    (a, b) => pasteNodes(copyNodes(editor().project, [a, b]), newId).edit,
  ];
  const steps = fc.array(fc.tuple(fc.nat(4), fc.nat(99), fc.nat(99)), {
    maxLength: 20,
    size: 'max',
  });
  const property = fc.property(steps, (run) => {
    openCart();
    for (const [maker, m, n] of run) {
      const ids = [...editor().project.nodes.keys()];
      edit('Step', makers[ids.length ? maker : 0](ids[m % ids.length], ids[n % ids.length], n));
    }
    const { document } = editor().committed;
    expect(parseProject(Buffer.from(serializeProject(document)))).toEqual(document);
    expect(editor().compiled.problems).toEqual([]);
    run.forEach(undo);
    expect(editor().committed.document).toBe(CART_DOCUMENT);
  });
  fc.assert(property, { seed: 4, numRuns: 150 });
});
