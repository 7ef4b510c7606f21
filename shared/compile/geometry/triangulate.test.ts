import fc from 'fast-check';
import { Euler, Vector3 } from 'three';
import { expect, it } from 'vitest';
import { areaOf, chunks, floats, sum } from './testing/meshes.ts';
import { triangulate } from './triangulate.ts';

function areasOf(points, place = ([x, y]) => [x, y, 0]) {
  const positions = new Float32Array(points.flatMap(place));
  const triangles = triangulate({ positions, faceSizes: Uint32Array.of(points.length) });
  expect(triangles).toHaveLength((points.length - 2) * 3);
  return chunks(triangles, 3).map((corners) => areaOf(corners.map((at) => points[at])));
}

/** Triangles that all wind one way and have the polygon's area can neither overlap nor stick out. */
function expectCovered(points, place?) {
  const areas = areasOf(points, place);
  expect(Math.min(...areas)).toBeGreaterThan(-1e-4);
  expect(sum(areas)).toBeCloseTo(areaOf(points), 4);
  return areas;
}

const from = (points, first) => [...points.slice(first), ...points.slice(0, first)];
const star = (radii) =>
  radii.map((radius, at) =>
    [Math.cos, Math.sin].map((part) => radius * part((at / radii.length) * 2 * Math.PI)),
  );
const sizes = (max) => fc.array(fc.integer({ min: 1, max }), { minLength: 4, maxLength: 40 });

it('covers a concave polygon that faces any way', () => {
  const angle = fc.integer({ min: 0, max: 628 }).map((each) => each / 100);
  fc.assert(
    fc.property(sizes(20), angle, angle, (radii, pitch, yaw) => {
      const turn = new Euler(pitch, yaw, 0);
      expectCovered(star(radii), ([x, y]) => new Vector3(x, y, 3).applyEuler(turn).toArray());
    }),
    { seed: 5, numRuns: 300 },
  );
});

it('covers a skyline, with its repeated corners and corners in line', () => {
  fc.assert(
    fc.property(sizes(4), fc.nat(8), (heights, first) => {
      const roofs = heights.flatMap((height, at) => [at, height, at + 1, height]);
      expectCovered(from([[0, 0], [heights.length, 0], ...chunks(roofs, 2).reverse()], first));
    }),
    { seed: 6, numRuns: 300 },
  );
});

it.each([
  ['a dart', [0, 0, 2, 1, 4, 0, 2, 4]],
  ['a triangle with a corner in its side', [0, 0, 1, 0, 2, 0, 1, 2]],
  ['a frame', [0, 0, 4, 0, 4, 4, 0, 4, 0, 0, 1, 1, 1, 3, 3, 3, 3, 1, 1, 1]],
  ['a spiral', [0, 0, 5, 0, 5, 5, 1, 5, 1, 2, 3, 2, 3, 3, 2, 3, 2, 4, 4, 4, 4, 1, 0, 1]],
])('covers %s from any first corner, with no empty triangle', (_, outline) => {
  const points = chunks(outline, 2);
  for (const first of points.keys()) expect(expectCovered(from(points, first))).not.toContain(0);
});

it('covers an outline that touches itself along slits', () => {
  const corners = chunks([0, 0, 1, 0, 1, 1, 0, 1], 2);
  const ways = chunks([0, -1, 1, 0, 0, 1, -1, 0], 2);
  const cells = fc.array(fc.integer({ min: 0, max: 4 }), { minLength: 49, maxLength: 49 });
  fc.assert(
    fc.property(fc.noBias(cells), (filled) => {
      // Walks round a tree of the filled cells of a 7×7 board.
      const open = new Set(
        filled.flatMap((each, at) => (each ? `${at % 7},${Math.floor(at / 7)}` : [])),
      );
      const walk = (x, y, sides) => {
        open.delete(`${x},${y}`);
        return sides.flatMap((side) => {
          const [nextX, nextY] = [x + ways[side][0], y + ways[side][1]];
          return open.has(`${nextX},${nextY}`)
            ? walk(
                nextX,
                nextY,
                [3, 0, 1].map((turn) => (side + turn) % 4),
              )
            : [[x + corners[side][0], y + corners[side][1]]];
        });
      };
      expectCovered(walk(3, 3, [0, 1, 2, 3]));
    }),
    { seed: 11, numRuns: 300 },
  );
});

it('covers a polygon that is not flat', () => {
  expectCovered(star([4, 1, 4, 1, 4, 1, 4, 1]), ([x, y]) => [x, y, (x * x - y * y) / 16]);
});

it('covers a gear of 10,000 corners', () => {
  expectCovered(star(Array.from({ length: 10_000 }, (_, at) => (at & 2 ? 10 : 9))));
});

it('gives n − 2 triangles for any scribble', () => {
  const points = fc.array(fc.tuple(fc.nat(3), fc.nat(3)), { minLength: 3, maxLength: 20 });
  fc.assert(
    fc.property(points, (each) => void expect(sum(areasOf(each))).toBe(areaOf(each))),
    { seed: 7, numRuns: 500 },
  );
});

it('splits a convex quad from its first corner, and skips points and lines', () => {
  const positions = floats(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0);
  const indices = Uint32Array.of(3, 2, 1, 0, 1, 2, 3);
  const triangles = triangulate({ positions, indices, faceSizes: Uint32Array.of(1, 2, 0, 4) });
  expect([...triangles]).toEqual([0, 1, 2, 0, 2, 3]);
});
