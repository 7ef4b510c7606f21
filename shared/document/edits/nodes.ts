import { castDraft } from 'immer';
import type { Id, ProjectNode } from '../document.ts';
import { isLinked, ownerOf } from '../ids.ts';
import { worldMatrixOf } from '../placement.ts';
import { nodeSchemas } from '../schema/node.ts';
import { withinBounds } from '../schema/property.ts';
import { ancestorsOf, topmost, walk, type Tree } from '../tree.ts';
import { removeWhere, type Edit } from './edit.ts';
import { removeTracks, withoutAutoKey } from './keys.ts';
import { freeName, namesOf } from './names.ts';
import { valuesForWorld } from './transform.ts';
import { setValues } from './values.ts';

export function nextOrder(tree: Tree, parent: Id | null): number {
  const last = tree.children.get(parent)?.at(-1);
  return last === undefined ? 0 : Math.floor(tree.nodes.get(last)?.order ?? 0) + 1;
}

/** Adds a node after its siblings, under a name that no other node has. */
export function addNode(id: Id, node: ProjectNode): Edit {
  return (draft, project) => {
    const name = freeName(
      node.name,
      namesOf([...project.nodes.values(), ...Object.values(draft.nodes)]),
    );
    draft.nodes[id] = castDraft({
      ...withinBounds(nodeSchemas[node.kind], node),
      name,
      order: nextOrder(project, node.parent),
    });
  };
}

/** Deletes nodes and all below them. A linked node is marked as removed, and its file is untouched. */
export function deleteNodes(ids: readonly Id[]): Edit {
  return (draft, project) => {
    const doomed = new Set(walk(project.children, ids));
    // A model takes along its parts that were moved elsewhere, and so whatever is below those.
    for (let before = 0; before !== doomed.size;) {
      before = doomed.size;
      for (const [id, { parent }] of project.nodes) {
        if (doomed.has(ownerOf(id)) || (parent !== null && doomed.has(parent))) doomed.add(id);
      }
    }
    for (const id of doomed) {
      const parent = project.nodes.get(id)?.parent ?? null;
      const goesWithParent =
        parent !== null && doomed.has(parent) && ownerOf(parent) === ownerOf(id);
      if (isLinked(id) && !goesWithParent) setValues(id, { removed: true })(draft, project);
    }
    removeWhere(draft.nodes, (id) => doomed.has(id));
    removeWhere(draft.edits, (id) => doomed.has(ownerOf(id)));
    removeTracks(draft, (id) => doomed.has(id) || doomed.has(ownerOf(id)));
    if (draft.scene.camera !== null && doomed.has(draft.scene.camera)) draft.scene.camera = null;
  };
}

export function canMoveInto(tree: Tree, ids: readonly Id[], parent: Id | null): boolean {
  return parent === null || ![parent, ...ancestorsOf(tree, parent)].some((id) => ids.includes(id));
}

/** Moves nodes into `parent`, ahead of `before` or else last. They stay where they are in the world. */
export function moveNodes(ids: readonly Id[], parent: Id | null, before?: Id): Edit {
  return (draft, project) => {
    if (!canMoveInto(project, ids, parent)) return;
    const moved = topmost(project, ids);
    const siblings = project.children.get(parent) ?? [];
    const at = before === undefined ? -1 : siblings.indexOf(before);
    const orderAt = (index: number) => project.nodes.get(siblings[index] ?? '')?.order;
    const upper = orderAt(at) ?? nextOrder(project, parent) + moved.length;
    const lower = orderAt(at - 1) ?? upper - moved.length - 1;

    moved.forEach((id, index) => {
      const node = project.nodes.get(id);
      if (!node) return;
      const order = lower + ((upper - lower) * (index + 1)) / (moved.length + 1);
      const world = worldMatrixOf(project, id);
      const placed = node.parent === parent ? {} : valuesForWorld(project, node, parent, world);
      setValues(id, { parent, order, ...placed })(draft, withoutAutoKey(project));
    });
  };
}
