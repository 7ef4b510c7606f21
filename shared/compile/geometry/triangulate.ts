import type { PartInput } from './mesh-input.ts';

type Faces = Pick<PartInput, 'positions' | 'indices' | 'faceSizes'>;

export function countTriangles({ positions, indices, faceSizes }: Faces): number {
  if (faceSizes) return faceSizes.reduce((sum, size) => sum + Math.max(size - 2, 0), 0);
  return Math.floor((indices?.length ?? positions.length / 3) / 3);
}

export function triangulate(faces: Faces): Uint32Array {
  const corners = faces.indices ?? new Uint32Array(faces.positions.length / 3).map((_, at) => at);
  const triangles = new Uint32Array(countTriangles(faces) * 3);
  if (!faces.faceSizes) return corners.subarray(0, triangles.length);
  let [first, to] = [0, 0];
  for (const size of faces.faceSizes) {
    for (let at = first + 2; at < first + size; at++, to += 3) {
      triangles.set([corners[first]!, corners[at - 1]!, corners[at]!], to);
    }
    first += size;
  }
  return triangles;
}
