import { Quaternion, ShapeUtils, Vector2, Vector3 } from 'three';
import { parseIndices, wholeAttribute } from './numbers.ts';
import { childOf, childrenOf, fault, requiredChild, type Element } from './xml.ts';

export interface Faces {
  /** `stride` indices for each corner. */
  readonly corners: Int32Array;
  /** Corners in each face. Without them, three. */
  readonly sizes?: Uint32Array;
}

/** Where a corner is, given its indices. */
type Locate = (corner: Int32Array) => Vector3;

export const SURFACES = ['triangles', 'polylist', 'polygons', 'tristrips', 'trifans'];

/** The faces of any kind of primitive. Some may have fewer than three corners. */
export function facesOf(primitive: Element, stride: number, locate: Locate): Faces {
  const cornersIn = (list: Element) => {
    const indices = parseIndices(list);
    if (indices.length % stride === 0) return indices;
    throw fault(list, `has ${indices.length} indices, but each corner takes ${stride}`);
  };
  const lists = childrenOf(primitive, 'p').map(cornersIn);
  const split = (list: Int32Array) =>
    Array.from({ length: list.length / stride }, (_, at) =>
      list.subarray(at * stride, (at + 1) * stride),
    );

  if (primitive.name === 'tristrips' || primitive.name === 'trifans') {
    const isFan = primitive.name === 'trifans';
    return { corners: joined(lists.flatMap((list) => unrolled(split(list), isFan))) };
  }
  if (primitive.name === 'polygons') {
    const pierced = childrenOf(primitive, 'ph').flatMap((polygon) => {
      const rings = [requiredChild(polygon, 'p'), ...childrenOf(polygon, 'h')];
      return aroundHoles(
        rings.map((ring) => split(cornersIn(ring))),
        locate,
      );
    });
    const faces = [...lists, ...pierced];
    return {
      corners: joined(faces),
      sizes: Uint32Array.from(faces, ({ length }) => length / stride),
    };
  }

  const corners = joined(lists);
  const counts = childOf(primitive, 'vcount');
  const sizes = counts && new Uint32Array(parseIndices(counts));
  const present = corners.length / stride;
  const needed = sizes
    ? sizes.reduce((sum, size) => sum + size, 0)
    : Math.max(Math.ceil(present / 3), present > 0 ? triangleCount(primitive, present) : 0) * 3;
  if (present < needed)
    throw fault(primitive, `has ${present} corners, but its faces need ${needed}`);
  return { corners: corners.subarray(0, needed * stride), sizes };
}

/** Some exporters count corners instead. */
function triangleCount(primitive: Element, corners: number): number {
  const count = wholeAttribute(primitive, 'count') ?? 0;
  return count === corners ? 0 : count;
}

function joined(lists: readonly Int32Array[]): Int32Array {
  if (lists.length === 1) return lists[0]!;
  const all = new Int32Array(lists.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const list of lists) {
    all.set(list, at);
    at += list.length;
  }
  return all;
}

function unrolled(corners: readonly Int32Array[], isFan: boolean): Int32Array[] {
  return corners.slice(2).flatMap((last, at) => {
    const [first, second] = [corners[isFan ? 0 : at]!, corners[at + 1]!];
    return isFan || at % 2 === 0 ? [first, second, last] : [second, first, last];
  });
}

/** Triangles that fill the first ring less the others, and face as it does. */
function aroundHoles(rings: readonly Int32Array[][], locate: Locate): Int32Array[] {
  const [outline = [], ...holes] = rings;
  if (outline.length < 3) return [];
  const points = outline.map(locate);
  const normal = new Vector3();
  points.forEach((point, at) => normal.add(point.clone().cross(points[(at + 1) % points.length]!)));
  const flatten = new Quaternion().setFromUnitVectors(normal.normalize(), new Vector3(0, 0, 1));

  const cornerAt = new Map<Vector2, Int32Array>();
  const flat = (ring: readonly Int32Array[]) =>
    ring.map((corner) => {
      const { x, y } = locate(corner).applyQuaternion(flatten);
      const point = new Vector2(x, y);
      cornerAt.set(point, corner);
      return point;
    });
  const [contour, gaps] = [flat(outline), holes.filter(({ length }) => length >= 3).map(flat)];
  const triangles = ShapeUtils.triangulateShape(contour, gaps);
  // Only now, because that call drops the last point of a ring that repeats its first.
  const all = [contour, ...gaps].flat();
  return triangles.map((triangle) => {
    const corners = triangle.map((at) => all[at]!);
    if (ShapeUtils.isClockWise(corners)) corners.reverse();
    return joined(corners.map((point) => cornerAt.get(point)!));
  });
}
