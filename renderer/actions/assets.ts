import type { ImportResult } from '#shared/contract/api.ts';
import { createNode, type AssetKind, type AssetLink, type Id } from '#shared/document/document.ts';
import { allOf, type Edit } from '#shared/document/edits/edit.ts';
import { setFontSettings } from '#shared/document/edits/font-settings.ts';
import { locatePictures } from '#shared/document/edits/import-settings.ts';
import { linkAsset } from '#shared/document/edits/library.ts';
import { addNode } from '#shared/document/edits/nodes.ts';
import { fontSettingsOf } from '#shared/document/fonts.ts';
import { randomId } from '#shared/document/ids.ts';
import { call } from '../host/client.ts';
import { edit, editor } from '../store/editor.ts';
import { notify } from '../store/notices.ts';
import { nodeIdsOf, nodes, type Selection } from '../store/selection.ts';
import { currentViewport } from '../viewport/current.ts';
import { isSameConversion, provideAsset } from './asset-loading.ts';
import { textsAmong, withFont } from './texts.ts';

type Imported = ImportResult['imported'];

/** Shows each failure, and gives what did import, unless another project has opened meanwhile. */
async function received(request: Promise<ImportResult>): Promise<Imported> {
  const { generation } = editor();
  const { imported, errors } = await request;
  for (const message of errors) notify({ tone: 'error', message });
  return editor().generation === generation ? imported : [];
}

/** A file that is linked already keeps its id, so that its placements share edited materials. */
function register({ link, state }: Imported[number]): { id: Id; change: Edit } {
  const links = Object.entries(editor().committed.document.assets);
  const [id, kept] = links.find(([, { path }]) => path === link.path) ?? [randomId(), link];
  if (isSameConversion(kept, link)) provideAsset(id, kept, state);
  return { id, change: linkAsset(id, kept) };
}

function placement(asset: Id, { name }: AssetLink): { id: Id; change: Edit } {
  const id = randomId();
  return { id, change: addNode(id, createNode('model', name, { asset })) };
}

/** Puts the newly linked assets of one kind to use. */
export interface Assignment {
  readonly kind: AssetKind;
  edit(assets: readonly Id[]): Edit;
  /** The nodes that `edit` made, to be selected. */
  readonly made?: readonly Id[];
}

/** Links what was imported and places its models, as one undo step. */
export async function addImported(
  request: Promise<ImportResult>,
  ...assigns: (Assignment | undefined)[]
): Promise<void> {
  const imported = await received(request);
  const [first] = imported;
  if (!first) return;

  const assets = imported.map((each) => ({ ...register(each), link: each.link }));
  const models = assets.filter(({ link }) => link.kind === 'model');
  const placed = models.map(({ id, link }) => placement(id, link));
  const idsOf = (kind?: AssetKind) =>
    assets.filter(({ link }) => link.kind === kind).map(({ id }) => id);
  const pictures = idsOf('image');
  const assigned = assigns.flatMap((assign) =>
    assign && idsOf(assign.kind).length > 0 ? assign : [],
  );
  const changes = [...assets, ...placed].map(({ change }) => change);
  changes.push(...assigned.map((assign) => assign.edit(idsOf(assign.kind))));
  const linked: Selection =
    pictures.length > 0
      ? { type: 'texture', ids: pictures }
      : { type: 'asset', ids: [...idsOf('font'), ...idsOf('sound')] };
  const unplaced = assigned.length > 0 ? editor().selection : linked;
  const added = [...placed.map(({ id }) => id), ...assigned.flatMap(({ made = [] }) => made)];
  const selection = added.length > 0 ? nodes(...added) : unplaced;
  const label = `Import ${imported.length === 1 ? first.link.name : `${imported.length} files`}`;
  edit(label, allOf(changes), selection);
  if (placed.length > 0) currentViewport()?.frameSelection();
}

export const importFiles = (
  paths?: string[],
  ...assigns: (Assignment | undefined)[]
): Promise<void> => addImported(call('assets.link', { paths }), ...assigns);

async function chooseOne(kind: AssetKind): Promise<Imported[number] | undefined> {
  return (await received(call('assets.link', { kind, single: true })))[0];
}

/** Imports a picture, a font or a sound and assigns it, as one undo step. */
export async function importOne(kind: AssetKind, assign: (asset: Id) => Edit): Promise<void> {
  const found = await chooseOne(kind);
  if (!found) return;
  const { id, change } = register(found);
  edit(`Import ${found.link.name}`, allOf([change, assign(id)]));
}

/** Each face of a collection is a font of its own, though they share one file. Selected texts take it. */
export async function importInstalledFont(name: string): Promise<void> {
  const request = call('assets.copyFont', { name });
  const [found] = await received(request);
  if (!found) return;
  const { face } = await request;
  const { document } = editor().committed;
  const isSame = ([id, { path }]: [Id, AssetLink]) =>
    path === found.link.path && fontSettingsOf(document, id).face === face;
  const [id, link] = Object.entries(document.assets).find(isSame) ?? [
    randomId(),
    { ...found.link, name },
  ];
  provideAsset(id, link, found.state);
  const texts = textsAmong(nodeIdsOf(editor().selection));
  edit(
    `Import ${name}`,
    allOf([linkAsset(id, link), setFontSettings(id, { face }), withFont(texts, id)]),
    texts.length > 0 ? editor().selection : { type: 'asset', ids: [id] },
  );
}

/** Points a link at another file, keeping every edit. */
export async function relinkAsset(id: Id): Promise<void> {
  const old = editor().committed.document.assets[id];
  const found = old && (await chooseOne(old.kind));
  if (!old || !found) return;
  const link = { ...old, path: found.link.path };
  if (isSameConversion(link, found.link)) provideAsset(id, link, found.state);
  edit(`Relink ${old.name}`, linkAsset(id, link));
}

/** Asks where a missing picture is. Others of the model's that lie beside it come along. */
export async function locatePicture(id: Id, uri: string): Promise<void> {
  const { committed, generation } = editor();
  const link = committed.document.assets[id];
  const paths = link && (await call('assets.locatePicture', { link, uri }));
  if (!paths || editor().generation !== generation) return;
  const count = Object.keys(paths).length;
  edit(`Locate ${count === 1 ? 'Picture' : `${count} Pictures`}`, locatePictures(id, paths));
}

export function placeModel(asset: Id): void {
  const link = editor().committed.document.assets[asset];
  if (link?.kind !== 'model') return;
  const { id, change } = placement(asset, link);
  edit(`Add ${link.name}`, change, nodes(id));
}
