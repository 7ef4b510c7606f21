import { gather, rowsOf, weldCorners } from '../corners.ts';
import type { RawPart, RawSet } from '../raw-model.ts';
import type { Faces, ObjFile } from './parse-obj.ts';
import { completeNormals } from './smoothing.ts';
import { ABSENT, CORNER_SIZE } from './vertices.ts';

/** Makes the normals that the file lacks, and returns what turns its faces into parts. */
export function partMaker({ vertices, objects }: ObjFile): (faces: Faces) => RawPart {
  const [positions, uvs] = [vertices.positions.values(), vertices.uvs.values()];
  const all = [...objects.values()].flatMap((groups) =>
    [...groups.values()].flatMap((group) => [...group.values()]),
  );
  const normals = completeNormals(all, positions, vertices.normals.values());
  const stated = vertices.colors.values();
  const colors = stated.length > 0 ? completeColors(stated, positions.length / 3) : undefined;

  return (faces) => {
    const corners = faces.corners.values();
    const welded = weldCorners(corners, CORNER_SIZE);
    const rows = (offset: number) => rowsOf(corners, CORNER_SIZE, offset, welded);
    const [points, uvRows] = [rows(0), rows(1)];
    const sets: RawSet[] = [];
    if (uvs.length > 0 && uvRows.some((row) => row !== ABSENT)) {
      sets.push({ name: 'uv', kind: 'uv', components: 2, values: gather(uvs, 2, uvRows) });
    }
    if (colors && points.some((point) => Number.isFinite(stated[point * 4]))) {
      sets.push({ name: 'color', kind: 'color', components: 4, values: gather(colors, 4, points) });
    }
    const hasPolygons = welded.indices.length > faces.sizes.length * 3;
    return {
      positions: gather(positions, 3, points),
      normals: gather(normals, 3, rows(2)),
      sets,
      indices: welded.indices,
      faceSizes: hasPolygons ? new Uint32Array(faces.sizes.values()) : undefined,
    };
  };
}

/** From 0 to 1, and white where there is none. Scanners write bytes. */
function completeColors(stated: Float32Array, vertexCount: number): Float32Array {
  const full = stated.some((value) => value >= 2) ? 255 : 1;
  const colors = new Float32Array(vertexCount * 4).fill(1);
  stated.forEach((value, at) => {
    if (Number.isFinite(value)) colors[at] = value / full;
  });
  return colors;
}
