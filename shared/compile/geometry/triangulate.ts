import { clipEars } from './clip-ears.ts';
import type { PartInput } from './mesh-input.ts';

interface Faces extends Pick<PartInput, 'positions' | 'faceSizes'> {
  readonly indices?: ArrayLike<number>;
}

export function countTriangles({ positions, indices, faceSizes }: Faces): number {
  if (faceSizes) return faceSizes.reduce((sum, size) => sum + Math.max(size - 2, 0), 0);
  return Math.floor((indices?.length ?? positions.length / 3) / 3);
}

/** A face of n corners becomes n − 2 triangles that wind as it does, whatever its shape. */
export function triangulate(faces: Faces): Uint32Array {
  const { positions, indices, faceSizes } = faces;
  const corners = new Uint32Array(indices ?? { length: positions.length / 3 });
  if (!indices) for (let at = 0; at < corners.length; at++) corners[at] = at;
  const length = countTriangles(faces) * 3;
  if (!faceSizes) return corners.subarray(0, length);

  const triangles = new Uint32Array(length);
  const spokes = new Float64Array(faceSizes.reduce((most, size) => Math.max(most, size), 0) * 3);
  const normal = new Float64Array(3);
  for (let face = 0, first = 0, to = 0; face < faceSizes.length; first += faceSizes[face++]!) {
    const size = faceSizes[face]!;
    for (let at = 0; size > 3 && at < size; at++) {
      for (let axis = 0; axis < 3; axis++) {
        spokes[at * 3 + axis] =
          positions[corners[first + at]! * 3 + axis]! - positions[corners[first]! * 3 + axis]!;
      }
    }
    if (size <= 3 || isFan(spokes, size, normal)) {
      for (let at = first + 2; at < first + size; at++) {
        triangles[to++] = corners[first]!;
        triangles[to++] = corners[at - 1]!;
        triangles[to++] = corners[at]!;
      }
    } else {
      for (const corner of clipEars(...flatten(spokes, size, normal))) {
        triangles[to++] = corners[first + corner]!;
      }
    }
  }
  return triangles;
}

/** One component of the cross product of a spoke and the next. */
function cross(spokes: Float64Array, spoke: number, axis: number): number {
  const u = spoke * 3 + ((axis + 1) % 3);
  const v = spoke * 3 + ((axis + 2) % 3);
  return spokes[u]! * spokes[v + 3]! - spokes[v]! * spokes[u + 3]!;
}

/**
 * Whether every triangle of a fan faces as the polygon does, or it faces no way at all.
 * `spokes` go from its first corner to each. Writes its normal, of any length.
 */
function isFan(spokes: Float64Array, size: number, normal: Float64Array): boolean {
  for (let axis = 0; axis < 3; axis++) {
    let sum = 0;
    for (let spoke = 1; spoke < size - 1; spoke++) sum += cross(spokes, spoke, axis);
    normal[axis] = sum;
  }
  for (let spoke = 1; spoke < size - 1; spoke++) {
    let facing = 0;
    for (let axis = 0; axis < 3; axis++) facing += cross(spokes, spoke, axis) * normal[axis]!;
    if (facing <= 0) return normal.every((component) => component === 0);
  }
  return true;
}

/** The corners as seen from along the normal, so counter-clockwise. */
function flatten(spokes: Float64Array, size: number, normal: Float64Array) {
  const lengths = normal.map(Math.abs);
  const depth = lengths.indexOf(Math.max(...lengths));
  const along = (axis: number) => {
    const slope = normal[axis]! / normal[depth]!;
    return new Float64Array(size).map(
      (_, at) => spokes[at * 3 + axis]! - spokes[at * 3 + depth]! * slope,
    );
  };
  const [u, v] = [along((depth + 1) % 3), along((depth + 2) % 3)];
  return normal[depth]! > 0 ? ([u, v] as const) : ([v, u] as const);
}
