import { Matrix4 } from 'three';
import { FormatError } from '#shared/formats/errors.ts';
import type { RawInfluences, RawNode, RawSkin } from '../raw-model.ts';
import { composeMatrix, IDENTITY } from '../transforms.ts';
import type { Warnings } from '../warnings.ts';
import type { Topology } from './layers.ts';
import type { FbxObject } from './objects.ts';
import { checkIndex, corrupt, finiteIn, numbersIn, textIn } from './records.ts';
import { geometricTransform } from './transform-chain.ts';

/** For each control point. A joint is a place in `clusters`. */
export interface Weights extends RawInfluences {
  readonly clusters: readonly FbxObject[];
  /** Whether one more joint, the mesh's own node, holds the points that no bone does. */
  readonly anchored: boolean;
}

/** Only four survive the import. The others tell it what the weights added up to. */
const MOST_PER_POINT = 8;
const MAX_JOINTS = 0xffff;
const SAME = 1e-6;

export function readWeights(
  geometry: FbxObject,
  { points, corners }: Topology,
  warnings: Warnings,
): Weights | undefined {
  const [skin, ...others] = geometry.parts('Deformer', 'Skin');
  if (!skin) return undefined;
  const all = skin.parts('Deformer', 'Cluster');
  const clusters = all.filter((cluster) => cluster.parts('Model').length > 0);
  const losses = {
    'Only the first of several skins is kept in': others.length > 0,
    'Weights for bones that are not in the file are dropped from': clusters.length < all.length,
    'Dual quaternion skinning becomes linear in': /^(DualQuaternion|Blend)$/.test(
      textIn(skin.record, 'SkinningType'),
    ),
  };
  for (const [statement, applies] of Object.entries(losses)) {
    if (applies) warnings.add(statement, geometry.label);
  }
  if (clusters.length === 0) return undefined;
  const owner = `the skin of ${geometry.label}`;
  if (clusters.length >= MAX_JOINTS) {
    throw new FormatError('too-large', `${owner} has ${clusters.length} joints`);
  }

  const counts = new Uint32Array(Math.floor(points.length / 3));
  const lists = clusters.map(({ record }) => {
    const [indices, shares] = [numbersIn(record, 'Indexes'), finiteIn(record, 'Weights', owner)];
    if (shares.length < indices.length) {
      throw corrupt(`${owner} lists ${indices.length} vertices, but only ${shares.length} weights`);
    }
    indices.forEach((point, at) => {
      checkIndex(point, counts.length, 'vertex', owner);
      if (shares[at] !== 0) counts[point]!++;
    });
    return { indices, shares };
  });

  const most = counts.reduce((a, b) => Math.max(a, b), 1);
  const perVertex = Math.min(MOST_PER_POINT, most);
  const joints = new Uint16Array(counts.length * perVertex);
  const weights = new Float32Array(joints.length);
  const dropped = new Float32Array(counts.length);
  lists.forEach(({ indices, shares }, joint) => {
    indices.forEach((point, at) => {
      let least = point * perVertex;
      for (let slot = least + 1; slot < (point + 1) * perVertex; slot++) {
        if (Math.abs(weights[slot]!) < Math.abs(weights[least]!)) least = slot;
      }
      const replaces = Math.abs(shares[at]!) > Math.abs(weights[least]!);
      dropped[point]! += replaces ? weights[least]! : shares[at]!;
      if (!replaces) return;
      weights[least] = shares[at]!;
      joints[least] = joint;
    });
  });
  dropped.forEach((lost, point) => {
    if (lost !== 0) spread(lost, weights.subarray(point * perVertex, (point + 1) * perVertex));
  });

  const loose = corners.filter((point) => counts[point] === 0);
  for (const point of loose) {
    joints[point * perVertex] = clusters.length;
    weights[point * perVertex] = 1;
  }
  const anchored = loose.length > 0;
  if (anchored) warnings.add('Vertices with no weights follow the node of', geometry.label);
  return { perVertex, joints, weights, clusters, anchored };
}

function spread(lost: number, weights: Float32Array): void {
  const sum = weights.reduce((a, b) => a + b);
  if (sum > 0) weights.set(weights.map((weight) => weight * (1 + lost / sum)));
}

export function skinOf(
  { clusters, anchored }: Weights,
  model: FbxObject,
  nodeOf: (model: FbxObject) => RawNode,
): RawSkin {
  const joints = clusters.map((cluster) => nodeOf(cluster.parts('Model')[0]!));
  const binds = meshToBones(clusters, nodeOf(model));
  if (anchored) {
    joints.push(nodeOf(model));
    binds.push(new Matrix4());
  }
  const geometric = composeMatrix(geometricTransform(model) ?? IDENTITY);
  const inverseBinds = Float32Array.from(
    binds.flatMap((bind) => bind.multiply(geometric).elements),
  );
  return { joints, inverseBinds };
}

/**
 * `Transform` takes the mesh's node to the bone, and `TransformLink` the bone to the world. Some
 * writers store the mesh's world matrix as `Transform`, which is then the same for every bone.
 */
function meshToBones(clusters: readonly FbxObject[], mesh: RawNode): Matrix4[] {
  const read = (name: string) =>
    clusters.map((cluster) => {
      const numbers = finiteIn(cluster.record, name, `the cluster ${cluster.label}`);
      return numbers.length < 16 ? new Matrix4() : new Matrix4().fromArray(numbers);
    });
  const [transforms, links] = [read('Transform'), read('TransformLink')];
  const world = new Matrix4();
  for (let node: RawNode | undefined = mesh; node; node = node.parent) {
    world.premultiply(composeMatrix(node.transform));
  }
  const allAre = (matrices: Matrix4[], { elements }: Matrix4) =>
    matrices.every((each) =>
      each.elements.every((value, at) => Math.abs(value - elements[at]!) < SAME),
    );
  const storesWorld =
    allAre(transforms, world) || (allAre(transforms, transforms[0]!) && !allAre(links, links[0]!));
  return storesWorld
    ? links.map((link, at) => link.invert().multiply(transforms[at]!))
    : transforms;
}
