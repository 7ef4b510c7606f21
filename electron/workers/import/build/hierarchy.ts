import type { Matrix4 } from 'three';
import { cleanName, type Naming } from '../names.ts';
import type { RawModel, RawNode } from '../raw-model.ts';
import { composeMatrix, IDENTITY, type Transform } from '../transforms.ts';
import { offsetOf, type ContentOffsets } from './content-offsets.ts';
import { inverseTurn, NO_TURN, reframe, type Reframing, type Space } from './space.ts';

const CONTENTS = { mesh: 'Mesh', camera: 'Camera', light: 'Light' };

export type ContentKind = keyof typeof CONTENTS;

/** A node as we will have it: in our space, with one mesh, camera or light at most. */
export interface PlacedNode extends Naming, Pick<RawNode, ContentKind> {
  /** Its place among all the nodes. */
  readonly index: number;
  readonly parent: PlacedNode | undefined;
  readonly children: PlacedNode[];
  /** Its place among its siblings. */
  readonly order: number;
  readonly transform: Transform;
  readonly world: Matrix4;
  readonly visible: boolean;
  readonly reframing: Reframing;
  /** The node that it comes from, which says how a mesh is skinned and morphed. */
  readonly origin: RawNode;
}

export interface Hierarchy {
  /** Parents first. */
  readonly nodes: readonly PlacedNode[];
  /** What each of the file's nodes became. */
  readonly placed: ReadonlyMap<RawNode, PlacedNode>;
}

/**
 * The model's own node in the studio is the one root, so none is added here: a file's top-level
 * objects are its children, however many there are.
 */
export function placeNodes(raw: RawModel, offsets: ContentOffsets, space: Space): Hierarchy {
  const nodes: PlacedNode[] = [];
  const placed = new Map<RawNode, PlacedNode>();
  let rootCount = 0;

  const place = (
    origin: RawNode,
    parent: PlacedNode | undefined,
    { name, visible, transform: authored }: Pick<RawNode, 'name' | 'visible' | 'transform'>,
    kind: ContentKind | undefined,
    after = NO_TURN,
  ) => {
    const before = parent ? inverseTurn(parent.reframing.after) : space.upright;
    const reframing = { metres: space.metres, before, after };
    const transform = reframe(authored, reframing);
    const local = composeMatrix(transform);
    const node: PlacedNode = {
      ...(kind && { [kind]: origin[kind] }),
      name,
      fallback: kind ? cleanName(origin[kind]!.name) || CONTENTS[kind] : 'Node',
      index: nodes.length,
      parent,
      children: [],
      order: parent ? parent.children.length : rootCount++,
      transform,
      world: parent ? local.premultiply(parent.world) : local,
      visible,
      reframing,
      origin,
    };
    parent?.children.push(node);
    nodes.push(node);
    return node;
  };

  for (const origin of raw.nodes) {
    const kinds = (Object.keys(CONTENTS) as ContentKind[]).filter((kind) => origin[kind]);
    const offset = offsetOf(origin);
    const turn = offsets.turns.get(origin);
    const holdsFirst = !offset || turn || (origin.mesh && offsets.baked.has(origin.mesh));
    const parent = origin.parent && placed.get(origin.parent);
    const node = place(origin, parent, origin, holdsFirst ? kinds.shift() : undefined, turn);
    placed.set(origin, node);
    for (const kind of kinds) {
      place(origin, node, { name: '', visible: true, transform: offset ?? IDENTITY }, kind);
    }
  }
  return { nodes, placed };
}

/** The node that has a kind of content for one of the file's: itself, or a child made for it. */
export function holderOf(node: PlacedNode, kind: ContentKind): PlacedNode | undefined {
  return node[kind]
    ? node
    : node.children.find((each) => each[kind] && each.origin === node.origin);
}
