import type { VertexAttribute } from '../../formats/package/scene-data.ts';
import {
  pick,
  pickVertices,
  renumber,
  streamOf,
  type Stream,
  type Triangles,
} from './triangles.ts';
import { distinctVertices } from './weld.ts';

/**
 * Adds MikkTSpace tangents, which is what normal maps are baked against. A vertex is parted where
 * its triangles disagree, as along a mirror line. Without that UV set, it adds none.
 */
export async function withTangents(
  triangles: Triangles,
  set: VertexAttribute,
  greenFlipped = false,
): Promise<Triangles> {
  const { streams, indices } = triangles;
  const [normals, uvs] = [streamOf(triangles, 'normal'), streamOf(triangles, set)];
  if (!normals || !uvs) return triangles;
  const { MeshoptTangents } = await import('meshoptimizer/tangents');
  await MeshoptTangents.ready;

  const values = MeshoptTangents.generateTangents(
    indices,
    ...([streams[0].values, 3, normals.values, 3, uvs.values, 2] as const),
    ['Compatible', 'ZeroFallback'],
  );
  if (greenFlipped) for (let at = 3; at < values.length; at += 4) values[at]! *= -1;
  const atCorners: Stream = { attribute: 'tangent', components: 4, values };
  // Only their bits are compared.
  const vertices = new Float32Array(indices.buffer, indices.byteOffset, indices.length);
  const { numbers, firsts } = distinctVertices([{ components: 1, values: vertices }, atCorners]);
  const parted = { streams: pickVertices(streams, renumber(firsts, indices)), indices: numbers };
  const tangents = pick(atCorners, firsts);
  fillGaps(tangents.values, streamOf(parted, 'normal')!.values);
  return { streams: [...parted.streams, tangents], indices: numbers };
}

/** Where UVs have no area, any direction across the normal will do. */
export function fillGaps(tangents: Float32Array, normals: Float32Array): void {
  for (let at = 0, from = 0; at < tangents.length; at += 4, from += 3) {
    if (tangents[at]! ** 2 + tangents[at + 1]! ** 2 + tangents[at + 2]! ** 2 > 0.5) continue;
    const [x, y, z] = [normals[from]!, normals[from + 1]!, normals[from + 2]!];
    const across = Math.abs(y) < 0.9 ? [z, 0, -x] : [y, -x, 0];
    const length = Math.hypot(...across);
    tangents.set([...across.map((component) => component / length), 1], at);
  }
}
