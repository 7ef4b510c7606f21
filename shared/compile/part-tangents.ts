import type { Id } from '../document/document.ts';
import type { Problem } from '../document/problem.ts';
import {
  NONE,
  type GeometryData,
  type MaterialData,
  type SceneData,
  type VertexAttribute,
} from '../formats/package/scene-data.ts';
import { vertexTangents } from './geometry/vertex-tangents.ts';

/** The share of a part that may be mirrored without remark. Unwrapping leaves a few stray faces. */
export const NOTICEABLY_MIRRORED = 0.05;

/** The UV set that a material's tangents follow, if it needs any. */
export function tangentSetOf({ lighting, textures }: MaterialData): VertexAttribute | undefined {
  const { enabled, bump, bumpUnit, lookups } = lighting;
  if (!enabled) return undefined;
  if (bump === 'none') return lookups.some(({ input }) => input === 'tangent') ? 'uv0' : undefined;
  const { mapping } = textures[bumpUnit]!;
  return mapping === 'uv1' || mapping === 'uv2' ? mapping : 'uv0';
}

const streamOf = ({ streams }: GeometryData, wanted: VertexAttribute) =>
  streams.find(({ attribute }) => attribute === wanted);

const variants = new WeakMap<GeometryData, Map<VertexAttribute | undefined, GeometryData>>();

/** With tangents if `set` is given, and else without. The same request gives the same object. */
export function withTangentsAlong(
  geometry: GeometryData,
  set: VertexAttribute | undefined,
): GeometryData {
  if (!set === !streamOf(geometry, 'tangent')) return geometry;
  const known = variants.get(geometry) ?? new Map<typeof set, GeometryData>();
  const result = known.get(set) ?? {
    ...geometry,
    streams: set
      ? [...geometry.streams, vertexTangents(geometry, streamOf(geometry, set) ? set : 'uv0')]
      : geometry.streams.filter(({ attribute }) => attribute !== 'tangent'),
  };
  variants.set(geometry, known.set(set, result));
  return result;
}

const mirroredShares = new WeakMap<GeometryData, number>();

function mirroredShareOf(geometry: GeometryData): number {
  if (!mirroredShares.has(geometry)) {
    const { values } = streamOf(geometry, 'tangent')!;
    const mirrored = geometry.indices.filter((vertex) => values[vertex * 4 + 3]! < 0);
    mirroredShares.set(geometry, mirrored.length / geometry.indices.length);
  }
  return mirroredShares.get(geometry)!;
}

/** The device's bitangent is always N × T, so a mirror in the UVs or the scale turns it round. */
export function* mirroredBumpProblems(
  { nodes, meshes, materials, geometries }: SceneData,
  nodeIds: readonly Id[],
): Generator<Problem> {
  if (!materials.some(({ lighting }) => lighting.bump === 'normal')) return;
  const isMirrored = (index: number): boolean => {
    let sign = 1;
    for (let at = index; at !== NONE; at = nodes[at]!.parent) {
      for (const factor of nodes[at]!.scale) sign *= Math.sign(factor);
    }
    return sign < 0;
  };
  for (const [index, { name, mesh }] of nodes.entries()) {
    const bumpy = meshes[mesh]?.parts.filter(
      ({ material }) => materials[material]!.lighting.bump === 'normal',
    );
    if (!bumpy?.length) continue;
    const byScale = isMirrored(index);
    const shares = bumpy.map(({ geometry }) => mirroredShareOf(geometries[geometry]!));
    if (shares.every((share) => (byScale ? 1 - share : share) < NOTICEABLY_MIRRORED)) continue;
    const [cause, remedy] = byScale
      ? ['a negative scale', 'Apply the scale in the model']
      : ['mirrored UVs', 'Flip those UVs, or assign the map in the model’s own file'];
    yield {
      severity: 'warning',
      message: `“${name}” has ${cause}, where the device lights a normal map’s bumps upside down. ${remedy}.`,
      subject: { type: 'node', id: nodeIds[index]! },
    };
  }
}
