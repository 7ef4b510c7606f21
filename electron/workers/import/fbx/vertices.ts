import { valueAt, type Layer, type Topology } from './layers.ts';

/** Some of a mesh's faces, with one vertex wherever corners agree on a control point and every layer. */
export interface Vertices {
  /** The control point of each vertex. */
  readonly points: Uint32Array;
  readonly indices: Uint32Array;
  readonly faceSizes: Uint32Array | undefined;
  /** Each layer's values for each vertex. */
  readonly values: readonly Float32Array[];
}

/** A cone's tip has a vertex for every face, and searching them all would be quadratic. */
const LONGEST_SEARCH = 8;

/** Sharing here keeps skins and morph targets, which go by control point, several times smaller. */
export function shareVertices(
  { points, corners, faceStarts }: Topology,
  layers: readonly Layer[],
  groups: readonly Uint32Array[],
): Vertices[] {
  // Vertices are numbered through all the groups. Those of one control point form a chain.
  const latest = new Int32Array(Math.floor(points.length / 3)).fill(-1);
  const earlier = new Int32Array(corners.length);
  const cornerOf = new Uint32Array(corners.length);
  const faceOf = new Uint32Array(corners.length);
  const varying = layers.filter(({ per }) => per === 'corner' || per === 'face');
  let count = 0;

  const matches = (vertex: number, corner: number, face: number) => {
    for (const layer of varying) {
      const a = valueAt(layer, cornerOf[vertex]!, 0, faceOf[vertex]!);
      const b = valueAt(layer, corner, 0, face);
      for (let c = 0; a !== b && c < layer.components; c++) {
        if (a < 0 || b < 0 || layer.values[a + c] !== layer.values[b + c]) return false;
      }
    }
    return true;
  };

  const vertexAt = (corner: number, face: number, first: number) => {
    const point = corners[corner]!;
    let vertex = latest[point]!;
    for (let tries = 0; vertex >= first && tries < LONGEST_SEARCH; tries++) {
      if (matches(vertex, corner, face)) return vertex;
      vertex = earlier[vertex]!;
    }
    earlier[count] = latest[point]!;
    cornerOf[count] = corner;
    faceOf[count] = face;
    return (latest[point] = count++);
  };

  return groups.map((faces) => {
    const first = count;
    const sizes = faces.map((face) => faceStarts[face + 1]! - faceStarts[face]!);
    const indices = new Uint32Array(sizes.reduce((sum, size) => sum + size, 0));
    let filled = 0;
    for (const face of faces) {
      for (let corner = faceStarts[face]!; corner < faceStarts[face + 1]!; corner++) {
        indices[filled++] = vertexAt(corner, face, first) - first;
      }
    }
    const [ownCorners, ownFaces] = [cornerOf.subarray(first, count), faceOf.subarray(first, count)];
    const ownPoints = ownCorners.map((corner) => corners[corner]!);
    return {
      points: ownPoints,
      indices,
      faceSizes: indices.length === faces.length * 3 ? undefined : sizes,
      values: layers.map((layer) => gatherLayer(layer, ownCorners, ownPoints, ownFaces)),
    };
  });
}

function gatherLayer(
  layer: Layer,
  corners: Uint32Array,
  points: Uint32Array,
  faces: Uint32Array,
): Float32Array {
  const { components, values } = layer;
  // A corner with no colour is white.
  const gathered = new Float32Array(corners.length * components).fill(Number(components === 4));
  for (let vertex = 0; vertex < corners.length; vertex++) {
    const from = valueAt(layer, corners[vertex]!, points[vertex]!, faces[vertex]!);
    for (let c = 0; from >= 0 && c < components; c++) {
      const value = Math.fround(values[from + c]!);
      gathered[vertex * components + c] = Number.isFinite(value) ? value : 0;
    }
  }
  return gathered;
}

/** Fills `target`, which has `size` numbers for each vertex, from those for each control point. */
export function gatherPoints<Target extends Float32Array | Uint16Array>(
  source: ArrayLike<number>,
  points: Uint32Array,
  size: number,
  target: Target,
): Target {
  for (let vertex = 0; vertex < points.length; vertex++) {
    for (let c = 0; c < size; c++) target[vertex * size + c] = source[points[vertex]! * size + c]!;
  }
  return target;
}
