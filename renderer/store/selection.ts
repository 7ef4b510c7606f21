import type { Id } from '#shared/document/document.ts';
import type { Subject } from '#shared/document/problem.ts';
import type { Project } from '#shared/document/resolve.ts';

/** Things of one type. The last is the active one, which the gizmo and the inspector follow. */
export interface Selection {
  readonly type: Subject['type'];
  readonly ids: readonly Id[];
}

export const NOTHING: Selection = { type: 'node', ids: [] };

export const nodes = (...ids: Id[]): Selection => ({ type: 'node', ids });

export const selectionOf = ({ type, id }: Subject): Selection => ({ type, ids: [id] });

export const nodeIdsOf = (selection: Selection): readonly Id[] =>
  selection.type === 'node' ? selection.ids : NOTHING.ids;

/** A linked picture that has loaded is a texture, whether it was selected as one or as a file. */
export function textureIdsOf({ type, ids }: Selection, { textureStates }: Project): readonly Id[] {
  const isTexture = (id: Id) => textureStates.has(id);
  const isActive = (type === 'texture' || type === 'asset') && isTexture(ids.at(-1) ?? '');
  return isActive ? ids.filter(isTexture) : NOTHING.ids;
}

export function toggled(selection: Selection, { type, id }: Subject): Selection {
  const ids = selection.type === type ? selection.ids : [];
  return { type, ids: ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id] };
}

/** Without whatever no longer exists. */
export function surviving(selection: Selection, project: Project): Selection {
  const exists = {
    node: (id: Id) => project.nodes.has(id),
    material: (id: Id) => project.materials.has(id),
    texture: (id: Id) => project.textures.has(id),
    asset: (id: Id) => Object.hasOwn(project.document.assets, id),
  }[selection.type];
  return selection.ids.every(exists)
    ? selection
    : { ...selection, ids: selection.ids.filter(exists) };
}
