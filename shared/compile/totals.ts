import { fontOf } from '../formats/package/fonts.ts';
import type { EmitterData, SceneData } from '../formats/package/scene-data.ts';
import { layoutOf } from '../runtime/text/text.ts';

export interface SceneTotals {
  /** Of every placed mesh and text, hidden ones too, since a game can show them. */
  readonly triangles: number;
  readonly draws: number;
  /** Of vertices, indices, texels, fonts and sounds, unpacked. */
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
  fonts,
  texts,
  sounds,
}: SceneData): SceneTotals {
  const placed = nodes.flatMap(({ mesh }) => meshes[mesh]?.parts ?? []);
  const buffers = [
    ...geometries.flatMap(({ indices, streams }) => [
      indices,
      ...streams.map(({ values }) => values),
    ]),
    ...textures.map(({ texels }) => texels),
    ...[...fonts, ...sounds].map(({ bytes }) => bytes),
  ];
  const written = texts.map((text) => layoutOf(fontOf(fonts[text.font]!), text).glyphs);
  const sheets = written.map((glyphs) => new Set(glyphs.map(({ glyph }) => glyph.sheet)).size);
  return {
    triangles:
      sum(placed.map(({ geometry }) => (geometries[geometry]?.indices.length ?? 0) / 3)) +
      sum(written.map(({ length }) => length * 2)),
    draws: placed.length + sum(emitters.map(drawsOf)) + sum(sheets),
    bytes: sum(buffers.map(({ byteLength }) => byteLength)),
  };
}
