import type { VertexAttribute } from '../../formats/package/scene-data.ts';
import { compact, renumber, streamOf, vertexCountOf, type Triangles } from './triangles.ts';
import { distinctVertices } from './weld.ts';

/** What a change in each attribute costs, beside moving the surface by the mesh's whole size. */
const COSTS: readonly (readonly [VertexAttribute, width: number, cost: number])[] = [
  ['normal', 3, 0.25],
  ['uv0', 2, 0.5],
  ['color', 3, 0.5],
];
/** meshoptimizer's mark for a vertex whose seam must stay one. */
const PROTECT = 2;

/**
 * Simplifies welded parts as one surface, so that the error is spread evenly and their borders move
 * together. Vertices that stay are unchanged. It stops short of a target that the shape cannot meet.
 */
export async function simplify(
  parts: readonly Triangles[],
  target: number,
): Promise<{ parts: Triangles[]; error: number }> {
  const { MeshoptSimplifier } = await import('meshoptimizer/simplifier');
  await MeshoptSimplifier.ready;

  const starts = [0];
  for (const part of parts) starts.push(starts.at(-1)! + vertexCountOf(part));
  const owners = new Float32Array(starts.at(-1)!);
  const indices = new Uint32Array(parts.reduce((sum, part) => sum + part.indices.length, 0));
  let to = 0;
  parts.forEach((part, place) => {
    owners.fill(place, starts[place], starts[place + 1]);
    for (const vertex of part.indices) indices[to++] = starts[place]! + vertex;
  });
  const joined = (columns: readonly Column[]) => join(parts, owners.length, columns);
  const has = (attribute: VertexAttribute) => parts.some((part) => streamOf(part, attribute));

  const positions = joined([['position', 3]]).values;
  const costs = COSTS.filter(([attribute]) => has(attribute));
  const attributes = joined(costs);
  // Flat areas of a mesh that bends still need their vertices.
  const bends =
    has('bones') || parts.some(({ streams }) => streams.some((each) => 'morph' in each));
  const run = (seams: Uint8Array, triangles: number, corners: Uint32Array = indices) =>
    MeshoptSimplifier.simplifyWithAttributes(
      corners,
      ...([positions, 3, attributes.values, attributes.components] as const),
      costs.flatMap(([, width, cost]) => new Array<number>(width).fill(cost)),
      seams,
      Math.floor(triangles) * 3,
      1,
      // Without `Sparse`, vertices that no corner uses would still count as seams.
      ['Permissive', 'Sparse', ...(bends ? (['Regularize'] as const) : [])],
    );

  const borders = { components: 1, values: owners };
  const uvs = joined((['uv0', 'uv1', 'uv2'] as const).filter(has).map((set) => [set, 2]));
  let seams = seamsOf(positions, [borders, uvs]);
  let [kept, error] = run(seams, target);
  // To meet the target, UV seams are given up first, and then all that parts a vertex but its part.
  if (kept.length > target * 3 && uvs.components > 0) {
    [kept, error] = run((seams = seamsOf(positions, [borders])), target);
  }
  let corners: Uint32Array = indices;
  if (kept.length > target * 3) {
    const { numbers, firsts } = distinctVertices([{ components: 3, values: positions }, borders]);
    corners = renumber(indices, renumber(numbers, firsts));
    [kept, error] = run(seams, target, corners);
  }
  // A target of a few triangles can leave none.
  for (let more = target * 2; kept.length === 0; more *= 2) {
    [kept, error] = more * 3 < indices.length ? run(seams, more, corners) : [indices, 0];
  }

  // Triangles keep their order, so each part's are still together.
  let end = 0;
  const simplified = parts.map(({ streams }, place) => {
    const start = end;
    while (end < kept.length && owners[kept[end]!] === place) end += 3;
    const own = kept.subarray(start, end).map((vertex) => vertex - starts[place]!);
    return compact({ streams, indices: own });
  });
  return { parts: simplified, error: error * MeshoptSimplifier.getScale(positions, 3) };
}

type Column = readonly [VertexAttribute, width: number, ...unknown[]];

/** The first components of some attributes, for every part's vertices. Zeros where a part lacks one. */
function join(parts: readonly Triangles[], vertexCount: number, columns: readonly Column[]) {
  const components = columns.reduce((sum, [, width]) => sum + width, 0);
  const values = new Float32Array(vertexCount * components);
  let first = 0;
  for (const part of parts) {
    let column = first;
    for (const [attribute, width] of columns) {
      const stream = streamOf(part, attribute);
      for (let from = 0, to = column; stream && from < stream.values.length; to += components) {
        for (let at = 0; at < width; at++) values[to + at] = stream.values[from + at]!;
        from += stream.components;
      }
      column += width;
    }
    first += vertexCountOf(part) * components;
  }
  return { components, values };
}

/** Marks the vertices that share their position with one that differs in these tables. */
function seamsOf(positions: Float32Array, tables: Parameters<typeof distinctVertices>[0]) {
  const places = distinctVertices([{ components: 3, values: positions }]);
  const kinds = distinctVertices(tables).numbers;
  const isSeam = new Uint8Array(places.firsts.length);
  places.numbers.forEach((place, vertex) => {
    if (kinds[vertex] !== kinds[places.firsts[place]!]) isSeam[place] = PROTECT;
  });
  return new Uint8Array(kinds.length).map((_, vertex) => isSeam[places.numbers[vertex]!]!);
}
