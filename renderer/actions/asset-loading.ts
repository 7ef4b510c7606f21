import { messageOf } from '#shared/contract/errors.ts';
import type { AssetLink, Id } from '#shared/document/document.ts';
import { isEqual } from '#shared/document/equal.ts';
import type { AssetState } from '#shared/document/sources.ts';
import { call } from '../host/client.ts';
import { editor, setAssetState, useEditor } from '../store/editor.ts';

/** The latest request for each asset. An answer to any other is stale. */
const requests = new Map<Id, { path: string; settled: Promise<void> }>();

/** Takes an asset that arrived with its import, so that it is not loaded a second time. */
export function provideAsset(id: Id, { path }: AssetLink, state: AssetState): void {
  requests.set(id, { path, settled: Promise.resolve() });
  setAssetState(id, state);
}

/** Reads an asset again if its file changed. With `ask`, a blocked file is put to the artist. */
export function loadAsset(id: Id, { ask = false } = {}): Promise<void> {
  const { document, assets } = editor().committed;
  const link = document.assets[id];
  if (!link) return Promise.resolve();

  const held = requests.get(id)?.path === link.path ? assets.get(id) : undefined;
  const known = held?.status === 'loaded' ? held.hash : undefined;
  const settled = call('assets.load', { link, known, ask })
    .catch((error: unknown): AssetState => ({ status: 'failed', message: messageOf(error) }))
    .then((state) => {
      const isLatest = requests.get(id)?.settled === settled;
      const repeats = state?.status !== 'loaded' && isEqual(state, held);
      if (state && isLatest && !repeats) setAssetState(id, state);
    });
  requests.set(id, { path: link.path, settled });
  return settled;
}

/** Catches up with files that other programs have written. */
export async function refreshAssets(): Promise<void> {
  const ids = Object.keys(editor().committed.document.assets);
  await Promise.all(ids.map((id) => requests.get(id)?.settled ?? Promise.resolve()));
  await Promise.all(ids.map((id) => loadAsset(id)));
}

/** Loads each link as it appears or changes, be it by opening a project, an edit or an undo. */
export function keepAssetsLoaded(): () => void {
  return useEditor.subscribe((now, before) => {
    const links = now.committed.document.assets;
    if (now.generation !== before.generation) requests.clear();
    else if (links === before.committed.document.assets) return;
    for (const [id, { path }] of Object.entries(links)) {
      if (requests.get(id)?.path !== path) void loadAsset(id);
    }
  });
}
