import type { ListedEntry } from '#shared/contract/api.ts';
import type { Id, ProjectDocument } from '#shared/document/document.ts';
import type { Insertion } from '#shared/document/edits/insert-saved.ts';
import { isEqual } from '#shared/document/equal.ts';
import { identityOf } from '#shared/document/identity/identity.ts';
import { resolveProject, type Project } from '#shared/document/resolve.ts';
import { call } from '../host/client.ts';
import { editor } from '../store/editor.ts';
import { useWorkbench, workbench } from '../store/workbench.ts';
import { provideAsset, refreshAssets } from './asset-loading.ts';

/** An entry that has not changed keeps its record, and so its thumbnail. */
export async function refreshLibrary(): Promise<void> {
  const listed = await call('library.list');
  const known = workbench().library;
  const library = listed
    .map((entry) => known.find((each) => isEqual(each, entry)) ?? entry)
    .sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  if (!isEqual(library, known)) useWorkbench.setState({ library });
}

/** Copies an entry's files into the project. Gives nothing if another project has opened meanwhile. */
export async function takeFromLibrary(
  { key }: ListedEntry,
  insert: (into: ProjectDocument, saved: Project) => Insertion,
): Promise<Insertion | undefined> {
  const { generation } = editor();
  const { document, assets } = await call('library.use', key);
  if (editor().generation !== generation) return undefined;

  const insertion = insert(editor().committed.document, resolveProject(document, new Map(assets)));
  for (const [id, state] of assets) {
    const identity = identityOf(state, document.fingerprints?.[id]);
    provideAsset(insertion.idOf(id), document.assets[id]!, { ...state, identity });
  }
  return insertion;
}

/** What a thing needs of a model is known only once that has loaded. Gives nothing if it has gone. */
export async function loadedProjectWith(id: Id): Promise<Project | undefined> {
  const { generation } = editor();
  await refreshAssets();
  const { committed } = editor();
  const isThere = committed.nodes.has(id) || committed.materials.has(id);
  return editor().generation === generation && isThere ? committed : undefined;
}

export async function deleteFromLibrary({ key }: ListedEntry): Promise<void> {
  if (await call('library.delete', key)) await refreshLibrary();
}
