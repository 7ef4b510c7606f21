import { Vector3 } from 'three';
import { decodeStream } from '../../formats/package/decode-stream.ts';
import type {
  GeometryData,
  VertexAttribute,
  VertexStream,
} from '../../formats/package/scene-data.ts';
import { fillGaps } from './tangents.ts';

/**
 * Tangents along u for geometry that is already built, and so cannot gain vertices. On a mirror line
 * a vertex follows the side that has more of it. Without that UV set, they run round the Y axis.
 */
export function vertexTangents(geometry: GeometryData, set: VertexAttribute): VertexStream {
  const { streams, vertexCount } = geometry;
  const [positions, normals, uvs] = ['position', 'normal', set].map((wanted) => {
    const stream = streams.find(({ attribute }) => attribute === wanted);
    return stream && decodeStream(stream);
  });
  const tangents = new Float32Array(vertexCount * 4);
  const facing = normals ?? new Float32Array(vertexCount * 3).map((_, at) => Number(at % 3 === 2));
  if (uvs) {
    const sums = sumsByHand(geometry, positions!, uvs);
    const [plain, mirrored, normal] = [new Vector3(), new Vector3(), new Vector3()];
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      plain.fromArray(sums, vertex * 6);
      mirrored.fromArray(sums, vertex * 6 + 3);
      const chosen = mirrored.lengthSq() > plain.lengthSq() ? mirrored : plain;
      chosen.projectOnPlane(normal.fromArray(facing, vertex * 3)).normalize();
      chosen.toArray(tangents, vertex * 4);
      tangents[vertex * 4 + 3] = chosen === plain ? 1 : -1;
    }
  }
  fillGaps(tangents, facing);
  const values = Int8Array.from(tangents, (value) => Math.round(value * 127));
  return { attribute: 'tangent', components: 4, values, scale: 1, offset: [0, 0, 0] };
}

/** For each vertex, the sum of its plain triangles' directions, and then of its mirrored ones'. */
function sumsByHand(
  { indices, vertexCount }: GeometryData,
  positions: Float32Array,
  uvs: Float32Array,
) {
  const sums = new Float32Array(vertexCount * 6);
  const [origin, first, second] = [new Vector3(), new Vector3(), new Vector3()];
  for (let at = 0; at < indices.length; at += 3) {
    const [a, b, c] = [indices[at]!, indices[at + 1]!, indices[at + 2]!];
    const [u1, v1] = [uvs[b * 2]! - uvs[a * 2]!, uvs[b * 2 + 1]! - uvs[a * 2 + 1]!];
    const [u2, v2] = [uvs[c * 2]! - uvs[a * 2]!, uvs[c * 2 + 1]! - uvs[a * 2 + 1]!];
    const hand = Math.sign(u1 * v2 - u2 * v1);
    origin.fromArray(positions, a * 3);
    first.fromArray(positions, b * 3).sub(origin);
    second.fromArray(positions, c * 3).sub(origin);
    const { x, y, z } = first
      .multiplyScalar(v2 * hand)
      .addScaledVector(second, -v1 * hand)
      .normalize();
    for (const vertex of [a, b, c]) {
      const to = vertex * 6 + (hand < 0 ? 3 : 0);
      sums[to]! += x;
      sums[to + 1]! += y;
      sums[to + 2]! += z;
    }
  }
  return sums;
}
