import fc from 'fast-check';
import { Object3D } from 'three';
import { expect, test } from 'vitest';
import { Scene } from './scene.ts';
import { expectClose } from './testing/close.ts';
import { sceneOf } from './testing/scenes.ts';

test('world matrices and visibility match a three.js hierarchy through any edits and reads', () => {
  const COUNT = 8;
  const number = fc.integer({ min: -8, max: 8 }).map((n) => n / 4);
  const index = fc.nat(COUNT - 1);
  const edit = fc.tuple(index, fc.nat(3), fc.tuple(number, number, number), index);
  const parents = fc.array(fc.nat(), { minLength: COUNT, maxLength: COUNT });
  fc.assert(
    fc.property(parents, fc.array(edit, { minLength: 10 }), (picks, edits) => {
      const sketches = picks.map((pick, at) => ({ parent: (pick % (at + 1)) - 1 }));
      const { nodes } = new Scene(sceneOf(sketches));
      const objects = sketches.map(() => new Object3D());
      sketches.forEach(({ parent }, at) => objects[parent]?.add(objects[at]!));

      for (const [at, kind, [x, y, z], read] of edits) {
        const [node, object] = [nodes[at]!, objects[at]!];
        if (kind === 0) node.setPosition(...object.position.set(x, y, z).toArray());
        if (kind === 1) node.setScale(...object.scale.set(x, y, z).toArray());
        if (kind === 2) node.visible = object.visible = x > 0;
        if (kind === 3) {
          node.setRotation(x, y, z, 1);
          object.quaternion.set(x, y, z, 1).normalize();
        }
        const wanted = objects[read]!;
        let shown = wanted.visible;
        wanted.traverseAncestors((above) => (shown &&= above.visible));
        wanted.updateWorldMatrix(true, false);
        expectClose(nodes[read]!.worldMatrix.elements, wanted.matrixWorld.elements);
        expect(nodes[read]!.shown).toBe(shown);
      }
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('a hierarchy deeper than the call stack works', () => {
  const depth = 50_000;
  const chain = Array.from({ length: depth }, (_, at) => ({
    parent: at - 1,
    position: [1, 0, 0] as const,
  }));
  const scene = new Scene(sceneOf([...chain, { parent: depth - 1, material: {} }]));
  const [top, leaf] = [scene.nodes[0]!, scene.nodes[depth]!];
  top.setPosition(11, 0, 0);
  expect(leaf.worldMatrix.elements[12]).toBe(depth + 10);
  expect(scene.bounds(top).max.x).toBe(depth + 11);
  top.visible = false;
  expect(leaf.shown).toBe(false);
});
