import { castDraft } from 'immer';
import type { Id, ProjectDocument, ProjectNode } from '../document.ts';
import { withFallbacks } from '../fonts.ts';
import { isLinked, linkedId, ownerOf, splitLinkedId, type NewId } from '../ids.ts';
import { worldMatrixOf } from '../placement.ts';
import type { Project } from '../resolve.ts';
import { nodeSchemas } from '../schema/node.ts';
import { withinBounds, type Values } from '../schema/property.ts';
import { topmost, walk } from '../tree.ts';
import type { DocumentDraft, Edit } from './edit.ts';
import { freeName, namesOf } from './names.ts';
import { nextOrder } from './nodes.ts';
import { relinkSound } from './sound-settings.ts';
import { valuesForWorld } from './transform.ts';

/** Copied nodes, under the ids that they had. */
export interface Clipping {
  readonly roots: readonly Id[];
  readonly nodes: ReadonlyMap<Id, ProjectNode>;
  readonly edits: ReadonlyMap<Id, Values>;
  /** As it was then, for bringing back what has been deleted since. */
  readonly from: Project;
}

/** A copied model stays linked, with its edits. A part copied without its model becomes its own node. */
export function copyNodes(project: Project, ids: readonly Id[]): Clipping {
  const roots = topmost(project, ids);
  const inside = new Set(walk(project.children, roots));
  const comesWithModel = (id: Id) => isLinked(id) && inside.has(ownerOf(id));
  return {
    from: project,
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
      const lostParent = rank >= 0 && beside !== node.parent;
      const kept =
        lostParent && valuesForWorld(project, node, null, worldMatrixOf(clipping.from, id));
      const copy = withinBounds(nodeSchemas[node.kind], { ...node, ...kept, name, parent, order });
      draft.nodes[copyOf(id) ?? id] = castDraft(copy);
      relink(draft, clipping.from.document, node);
      if (node.kind === 'text' && node.font) relinkFont(draft, clipping.from.document, node.font);
      if (node.kind === 'sound' && node.sound)
        relinkSound(draft, clipping.from.document, node.sound);
      if (clipping.from.document.scene.camera === id) draft.scene.camera ??= copyOf(id) ?? null;
    }
    for (const [id, values] of clipping.edits) {
      const moved = typeof values.parent === 'string' ? { parent: parentFor(values.parent) } : {};
      draft.edits[copyOf(id) ?? id] = { ...values, ...moved };
    }
    for (const [animation, { tracks }] of Object.entries(clipping.from.document.animations)) {
      for (const [id, keys] of Object.entries(tracks)) {
        const [copy, into] = [copyOf(id), draft.animations[animation]];
        if (copy && into) into.tracks[copy] = castDraft(keys);
      }
    }
  };
  return { edit, roots: clipping.roots.flatMap((id) => copies.get(id) ?? []) };
}

/** Links a pasted node's model again, with its edited materials and textures, if it has been removed since. */
function relink(draft: DocumentDraft, from: ProjectDocument, node: ProjectNode): void {
  const { assets, edits, textures } = from;
  const asset =
    node.kind === 'model' ? node.asset : node.kind === 'mesh' ? ownerOf(node.mesh ?? '') : '';
  const link = assets[asset];
  if (!link || asset in draft.assets) return;
  draft.assets[asset] = link;
  for (const [id, edit] of Object.entries(edits)) if (ownerOf(id) === asset) draft.edits[id] = edit;
  for (const [id, settings] of Object.entries(textures)) {
    if (ownerOf(id) === asset) draft.textures[id] = settings;
  }
}

function relinkFont(draft: DocumentDraft, from: ProjectDocument, font: Id): void {
  for (const id of withFallbacks(from, font)) {
    const [link, settings] = [from.assets[id], from.fonts[id]];
    if (!link || id in draft.assets) return;
    draft.assets[id] = link;
    if (settings) draft.fonts[id] = settings;
  }
}
