import { Matrix4, Vector3 } from 'three';
import { sampleTrack } from '#shared/runtime/animation/sample.ts';
import { composeMatrix, IDENTITY } from '../../transforms.ts';

/** A raw model at rest, or at a frame of a clip, in the file's units and up axis. */
export function evaluate(model, clip?, frame = 0) {
  const valueOf = (node, member, rest?) => {
    const track = clip?.tracks.find((each) => each.node === node && each.member === member);
    return track ? sampleTrack(track, frame) : rest;
  };
  const worlds = new Map();
  for (const node of model.nodes) {
    const local = composeMatrix({
      translation: valueOf(node, 'node.position', node.transform.translation),
      rotation: valueOf(node, 'node.rotation', node.transform.rotation),
      scale: valueOf(node, 'node.scale', node.transform.scale),
    });
    worlds.set(node, node.parent ? local.premultiply(worlds.get(node.parent)) : local);
  }
  const contentOf = (node) =>
    composeMatrix(node.contentTransform ?? IDENTITY).premultiply(worlds.get(node));

  /** Every vertex of a node's mesh, morphed, skinned and in the world. */
  const verticesOf = (node) => {
    const content = contentOf(node);
    const morphWeights = valueOf(node, 'node.morphWeights', node.morphWeights);
    const bones = node.skin?.joints.map((joint, at) =>
      new Matrix4().fromArray(node.skin.inverseBinds, at * 16).premultiply(worlds.get(joint)),
    );
    return node.mesh.parts.flatMap(({ positions, morphs = [], influences }) =>
      Array.from({ length: positions.length / 3 }, (_, vertex) => {
        const read = (values) => new Vector3().fromArray(values, vertex * 3);
        const point = read(positions);
        morphs.forEach((morph, at) => {
          if (morph.positions) point.addScaledVector(read(morph.positions), morphWeights[at]);
        });
        if (!influences) return point.applyMatrix4(content);
        const { perVertex, joints, weights } = influences;
        const skinned = new Vector3();
        let sum = 0;
        for (let at = vertex * perVertex; at < (vertex + 1) * perVertex; at++) {
          skinned.addScaledVector(point.clone().applyMatrix4(bones[joints[at]]), weights[at]);
          sum += weights[at];
        }
        return skinned.divideScalar(sum);
      }),
    );
  };
  return { worlds, valueOf, contentOf, verticesOf };
}
