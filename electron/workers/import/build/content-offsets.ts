import type { Matrix4 } from 'three';
import type { Quat } from '#shared/formats/package/scene-data.ts';
import type { RawMesh, RawModel, RawNode } from '../raw-model.ts';
import { composeMatrix, IDENTITY } from '../transforms.ts';
import { unitTurn } from './space.ts';

/** How a `contentTransform` is honoured without a node of its own. One that is in neither needs one. */
export interface ContentOffsets {
  /** Cameras and lights that face another way. Their nodes turn, and their children turn back. */
  readonly turns: ReadonlyMap<RawNode, Quat>;
  /** Meshes that sit alike in all their nodes, so that their vertices can move instead. */
  readonly baked: ReadonlyMap<RawMesh, Matrix4>;
}

const close = (a: number, b: number) => Math.abs(a - b) <= 1e-5 * Math.max(1, Math.abs(a));

export function contentOffsets({ nodes, clips }: RawModel): ContentOffsets {
  const fixed = new Set(
    [...new Set(nodes.map(({ skin }) => skin))].flatMap((skin) => skin?.joints ?? []),
  );
  for (const { node, member, values } of clips.flatMap(({ tracks }) => tracks)) {
    if (member === 'node.scale' && node.contentTransform && !isEven(values)) fixed.add(node);
  }

  const turns = new Map<RawNode, Quat>();
  const offsets = new Map<RawMesh, Matrix4 | null>();
  for (const node of nodes) {
    const { mesh, transform } = node;
    const offset = offsetOf(node);
    if (mesh) {
      const matrix = composeMatrix(offset ?? IDENTITY);
      const agrees = !offsets.has(mesh) || offsets.get(mesh)?.equals(matrix);
      // A mirror in the vertices would turn their faces inside out.
      offsets.set(mesh, agrees && matrix.determinant() > 0 ? matrix : null);
    } else if (offset && (node.camera ?? node.light) && !fixed.has(node)) {
      const onlyTurns = offset.translation.every((length) => length === 0);
      if (onlyTurns && isEven(transform.scale)) turns.set(node, unitTurn(offset.rotation));
    }
  }
  const baked = [...offsets].flatMap(([mesh, matrix]) => (matrix ? [[mesh, matrix] as const] : []));
  return { turns, baked: new Map(baked) };
}

/** A skin alone says where its vertices go. */
export function offsetOf({ contentTransform, skin }: RawNode) {
  const moves =
    contentTransform && !composeMatrix(contentTransform).equals(composeMatrix(IDENTITY));
  return moves && !skin ? contentTransform : undefined;
}

/** Whether each three numbers are a scale that is the same on every axis. */
function isEven(scales: ArrayLike<number>): boolean {
  return Array.from(scales).every((value, at) => close(value, scales[at - (at % 3)]!));
}
