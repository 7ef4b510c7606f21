import { Matrix4 } from 'three';
import type { Member } from '#shared/formats/package/members.ts';
import type { RawNode } from '../raw-model.ts';
import { composeMatrix, IDENTITY } from '../transforms.ts';
import type { Pose } from './transform-stack.ts';
import type { Element } from './xml.ts';

/** Members of a node, as a function of the numbers in some elements. A clip samples it. */
export interface Formula {
  readonly inputs: readonly Element[];
  /** Set if it bends between keys even where its inputs are straight. */
  readonly curved?: boolean;
  values(pose: Pose): Partial<Record<Member, readonly number[]>>;
}

/** A formula's value for a member of one number, which the file may leave out. */
export const listed = (value: number | undefined) => (value === undefined ? undefined : [value]);

/** One appearance of a `<node>` in the scene, or a node that we add. */
export interface Placed {
  readonly element?: Element;
  readonly parent?: Placed;
  readonly children: Placed[];
  readonly node: { -readonly [Key in keyof RawNode]: RawNode[Key] };
  readonly formulas: Formula[];
}

/** Adds a node to `scene`, which lists parents first. */
export function place(scene: Placed[], name: string, parent?: Placed, element?: Element): Placed {
  const node = { name, parent: parent?.node, visible: true, transform: IDENTITY };
  const placed = { element, parent, children: [], node, formulas: [] };
  parent?.children.push(placed);
  scene.push(placed);
  return placed;
}

export function worldMatrix(placed: Placed | undefined): Matrix4 {
  const matrix = new Matrix4();
  for (let at = placed; at; at = at.parent) matrix.premultiply(composeMatrix(at.node.transform));
  return matrix;
}

/** A node and all below it, shallowest first. */
export function subtreeOf(root: Placed): Placed[] {
  const found = [root];
  for (const each of found) for (const child of each.children) found.push(child);
  return found;
}

/** The appearance of a `<node>` that is most closely related to `from`. */
export function nearestTo(from: Placed, appearances: readonly Placed[]): Placed | undefined {
  if (appearances.length < 2) return appearances[0];
  const { element } = appearances[0]!;
  for (let around: Placed | undefined = from; around; around = around.parent) {
    const found = subtreeOf(around).find((each) => each.element === element);
    if (found) return found;
  }
  return appearances[0];
}
