import type { GeometryData } from '../../formats/package/scene-data.ts';
import { UV_SETS } from './build-geometry.ts';
import type { BuiltMesh, MeshOptions, PartInput } from './mesh-input.ts';
import { withFlatNormals } from './normals.ts';
import { pack } from './pack.ts';
import { trianglesOf } from './part-streams.ts';
import { quantise } from './quantise.ts';
import { orderedPieces } from './reorder.ts';
import { simplify } from './simplify.ts';
import { withTangents } from './tangents.ts';
import type { Triangles } from './triangles.ts';
import { countTriangles } from './triangulate.ts';
import { withFourWeights } from './weights.ts';
import { weld } from './weld.ts';

export type * from './mesh-input.ts';
export { countTriangles };

/**
 * Makes drawable geometry of all parts of an imported mesh, as docs/meshes.md describes.
 * The input is left as it was, and the result shares no memory with it.
 */
export async function buildMesh(
  inputs: readonly PartInput[],
  options: MeshOptions,
): Promise<BuiltMesh> {
  const weights = { negative: 0, unbalanced: 0, unweighted: 0, trimmed: 0 };
  let parts = inputs.map((input) => weld(withFourWeights(trianglesOf(input), options, weights)));

  // Before normals are made, since flat ones would make every edge a seam.
  const simplifies = options.triangleTarget > 0 && trianglesIn(parts) > options.triangleTarget;
  let error = 0;
  if (simplifies) ({ parts, error } = await simplify(parts, options.triangleTarget));

  for (const [place, { normals, faceSizes, tangentsFrom, greenFlipped }] of inputs.entries()) {
    let part = parts[place]!;
    if (!normals) part = withFlatNormals(part, simplifies ? undefined : faceSizes);
    const set = UV_SETS[tangentsFrom ?? -1];
    parts[place] = set ? await withTangents(part, set, greenFlipped) : part;
  }
  // Vertices that differed only by rounding are now equal.
  if (options.quantise) parts = quantise(parts).map(weld);

  const morphCount = inputs.reduce((most, { morphs }) => Math.max(most, morphs?.length ?? 0), 0);
  const built: GeometryData[][] = [];
  for (const [place, { keepOrder = false }] of inputs.entries()) {
    const part = parts[place]!;
    const isEmpty = part.indices.length === 0;
    const pieces = isEmpty ? [] : await orderedPieces(part, options.paletteSize, keepOrder);
    built.push(pieces.map((piece) => pack(piece, morphCount)));
  }
  return { parts: built, weights, triangles: trianglesIn(parts), simplificationError: error };
}

function trianglesIn(parts: readonly Triangles[]): number {
  return parts.reduce((sum, { indices }) => sum + indices.length / 3, 0);
}
