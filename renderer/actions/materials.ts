import type { ListedEntry } from '#shared/contract/api.ts';
import type { Id } from '#shared/document/document.ts';
import { allOf } from '#shared/document/edits/edit.ts';
import { insertMaterial } from '#shared/document/edits/insert-saved.ts';
import { makeUnique, wearMaterial, type Surface } from '#shared/document/edits/wear.ts';
import { randomId } from '#shared/document/ids.ts';
import { extractMaterial } from '#shared/document/material-document.ts';
import { walk } from '#shared/document/tree.ts';
import { materialsOn, usersOf, wornBy } from '#shared/document/worn.ts';
import { call } from '../host/client.ts';
import { edit, editor, select } from '../store/editor.ts';
import { notify } from '../store/notices.ts';
import { nodes, type Selection } from '../store/selection.ts';
import { useWorkbench, workbench } from '../store/workbench.ts';
import { loadedProjectWith, refreshLibrary, takeFromLibrary } from './library.ts';
import { describe, selectedNodeIds } from './selection.ts';

/** The meshes and shapes that a node stands for: itself, or else all those inside it. */
export function meshesOf(id: Id): Id[] {
  const { project } = editor();
  const isMesh = (each: Id) => wornBy(project, project.nodes.get(each)).length > 0;
  return isMesh(id) ? [id] : [...walk(project.children, [id])].filter(isMesh);
}

export const surfacesOf = (ids: readonly Id[]): Surface[] =>
  ids.flatMap(meshesOf).map((node) => ({ node }));

/** Those that the inspector offers for a node. A model has all its parts', to be a click away. */
export function materialsOf(id: Id): Id[] {
  const { project } = editor();
  return materialsOn(project, project.nodes.get(id)?.kind === 'model' ? meshesOf(id) : [id]);
}

/** The one that the inspector shows. */
export function activeMaterial(): Id | undefined {
  const { type, ids } = editor().selection;
  if (type === 'material') return ids.at(-1);
  const offered = type === 'node' && ids.length === 1 ? materialsOf(ids[0]!) : [];
  return offered.find((id) => id === workbench().material) ?? offered[0];
}

const wearing = (surfaces: readonly Surface[], material: Id) =>
  allOf(surfaces.map((surface) => wearMaterial(surface, material)));

export function assignMaterial(material: Id, surfaces: readonly Surface[]): void {
  if (!editor().project.materials.has(material)) return;
  edit(`Assign ${describe([material])}`, wearing(surfaces, material));
  useWorkbench.setState({ material });
}

/** Whether something besides the selection shows the active material too. */
export function isActiveMaterialShared(): boolean {
  const own = selectedNodeIds().flatMap(meshesOf);
  const users = usersOf(editor().project, activeMaterial() ?? '');
  return own.length > 0 && users.some((id) => !own.includes(id));
}

export function makeActiveMaterialUnique(): void {
  const [material, copy] = [activeMaterial(), randomId()];
  if (material === undefined) return;
  const meshes = selectedNodeIds().flatMap(meshesOf);
  edit(`Make ${describe([material])} Unique`, makeUnique(meshes, material, copy));
  useWorkbench.setState({ material: copy });
}

export function selectActiveMaterialUsers(): void {
  select(nodes(...usersOf(editor().project, activeMaterial() ?? '')));
}

export async function saveActiveMaterial(): Promise<void> {
  const id = activeMaterial() ?? '';
  const project = await loadedProjectWith(id);
  if (!project) return;
  const saved = await call('library.save', { shelf: 'materials', ...extractMaterial(project, id) });
  if (!saved) return;
  await refreshLibrary();
  notify({ tone: 'success', message: `Saved “${saved.name}” to the library, in Assets` });
}

/** Adds the material, links its pictures and puts it on these surfaces, as one undo step. */
export async function addSavedMaterial(
  entry: ListedEntry,
  surfaces: readonly Surface[],
): Promise<void> {
  const insertion = await takeFromLibrary(entry, (into, saved) =>
    insertMaterial(into, saved, randomId),
  );
  if (!insertion) return;
  const { root: material } = insertion;
  const selection: Selection =
    surfaces.length > 0 ? editor().selection : { type: 'material', ids: [material] };
  edit(`Add ${entry.name}`, allOf([insertion.edit, wearing(surfaces, material)]), selection);
  useWorkbench.setState({ material });
}
