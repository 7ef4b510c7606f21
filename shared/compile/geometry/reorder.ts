import { MAX_VERTICES } from '../../formats/package/scene-data.ts';
import { groupByPalette } from './palettes.ts';
import { split } from './split.ts';
import { pickVertices, vertexCountOf, type Triangles } from './triangles.ts';

/**
 * Cuts a part into pieces that each fit one draw. In each, triangles are in order for the vertex
 * cache, unless `keepOrder`, and vertices are in the order that they are first used.
 */
export async function orderedPieces(
  part: Triangles,
  paletteSize: number,
  keepOrder: boolean,
): Promise<Triangles[]> {
  const { MeshoptEncoder } = await import('meshoptimizer/encoder');
  await MeshoptEncoder.ready;
  const reorder = ({ streams, indices }: Triangles, movesTriangles: boolean): Triangles => {
    const reordered = indices.slice();
    const [numbers, count] = MeshoptEncoder.reorderMesh(reordered, movesTriangles, false);
    const vertices = new Uint32Array(count);
    numbers.forEach((number, vertex) => {
      if (number < count) vertices[number] = vertex;
    });
    return { streams: pickVertices(streams, vertices), indices: reordered };
  };

  // Cache order keeps neighbours together, so cutting it into runs repeats few vertices.
  const isLarge = vertexCountOf(part) > MAX_VERTICES;
  const whole = isLarge && !keepOrder ? reorder(part, true) : part;
  const { triangles, stops } = groupByPalette(whole, paletteSize, keepOrder);
  const movesTriangles = !keepOrder && (!isLarge || stops.length > 0);
  return split(triangles, stops).map((piece) => reorder(piece, movesTriangles));
}
