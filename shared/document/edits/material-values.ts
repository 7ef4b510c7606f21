import { current, isDraft } from 'immer';
import type { Id, Material } from '../document.ts';
import type { Project } from '../resolve.ts';
import type { Values } from '../schema/property.ts';
import type { DocumentDraft, Edit } from './edit.ts';
import { setValues } from './values.ts';

/** As it is stored, whatever frame is on show, and with what this edit has done to it so far. */
export function storedMaterial(
  draft: DocumentDraft,
  project: Project,
  id: Id,
): Material | undefined {
  if (!project.materials.has(id)) return undefined;
  const stored: Values | undefined = draft.materials[id] ?? draft.edits[id];
  return {
    ...project.originals.get(id),
    ...(isDraft(stored) ? current(stored) : stored),
  } as Material;
}

/** Sets the stored values, and never a key. */
export function storeValues(id: Id, values: Values): Edit {
  return (draft, project) => setValues(id, values)(draft, { ...project, moment: undefined });
}

/** In every animation. A track goes if `rename` gives it no name. */
export function renameTracks(id: Id, rename: (property: string) => string | undefined): Edit {
  return (draft) => {
    for (const { tracks } of Object.values(draft.animations)) {
      const before = Object.entries((Object.hasOwn(tracks, id) && tracks[id]) || {});
      if (before.every(([property]) => rename(property) === property)) continue;
      const after = before.flatMap(([property, keys]) => {
        const name = rename(property);
        return name === undefined ? [] : [[name, keys] as const];
      });
      if (after.length > 0) tracks[id] = Object.fromEntries(after);
      else Reflect.deleteProperty(tracks, id);
    }
  };
}
