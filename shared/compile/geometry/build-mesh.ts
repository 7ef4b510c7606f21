import { buildGeometries } from './build-geometry.ts';
import type { BuiltMesh, MeshOptions, PartInput } from './mesh-input.ts';
import { countTriangles, triangulate } from './triangulate.ts';

export type * from './mesh-input.ts';
export { countTriangles };

/** Makes drawable geometry of all parts of an imported mesh. The input is left as it was. */
export function buildMesh(parts: readonly PartInput[], _options: MeshOptions): Promise<BuiltMesh> {
  return Promise.resolve({
    parts: parts.map((part) => {
      const { positions, normals, uvs } = part;
      return buildGeometries({ positions, normals, uvs, indices: triangulate(part) });
    }),
    weights: { negative: 0, unbalanced: 0, unweighted: 0, trimmed: 0 },
    triangles: parts.reduce((sum, part) => sum + countTriangles(part), 0),
    simplificationError: 0,
  });
}
