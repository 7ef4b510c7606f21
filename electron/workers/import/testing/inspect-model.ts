import { Matrix4, Quaternion, Vector3 } from 'three';
import { degreesToQuat } from '#shared/document/rotation.ts';
import type { ModelSource } from '#shared/document/sources.ts';
import { decodeStream } from '#shared/formats/package/decode-stream.ts';
import type { GeometryData, VertexAttribute } from '#shared/formats/package/scene-data.ts';

function decoded({ streams }: GeometryData, attribute: VertexAttribute) {
  const stream = streams.find((each) => each.attribute === attribute);
  return stream && { values: decodeStream(stream), components: stream.components };
}

/** What an attribute means at each corner of each triangle, or nothing if the geometry lacks it. */
export function cornerValues(geometry: GeometryData, attribute: VertexAttribute): number[] {
  const stream = decoded(geometry, attribute);
  if (!stream) return [];
  const { values, components } = stream;
  return [...geometry.indices].flatMap((at) => [
    ...values.subarray(at * components, (at + 1) * components),
  ]);
}

export const firstGeometry = ({ meshes }: ModelSource) => meshes[0]!.parts[0]!.geometry;

export interface Pose {
  readonly world: Matrix4;
  readonly morphWeights: readonly number[];
  /** World matrix × inverse bind, for each of the skin's joints. */
  readonly joints?: readonly Matrix4[];
}

/** Where each corner of each triangle is once it is morphed and skinned. */
export function posedCorners(geometry: GeometryData, pose: Pose): Vector3[] {
  const [positions, bones, weights] = (['position', 'bones', 'weights'] as const).map(
    (attribute) => decoded(geometry, attribute)?.values,
  );
  return Array.from(geometry.indices, (vertex) => {
    const point = new Vector3().fromArray(positions!, vertex * 3);
    geometry.morphs.forEach((morph, at) => {
      if (morph.positions.length === 0) return;
      const offset = new Vector3().fromArray(morph.positions, vertex * 3);
      point.addScaledVector(offset, pose.morphWeights[at] ?? 0);
    });
    if (!pose.joints || !bones || !weights) return point.applyMatrix4(pose.world);
    const sum = new Vector3();
    for (let at = vertex * 4; at < vertex * 4 + 4; at++) {
      const joint = pose.joints[geometry.palette[bones[at]!]!]!;
      sum.addScaledVector(point.clone().applyMatrix4(joint), weights[at]! / 100);
    }
    return sum;
  });
}

/** Where each corner of each placed triangle rests in the model's space, from the stored values alone. */
export function placedCorners({ nodes, meshes }: ModelSource): Vector3[] {
  const worlds = new Map<string | null, Matrix4>([[null, new Matrix4()]]);
  for (const { name, parent, position, rotation, scale } of nodes) {
    const turn = new Quaternion(...degreesToQuat(rotation));
    const local = new Matrix4().compose(new Vector3(...position), turn, new Vector3(...scale));
    worlds.set(name, local.premultiply(worlds.get(parent)!));
  }
  return nodes.flatMap((node) => {
    if (node.kind !== 'mesh') return [];
    const { parts, skin } = meshes.find(({ name }) => name === node.mesh)!;
    const joints = skin?.joints.map((joint, at) =>
      new Matrix4()
        .fromArray(skin.inverseBinds, at * 16)
        .premultiply(worlds.get(nodes[joint]!.name)!),
    );
    const pose = { world: worlds.get(node.name)!, morphWeights: node.morphWeights, joints };
    return parts.flatMap(({ geometry }) => posedCorners(geometry, pose));
  });
}

/** To four places, and with no negative zero. */
export const rounded = (values: Iterable<number>) =>
  Array.from(values, (value) => Math.round(value * 1e4) / 1e4 + 0);

export const placedPositions = (model: ModelSource) =>
  rounded(placedCorners(model).flatMap((corner) => corner.toArray()));
