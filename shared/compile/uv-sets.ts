import type { GeometryData, MaterialData, VertexAttribute } from '../formats/package/scene-data.ts';

export const uvSetsRead = ({ textures }: MaterialData): VertexAttribute[] =>
  textures.flatMap(({ mapping }) =>
    mapping === 'uv0' || mapping === 'uv1' || mapping === 'uv2' ? mapping : [],
  );

const trimmed = new WeakMap<GeometryData, Map<string, GeometryData>>();

/**
 * Without the UV sets that no texture reads. An import keeps a spare one so that a texture can be
 * assigned, but that need not ship. The same request gives the same object, so the GPU keeps its copy.
 */
export function withOnlyUvSets(
  geometry: GeometryData,
  read: ReadonlySet<VertexAttribute>,
): GeometryData {
  const has = (set: VertexAttribute) => geometry.streams.some(({ attribute }) => attribute === set);
  // The first set stands in for any that is missing.
  const wanted = new Set([...read].map((set) => (has(set) ? set : 'uv0')));
  const streams = geometry.streams.filter(
    ({ attribute }) => !attribute.startsWith('uv') || wanted.has(attribute),
  );
  if (streams.length === geometry.streams.length) return geometry;

  const variants = trimmed.get(geometry) ?? new Map<string, GeometryData>();
  const key = streams.map(({ attribute }) => attribute).join();
  const result = variants.get(key) ?? { ...geometry, streams };
  trimmed.set(geometry, variants.set(key, result));
  return result;
}
