import { Matrix4, Quaternion, Vector3 } from 'three';
import { degreesToQuat } from '#shared/document/rotation.ts';
import type { ModelSource } from '#shared/document/sources.ts';
import type { GeometryData, VertexAttribute } from '#shared/formats/package/scene-data.ts';

/** An attribute's values at each corner of each triangle, or nothing if the geometry lacks it. */
export function cornerValues(geometry: GeometryData, attribute: VertexAttribute): number[] {
  const stream = geometry.streams.find((each) => each.attribute === attribute);
  if (!stream) return [];
  const { values, components } = stream;
  return [...geometry.indices].flatMap((at) => [
    ...values.subarray(at * components, (at + 1) * components),
  ]);
}

export const firstGeometry = ({ meshes }: ModelSource) => meshes[0]!.parts[0]!.geometry;

/** Where each corner of each placed triangle is in the model's space, from the stored values alone. */
export function placedCorners({ nodes, meshes }: ModelSource): Vector3[] {
  const worlds = new Map<string | null, Matrix4>([[null, new Matrix4()]]);
  return nodes.flatMap((node) => {
    const turn = new Quaternion(...degreesToQuat(node.rotation));
    const world = new Matrix4().compose(
      new Vector3(...node.position),
      turn,
      new Vector3(...node.scale),
    );
    worlds.set(node.name, world.premultiply(worlds.get(node.parent)!));
    if (node.kind !== 'mesh') return [];
    const { parts } = meshes.find(({ name }) => name === node.mesh)!;
    const values = parts.flatMap(({ geometry }) => cornerValues(geometry, 'position'));
    return Array.from({ length: values.length / 3 }, (_, corner) =>
      new Vector3().fromArray(values, corner * 3).applyMatrix4(world),
    );
  });
}

/** To four places, and with no negative zero. */
export const rounded = (values: readonly number[]) =>
  values.map((value) => Math.round(value * 1e4) / 1e4 + 0);

export const placedPositions = (model: ModelSource) =>
  rounded(placedCorners(model).flatMap((corner) => corner.toArray()));
