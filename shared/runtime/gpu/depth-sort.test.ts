import fc from 'fast-check';
import { Matrix4 } from 'three';
import { expect, test } from 'vitest';
import { DrawBuffer } from '../particles/draw-buffer.ts';
import { DepthSorter } from './depth-sort.ts';

type Point = readonly [number, number, number];

/** Every other value of a record is worked out from its place, so that it can be traced. */
function bufferOf(points: readonly Point[], order = [...points.keys()]): DrawBuffer {
  const buffer = new DrawBuffer(points.length + 3, true, true);
  order.forEach((n, at) => {
    buffer.placements.set([...points[n]!, n], at * 4);
    buffer.colors[at] = 0xffff_ffff - n;
    buffer.poses.set([n + 0.5, -n], at * 2);
    buffer.extras.set([n, n + 1, n + 2, n + 3], at * 4);
  });
  buffer.count = points.length;
  return buffer;
}

const recordsOf = ({ count, placements, colors, poses, extras }: DrawBuffer) =>
  structuredClone({ count, placements, colors, poses, extras });

const orderOf = ({ sorted }: DepthSorter) =>
  Array.from({ length: sorted.count }, (_, at) => sorted.placements[at * 4 + 3]);

/** A view in which a point's depth is its dot product with `nearer`. */
const viewAlong = ([x, y, z]: Point) =>
  new Matrix4().set(1, 0, 0, 0, 0, 1, 0, 0, x, y, z, -9, 0, 0, 0, 1);

test('whole records go from far to near, ties keep their order, and the source is only read', () => {
  const coordinate = fc.oneof(
    fc.integer({ min: -1, max: 1 }),
    fc.float({ min: -1e9, max: 1e9, noNaN: true }),
  );
  const axis = fc.integer({ min: -2, max: 2 });
  const cloud = fc.array(fc.tuple(coordinate, coordinate, coordinate), {
    maxLength: 60,
    size: 'max',
  });
  fc.assert(
    fc.property(cloud, fc.tuple(axis, axis, axis), (points, [x, y, z]) => {
      const depths = points.map((point) => Math.fround(x * point[0] + y * point[1] + z * point[2]));
      const order = [...points.keys()].sort((a, b) => depths[a]! - depths[b]!);
      const source = bufferOf(points);
      const sorter = new DepthSorter(source);
      sorter.sort(viewAlong([x, y, z]));
      expect(recordsOf(sorter.sorted)).toEqual(recordsOf(bufferOf(points, order)));
      expect(recordsOf(source)).toEqual(recordsOf(bufferOf(points)));
    }),
    { seed: 3 },
  );
});

test('it sorts again when the view turns or the source is written, and only then', () => {
  const source = bufferOf([
    [0, 0, 1],
    [0, 0, 3],
    [0, 0, 2],
  ]);
  const sorter = new DepthSorter(source);
  sorter.sort(viewAlong([0, 0, 1]));
  const { revision } = sorter.sorted;
  sorter.sort(viewAlong([0, 0, 1]).setPosition(4, 5, 6));
  expect([sorter.sorted.revision, orderOf(sorter)]).toEqual([revision, [0, 2, 1]]);

  sorter.sort(viewAlong([0, 0, -1]));
  expect(orderOf(sorter)).toEqual([1, 2, 0]);

  source.count = 2;
  source.revision++;
  sorter.sort(viewAlong([0, 0, -1]));
  expect([sorter.sorted.revision, orderOf(sorter)]).toEqual([revision + 2, [1, 0]]);
});
