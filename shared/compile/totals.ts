import type { EmitterData, SceneData } from '../formats/package/scene-data.ts';

export interface SceneTotals {
  /** Of every placed mesh, hidden ones too, since a game can show them. */
  readonly triangles: number;
  readonly draws: number;
  /** Of vertices, indices and texels, unpacked. */
  readonly bytes: number;
}

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

const drawsOf = ({ drawAs, particleMesh }: EmitterData) =>
  drawAs === 'mesh' ? particleMesh.length : Number(drawAs !== 'none');

export function sceneTotals({
  nodes,
  meshes,
  geometries,
  textures,
  emitters,
}: SceneData): SceneTotals {
  const placed = nodes.flatMap(({ mesh }) => meshes[mesh]?.parts ?? []);
  const buffers = [
    ...geometries.flatMap(({ indices, streams }) => [
      indices,
      ...streams.map(({ values }) => values),
    ]),
    ...textures.map(({ texels }) => texels),
  ];
  return {
    triangles: sum(placed.map(({ geometry }) => (geometries[geometry]?.indices.length ?? 0) / 3)),
    draws: placed.length + sum(emitters.map(drawsOf)),
    bytes: sum(buffers.map(({ byteLength }) => byteLength)),
  };
}
