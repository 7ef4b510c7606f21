import type { Id, ProjectNode } from '#shared/document/document.ts';
import { copyNodes, pasteNodes, type Clipping } from '#shared/document/edits/copy.ts';
import { allOf } from '#shared/document/edits/edit.ts';
import {
  duplicateMaterial,
  removeAsset,
  removeMaterial,
  renameAsset,
} from '#shared/document/edits/library.ts';
import { freeName, namesOf } from '#shared/document/edits/names.ts';
import { deleteNodes, moveNodes } from '#shared/document/edits/nodes.ts';
import { discardEdits, restoreParts, setValues } from '#shared/document/edits/values.ts';
import { isLinked, ownerOf, randomId } from '#shared/document/ids.ts';
import { objectOf } from '#shared/document/resolve.ts';
import type { Values } from '#shared/document/schema/property.ts';
import { edit, editor } from '../store/editor.ts';
import { posedProject } from '../store/posed.ts';
import { nodeIdsOf, NOTHING } from '../store/selection.ts';
import { useWorkbench, workbench } from '../store/workbench.ts';

export const selectedNodeIds = (): readonly Id[] => nodeIdsOf(editor().selection);

/** As they are posed. */
export function selectedNodes(): ProjectNode[] {
  return selectedNodeIds().flatMap((id) => posedProject().nodes.get(id) ?? []);
}

/** For an undo step's label: the thing's name, or how many there are. */
export function describe(ids: readonly Id[]): string {
  const { project } = editor();
  const [id = ''] = ids;
  if (ids.length !== 1) return `${ids.length} items`;
  return (
    (objectOf(project, id) ?? project.document.assets[id] ?? project.textureStates.get(id)?.source)
      ?.name ?? ''
  );
}

/** A model's material or texture belongs to its file, and goes only with it. */
export function deletableIds(): readonly Id[] {
  const { type, ids } = editor().selection;
  return type === 'material' || type === 'texture' ? ids.filter((id) => !isLinked(id)) : ids;
}

/** Nodes and materials can be duplicated and keyed. Files and textures cannot. */
export function selectedObjectIds(): readonly Id[] {
  const { type, ids } = editor().selection;
  return type === 'node' || type === 'material' ? ids : [];
}

export function deleteSelection(): void {
  const { type } = editor().selection;
  const ids = deletableIds();
  const change =
    type === 'node'
      ? deleteNodes(ids)
      : allOf(ids.map(type === 'material' ? removeMaterial : removeAsset));
  edit(`Delete ${describe(ids)}`, change, NOTHING);
}

const clipSelection = () => copyNodes(editor().project, selectedNodeIds());

export function copySelection(): void {
  useWorkbench.setState({ clipboard: clipSelection() });
}

function insert(label: string, clipping: Clipping): void {
  const pasted = pasteNodes(clipping, randomId);
  edit(label, pasted.edit, { type: 'node', ids: pasted.roots });
}

export function paste(): void {
  const { clipboard } = workbench();
  if (clipboard) insert('Paste', clipboard);
}

export function duplicateSelection(): void {
  const { selection } = editor();
  const label = `Duplicate ${describe(selection.ids)}`;
  if (selection.type === 'node') {
    insert(label, clipSelection());
    return;
  }
  const copies = selection.ids.map((id) => [randomId(), id] as const);
  const change = allOf(copies.map(([copy, id]) => duplicateMaterial(id, copy)));
  edit(label, change, { type: 'material', ids: copies.map(([id]) => id) });
}

export function setVisible(ids: readonly Id[], visible: boolean): void {
  const change = allOf(ids.map((id) => setValues(id, { visible })));
  edit(`${visible ? 'Show' : 'Hide'} ${describe(ids)}`, change);
}

export function setLocked(ids: readonly Id[], locked: boolean): void {
  const change = allOf(ids.map((id) => setValues(id, { locked })));
  edit(`${locked ? 'Lock' : 'Unlock'} ${describe(ids)}`, change);
}

/** Games find things by name, so a name that is taken gets a number. */
export function rename(id: Id, typed: string): void {
  const { nodes, materials, document } = editor().project;
  if (document.assets[id])
    return edit(`Rename ${document.assets[id].name}`, renameAsset(id, typed));
  const others = [...(nodes.has(id) ? nodes : materials)].filter(([other]) => other !== id);
  const name = freeName(typed.trim(), namesOf(others.map(([, object]) => object)));
  if (typed.trim() !== '' && typed.trim() !== describe([id]))
    edit(`Rename ${describe([id])}`, setValues(id, { name }));
}

export function moveInto(ids: readonly Id[], parent: Id | null, before?: Id): void {
  edit(`Move ${describe(ids)}`, moveNodes(ids, parent, before));
}

/** A model's materials belong to its file, which all its placements share. */
function withFiles(ids: readonly Id[]): Id[] {
  return ids.flatMap((id) => {
    const node = editor().project.nodes.get(id);
    return node?.kind === 'model' ? [id, node.asset] : id;
  });
}

/** The edits to the selected linked objects, and to those inside the selected models. */
export function selectedEdits(): Values[] {
  const { selection, project } = editor();
  // A texture may have the same id as a material of its model.
  const ids = new Set(selection.type === 'texture' ? [] : withFiles(selection.ids));
  return Object.entries(project.document.edits).flatMap(([id, edit]) =>
    ids.has(id) || ids.has(ownerOf(id)) ? [edit] : [],
  );
}

export function revertSelection(): void {
  const { ids } = editor().selection;
  edit(`Revert ${describe(ids)}`, allOf(withFiles(ids).map(discardEdits)));
}

export function restoreSelectedParts(): void {
  edit('Restore deleted parts', allOf(selectedNodeIds().map(restoreParts)));
}
