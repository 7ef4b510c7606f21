import type { ListedEffect } from '#shared/contract/api.ts';
import { insertEffect } from '#shared/document/edits/insert-effect.ts';
import { extractEffect } from '#shared/document/effect-document.ts';
import { isEqual } from '#shared/document/equal.ts';
import { identityOf } from '#shared/document/identity/identity.ts';
import { randomId } from '#shared/document/ids.ts';
import { resolveProject } from '#shared/document/resolve.ts';
import { call } from '../host/client.ts';
import { edit, editor } from '../store/editor.ts';
import { notify } from '../store/notices.ts';
import { nodes } from '../store/selection.ts';
import { useWorkbench, workbench } from '../store/workbench.ts';
import { provideAsset, refreshAssets } from './asset-loading.ts';
import { effectPlacement, selectedEffect } from './effects.ts';

/** An effect that has not changed keeps its record, and so its thumbnail. */
export async function refreshEffects(): Promise<void> {
  const listed = await call('effects.list');
  const known = workbench().effects;
  const effects = listed
    .map((effect) => known.find((each) => isEqual(each, effect)) ?? effect)
    .sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  if (!isEqual(effects, known)) useWorkbench.setState({ effects });
}

/** Adds the effect and links its files, as one undo step. */
export async function addEffect({ key, name }: ListedEffect): Promise<void> {
  const { generation } = editor();
  const placement = effectPlacement();
  const { document, assets } = await call('effects.use', key);
  if (editor().generation !== generation) return;

  const effect = resolveProject(document, new Map(assets));
  const insertion = insertEffect(editor().committed.document, effect, placement, randomId);
  for (const [id, state] of assets) {
    const identity = identityOf(state, document.fingerprints?.[id]);
    provideAsset(insertion.idOf(id), document.assets[id]!, { ...state, identity });
  }
  edit(`Add ${name}`, insertion.edit, nodes(insertion.root));
}

export async function saveSelectedEffect(): Promise<void> {
  const { generation } = editor();
  const id = selectedEffect();
  // What an effect needs of a model is known only once that has loaded.
  await refreshAssets();
  const { committed } = editor();
  if (editor().generation !== generation || id === undefined || !committed.nodes.has(id)) return;

  const saved = await call('effects.save', { document: extractEffect(committed, id) });
  if (!saved) return;
  await refreshEffects();
  notify({ tone: 'success', message: `Saved “${saved.name}” to the Effects panel` });
}

export async function deleteEffect({ key }: ListedEffect): Promise<void> {
  if (await call('effects.delete', key)) await refreshEffects();
}
