import type { Id, ProjectNode } from './document.ts';
import { ownerOf } from './ids.ts';

export interface Tree {
  /** In outliner order, so a parent comes before its children. Every `parent` is in here. */
  readonly nodes: ReadonlyMap<Id, ProjectNode>;
  /** In order. The top level is under `null`. */
  readonly children: ReadonlyMap<Id | null, readonly Id[]>;
}

/**
 * Orders nodes into a tree, leaving out the `removed` ones and all below them. A changed file or a
 * merge can leave a node with no parent, or inside itself; such a node is moved, never lost.
 */
export function buildTree(loose: ReadonlyMap<Id, ProjectNode>, removed: ReadonlySet<Id>): Tree {
  const parents = new Map<Id, Id | null>();
  for (const [id, { parent }] of loose) {
    const found = parent === null ? [] : [parent, ownerOf(parent)];
    parents.set(id, found.find((candidate) => loose.has(candidate)) ?? null);
  }
  breakCycles(parents);

  const children = new Map<Id | null, Id[]>();
  for (const [id, parent] of parents) {
    if (removed.has(id)) continue;
    const siblings = children.get(parent);
    if (siblings) siblings.push(id);
    else children.set(parent, [id]);
  }
  const orderOf = (id: Id) => loose.get(id)?.order ?? 0;
  for (const siblings of children.values()) {
    siblings.sort((a, b) => orderOf(a) - orderOf(b) || (a < b ? -1 : 1));
  }

  const nodes = new Map<Id, ProjectNode>();
  for (const id of walk(children, children.get(null) ?? [])) {
    const node = loose.get(id);
    const parent = parents.get(id) ?? null;
    if (node) nodes.set(id, node.parent === parent ? node : { ...node, parent });
  }
  return { nodes, children };
}

function breakCycles(parents: Map<Id, Id | null>): void {
  const reachedFrom = new Map<Id, Id>();
  const parentOf = (id: Id) => parents.get(id) ?? null;
  for (const start of parents.keys()) {
    let id: Id | null = start;
    for (; id !== null && !reachedFrom.has(id); id = parentOf(id)) reachedFrom.set(id, start);
    if (id === null || reachedFrom.get(id) !== start) continue;

    // Cutting at the lowest id gives the same tree in whatever order the nodes were stored.
    let lowest = id;
    for (let next = parentOf(id); next !== null && next !== id; next = parentOf(next)) {
      if (next < lowest) lowest = next;
    }
    parents.set(lowest, null);
  }
}

/** Each of `roots` followed by all below it, depth first, without recursion. */
export function* walk(
  children: Tree['children'],
  roots: readonly Id[],
  enters: (id: Id) => boolean = () => true,
): Generator<Id> {
  const pending = roots.toReversed();
  for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
    yield id;
    if (!enters(id)) continue;
    for (const child of children.get(id)?.toReversed() ?? []) pending.push(child);
  }
}

/** From its parent up to the top. */
export function ancestorsOf(tree: Tree, id: Id): Id[] {
  const ancestors: Id[] = [];
  for (let at = tree.nodes.get(id)?.parent; at; at = tree.nodes.get(at)?.parent) ancestors.push(at);
  return ancestors;
}

/** Those of `ids` that are not inside another of them, in outliner order. */
export function topmost(tree: Tree, ids: readonly Id[]): Id[] {
  const wanted = new Set(ids);
  const visited = walk(tree.children, tree.children.get(null) ?? [], (id) => !wanted.has(id));
  return [...visited].filter((id) => wanted.has(id));
}
