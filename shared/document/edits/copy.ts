import { castDraft } from 'immer';
import type { Id, ProjectNode } from '../document.ts';
import { isLinked, linkedId, ownerOf, splitLinkedId, type NewId } from '../ids.ts';
import type { Project } from '../resolve.ts';
import type { Values } from '../schema/property.ts';
import { topmost, walk } from '../tree.ts';
import type { Edit } from './edit.ts';
import { freeName, namesOf } from './names.ts';
import { nextOrder } from './nodes.ts';

/** Copied nodes, under the ids that they had. */
export interface Clipping {
  readonly roots: readonly Id[];
  readonly nodes: ReadonlyMap<Id, ProjectNode>;
  readonly edits: ReadonlyMap<Id, Values>;
}

/** A copied model stays linked, with its edits. A part copied without its model becomes its own node. */
export function copyNodes(project: Project, ids: readonly Id[]): Clipping {
  const roots = topmost(project, ids);
  const inside = new Set(walk(project.children, roots));
  const comesWithModel = (id: Id) => isLinked(id) && inside.has(ownerOf(id));
  return {
    roots: roots.filter((id) => !comesWithModel(id)),
    nodes: new Map([...project.nodes].filter(([id]) => inside.has(id) && !comesWithModel(id))),
    edits: new Map(Object.entries(project.document.edits).filter(([id]) => comesWithModel(id))),
  };
}

/** Pastes beside the originals, or at the top level when their parent is gone. */
export function pasteNodes(clipping: Clipping, newId: NewId): { edit: Edit; roots: Id[] } {
  const copies = new Map([...clipping.nodes.keys()].map((id) => [id, newId()]));
  const copyOf = (id: Id): Id | undefined => {
    const { owner, name } = splitLinkedId(id);
    const model = copies.get(owner);
    return copies.get(id) ?? (model && linkedId(model, name));
  };

  const edit: Edit = (draft, project) => {
    const names = namesOf(project.nodes.values());
    const parentFor = (id: Id | null) =>
      id === null ? null : (copyOf(id) ?? (project.nodes.has(id) ? id : null));

    for (const [id, node] of clipping.nodes) {
      const rank = clipping.roots.indexOf(id);
      const beside = node.parent !== null && project.nodes.has(node.parent) ? node.parent : null;
      const parent = rank < 0 ? parentFor(node.parent) : beside;
      const order = rank < 0 ? node.order : nextOrder(project, parent) + rank;
      const name = freeName(node.name, names);
      names.add(name);
      draft.nodes[copyOf(id) ?? id] = castDraft({ ...node, name, parent, order });
    }
    for (const [id, values] of clipping.edits) {
      const moved = typeof values.parent === 'string' ? { parent: parentFor(values.parent) } : {};
      draft.edits[copyOf(id) ?? id] = { ...values, ...moved };
    }
  };
  return { edit, roots: clipping.roots.flatMap((id) => copies.get(id) ?? []) };
}
