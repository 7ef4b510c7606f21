import { Box3, Vector3 } from 'three';
import { expect, it } from 'vitest';
import { Orbit } from './orbit.ts';

it.each([0.002, 1, 5000])(
  'frames a box of size %d within the picture and the clip planes',
  (size) => {
    const box = new Box3(
      new Vector3(3, 1, 2).multiplyScalar(size),
      new Vector3(4, 3, 3).multiplyScalar(size),
    );
    for (const aspect of [0.5, 2]) {
      const orbit = new Orbit();
      orbit.frame(box, aspect);
      const camera = orbit.camera(aspect, box);
      const seen = new Box3().setFromPoints(
        [0, 1, 2, 3, 4, 5, 6, 7].map((bits) =>
          new Vector3(
            ...[0, 1, 2].map((axis) => (bits & (1 << axis) ? box.max : box.min).getComponent(axis)),
          ).project(camera),
        ),
      );
      expect(Math.max(...seen.max.toArray(), ...seen.min.clone().negate().toArray())).toBeLessThan(
        1,
      );
      expect(Math.max(seen.max.x, seen.max.y)).toBeGreaterThan(0.4);
    }
  },
);

it('keeps the focus under the pointer while panning', () => {
  const orbit = new Orbit();
  const { focus } = orbit.viewpoint;
  orbit.pan(0.25, 0.1);
  const { x, y } = focus.project(orbit.camera(1, new Box3()));
  expect([x, y]).toEqual([expect.closeTo(0.5), expect.closeTo(-0.2)]);
});
