import { messageOf } from '#shared/contract/errors.ts';
import type { AssetLink, Id } from '#shared/document/document.ts';
import { isEqual } from '#shared/document/equal.ts';
import type { AssetState } from '#shared/document/sources.ts';
import { call } from '../host/client.ts';
import { editor, setAssetState, useEditor } from '../store/editor.ts';
import { attempt } from '../store/notices.ts';

interface Request {
  readonly link: AssetLink;
  readonly settled: Promise<void>;
  /** The link that the asset's state was last loaded for. */
  shown?: AssetLink;
}

/** The latest request for each asset. An answer to any other is stale. */
const requests = new Map<Id, Request>();

export const isSameConversion = (a: AssetLink | undefined, b: AssetLink): boolean =>
  a?.path === b.path && isEqual(a.settings, b.settings) && isEqual(a.located, b.located);

/** Takes an asset that arrived with its import, so that it is not loaded a second time. */
export function provideAsset(id: Id, link: AssetLink, state: AssetState): void {
  requests.set(id, { link, shown: link, settled: Promise.resolve() });
  setAssetState(id, state);
}

/** Reads an asset again if its file changed. With `ask`, a blocked file is put to the artist. */
export function loadAsset(id: Id, { ask = false } = {}): Promise<void> {
  const { document, assets } = editor().committed;
  const link = document.assets[id];
  if (!link) return Promise.resolve();

  const shown = requests.get(id)?.shown;
  const held = shown?.path === link.path ? assets.get(id) : undefined;
  const known = held?.status === 'loaded' && isSameConversion(shown, link) ? held.hash : undefined;
  const settled = call('assets.load', { link, known, ask })
    .catch((error: unknown): AssetState => ({ status: 'failed', message: messageOf(error) }))
    .then((answer) => {
      if (requests.get(id) !== request) return;
      const state = nextState(held, answer);
      if (!held || answer?.status === 'loaded') request.shown = link;
      if (state && state !== held) setAssetState(id, state);
    });
  const request: Request = { link, shown, settled };
  requests.set(id, request);
  return settled;
}

/** A file that breaks leaves its last good version on show. `null` says that version is back. */
function nextState(held: AssetState | undefined, answer: AssetState | null) {
  if (answer?.status === 'loaded') return answer;
  const failure = answer ?? undefined;
  if (held?.status === 'loaded')
    return isEqual(held.failure, failure) ? held : { ...held, failure };
  return held?.message === failure?.message ? held : failure;
}

/** However often it is asked, one load runs and one waits. */
async function refreshAsset(id: Id): Promise<void> {
  const request = requests.get(id);
  await request?.settled;
  const latest = requests.get(id);
  await (latest === request ? loadAsset(id) : latest?.settled);
}

/** Catches up with files that other programs have written. */
export async function refreshAssets(): Promise<void> {
  await Promise.all(Object.keys(editor().committed.document.assets).map(refreshAsset));
}

export function refreshLinksTo(path: string): void {
  for (const [id, link] of Object.entries(editor().committed.document.assets)) {
    if (link.path === path) void refreshAsset(id);
  }
}

/** Loads and watches each link as it appears or changes, be it by opening a project, an edit or an undo. */
export function keepAssetsLoaded(): () => void {
  return useEditor.subscribe((now, before) => {
    const links = now.committed.document.assets;
    if (now.generation !== before.generation) requests.clear();
    else if (links === before.committed.document.assets) return;
    for (const [id, link] of Object.entries(links)) {
      if (!isSameConversion(requests.get(id)?.link, link)) void loadAsset(id);
    }
    attempt(() => call('assets.watch', { links: Object.values(links) }));
  });
}
