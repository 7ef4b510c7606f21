import { MAX_VERTICES } from '../../formats/package/scene-data.ts';
import { pickVertices, vertexCountOf, type Triangles } from './triangles.ts';

/**
 * Cuts a triangle list into runs that 16-bit indices can draw. Each run holds only the vertices
 * that it uses; triangles and vertices both keep their order. No run goes past one of `stops`,
 * which are rising places in the indices.
 */
export function split(triangles: Triangles, stops: readonly number[] = []): Triangles[] {
  const { streams, indices } = triangles;
  const runs: Triangles[] = [];
  const lastUsedBy = new Int32Array(vertexCountOf(triangles)).fill(-1);
  const renumbered = new Uint32Array(lastUsedBy.length);
  const used = new Uint32Array(Math.min(MAX_VERTICES, lastUsedBy.length));

  for (let start = 0, end = 0, stop = 0; start < indices.length; start = end) {
    const run = runs.length;
    let count = 0;
    if (stops[stop] === start) stop++;
    for (const limit = stops[stop] ?? indices.length; end < limit; end += 3) {
      let added = 0;
      for (let at = end; at < end + 3; at++) if (lastUsedBy[indices[at]!] !== run) added++;
      if (count + added > MAX_VERTICES) break;
      for (let at = end; at < end + 3; at++) {
        const vertex = indices[at]!;
        if (lastUsedBy[vertex] !== run) used[count++] = vertex;
        lastUsedBy[vertex] = run;
      }
    }
    const vertices = used.subarray(0, count).sort();
    for (let at = 0; at < count; at++) renumbered[vertices[at]!] = at;
    runs.push({
      streams: pickVertices(streams, vertices),
      indices: indices.subarray(start, end).map((vertex) => renumbered[vertex]!),
    });
  }
  return runs;
}
