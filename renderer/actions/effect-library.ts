import type { ListedEntry } from '#shared/contract/api.ts';
import { insertEffect } from '#shared/document/edits/insert-saved.ts';
import { extractEffect } from '#shared/document/effect-document.ts';
import { randomId } from '#shared/document/ids.ts';
import { call } from '../host/client.ts';
import { edit } from '../store/editor.ts';
import { notify } from '../store/notices.ts';
import { nodes } from '../store/selection.ts';
import { effectPlacement, selectedEffect } from './effects.ts';
import { loadedProjectWith, refreshLibrary, takeFromLibrary } from './library.ts';

/** Adds the effect and links its files, as one undo step. */
export async function addEffect(entry: ListedEntry): Promise<void> {
  const placement = effectPlacement();
  const insertion = await takeFromLibrary(entry, (into, effect) =>
    insertEffect(into, effect, placement, randomId),
  );
  if (insertion) edit(`Add ${entry.name}`, insertion.edit, nodes(insertion.root));
}

export async function saveSelectedEffect(): Promise<void> {
  const id = selectedEffect() ?? '';
  const project = await loadedProjectWith(id);
  if (!project) return;
  const document = extractEffect(project, id);
  const saved = await call('library.save', { shelf: 'effects', document });
  if (!saved) return;
  await refreshLibrary();
  notify({ tone: 'success', message: `Saved “${saved.name}” to the Effects panel` });
}
