import { produce, type Draft } from 'immer';
import type { ProjectDocument } from '../document.ts';
import type { Project } from '../resolve.ts';

export type DocumentDraft = Draft<ProjectDocument>;

/** One change to the document. It reads `project`, the state before it, and writes `draft`. */
export type Edit = (draft: DocumentDraft, project: Project) => void;

/** Returns the very same document when the edit changes nothing. */
export function applyEdit(project: Project, edit: Edit): ProjectDocument {
  return produce(project.document, (draft) => {
    edit(draft, project);
  });
}

export function allOf(edits: readonly Edit[]): Edit {
  return (draft, project) => {
    for (const edit of edits) edit(draft, project);
  };
}

/** Removes every entry of a drafted table whose id passes `test`. */
export function removeWhere(table: Record<string, unknown>, test: (id: string) => boolean): void {
  for (const id of Object.keys(table)) if (test(id)) Reflect.deleteProperty(table, id);
}
