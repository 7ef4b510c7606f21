import type { Node, Skin } from '@gltf-transform/core';
import { Matrix3, Matrix4, Vector3 } from 'three';
import { FormatError } from '#shared/formats/errors.ts';
import { floatsOf } from './accessors.ts';
import type { PrimitiveReader } from './primitive-reader.ts';

export interface Shape {
  readonly positions: Float32Array;
  readonly normals?: Float32Array;
  readonly indices: Uint32Array;
}

/**
 * What each joint does to a vertex with no clip playing. glTF ignores the transform of a skinned
 * node, but ours will apply it, so these undo it first.
 */
export function restPose(skin: Skin, node: Node, worlds: ReadonlyMap<Node, Matrix4>): Matrix4[] {
  const joints = skin.listJoints();
  const accessor = skin.getInverseBindMatrices();
  const inverseBinds = accessor && floatsOf(accessor, { first: 0, count: joints.length });
  if (inverseBinds && inverseBinds.length < joints.length * 16) {
    throw new FormatError('corrupt', 'a skin has fewer inverse bind matrices than joints');
  }
  const toNode = worlds.get(node)!.clone().invert();
  return joints.map((joint, index) => {
    const matrix = toNode.clone().multiply(worlds.get(joint)!);
    return inverseBinds
      ? matrix.multiply(new Matrix4().fromArray(inverseBinds, index * 16))
      : matrix;
  });
}

/** Moves a shape into a pose, in place. One with no joint weights is left as it is. */
export function applyPose(shape: Shape, reader: PrimitiveReader, pose: readonly Matrix4[]): void {
  const { positions, normals, indices } = shape;
  const influences = readInfluences(reader);
  if (influences.length === 0) return;

  const mirrored = new Uint8Array(positions.length / 3);
  const blend = new Matrix4();
  const normalMatrix = new Matrix3();
  const vector = new Vector3();
  for (let vertex = 0; vertex < mirrored.length; vertex++) {
    if (!blendJoints(blend, influences, vertex, pose))
      throw reader.fault('a joint index out of range');
    const at = vertex * 3;
    vector.fromArray(positions, at).applyMatrix4(blend).toArray(positions, at);
    if (normals) {
      vector.fromArray(normals, at).applyNormalMatrix(normalMatrix.getNormalMatrix(blend));
      vector.toArray(normals, at);
    }
    mirrored[vertex] = Number(blend.determinant() < 0);
  }
  // Mirroring turns a triangle inside out.
  for (let at = 0; at + 2 < indices.length; at += 3) {
    if (mirrored[indices[at]!]) indices.subarray(at + 1, at + 3).reverse();
  }
}

/** Four joints and weights a vertex. */
interface Influences {
  readonly joints: Float32Array;
  readonly weights: Float32Array;
}

function readInfluences(reader: PrimitiveReader): Influences[] {
  const sets: Influences[] = [];
  for (;;) {
    const joints = reader.attribute(`JOINTS_${sets.length}`, 4)?.values;
    const weights = reader.attribute(`WEIGHTS_${sets.length}`, 4)?.values;
    if (!joints || !weights) return sets;
    sets.push({ joints, weights });
  }
}

/** The weighted mean of a vertex's joints. Answers whether they all exist. */
function blendJoints(
  out: Matrix4,
  sets: Influences[],
  vertex: number,
  pose: readonly Matrix4[],
): boolean {
  const sum = out.elements.fill(0);
  let total = 0;
  for (const { joints, weights } of sets) {
    for (let at = vertex * 4; at < vertex * 4 + 4; at++) {
      const weight = weights[at]!;
      if (!weight) continue;
      const joint = pose[joints[at]!]?.elements;
      if (!joint) return false;
      for (let element = 0; element < 16; element++) sum[element]! += joint[element]! * weight;
      total += weight;
    }
  }
  // Like other viewers, give a vertex with no weights to its first joint.
  if (total === 0) out.copy(pose[sets[0]!.joints[vertex * 4]!] ?? out.identity());
  else out.multiplyScalar(1 / total);
  // A node scaled to nothing has no inverse, which would leave this row zero.
  sum[15] = 1;
  return true;
}
