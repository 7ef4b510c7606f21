import type { TextureData } from '../formats/package/scene-data.ts';
import type { Moment } from './animation/pose.ts';
import type { Id, Material, ProjectDocument, ProjectNode } from './document.ts';
import { NO_FONT_BUILDS, resolveFonts, type ProjectFont } from './fonts.ts';
import { identityOf } from './identity/identity.ts';
import { linkLibrary, linkNodes } from './link.ts';
import { materialSchema } from './schema/material/material.ts';
import { nodeSchemas } from './schema/node.ts';
import type { Schema, Values } from './schema/property.ts';
import { NO_SOUND_BUILDS, resolveSounds, type ProjectSound } from './sounds.ts';
import type { AssetStates, ModelSource, SourceMesh, SourceTexture } from './sources.ts';
import { NO_ENCODINGS, resolveTextures, wearersOf, type ProjectTexture } from './textures.ts';
import { buildTree, type Tree } from './tree.ts';
import { validatorOf } from './validation.ts';

export type ProjectObject = ProjectNode | Material;

/** The document with its linked files read in and its edits laid on top: what the artist sees. */
export interface Project extends Tree {
  readonly document: ProjectDocument;
  readonly assets: AssetStates;
  readonly materials: ReadonlyMap<Id, Material>;
  readonly meshes: ReadonlyMap<Id, SourceMesh>;
  /** What is on show for each of `textureStates`. */
  readonly textures: ReadonlyMap<Id, TextureData>;
  readonly textureStates: ReadonlyMap<Id, ProjectTexture>;
  readonly fonts: ReadonlyMap<Id, ProjectFont>;
  readonly sounds: ReadonlyMap<Id, ProjectSound>;
  /** Linked nodes and materials as their files have them. */
  readonly originals: ReadonlyMap<Id, ProjectObject>;
  /** By the id of the model node, for those whose file has loaded. */
  readonly models: ReadonlyMap<Id, PlacedModel>;
  readonly scene: ProjectDocument['scene'];
  /** Set once it is posed, when its nodes, materials and scene have their animated values. */
  readonly moment?: Moment;
}

export interface PlacedModel {
  readonly source: ModelSource;
  /** The id of each of the source's nodes and clips, deleted ones too. */
  readonly nodeIds: readonly Id[];
  readonly clipIds: readonly Id[];
}

export const schemaOf = (object: ProjectObject): Schema =>
  'kind' in object ? nodeSchemas[object.kind] : materialSchema;

export const objectOf = (project: Project, id: Id): ProjectObject | undefined =>
  project.nodes.get(id) ?? project.materials.get(id);

export function resolveProject(
  document: ProjectDocument,
  assets: AssetStates,
  encodings = NO_ENCODINGS,
  fontBuilds = NO_FONT_BUILDS,
  soundBuilds = NO_SOUND_BUILDS,
): Project {
  const nodes = new Map(Object.entries(document.nodes));
  const materials = new Map(Object.entries(document.materials));
  const meshes = new Map<Id, SourceMesh>();
  const pictures = new Map<Id, SourceTexture>();
  const originals = new Map<Id, ProjectObject>();
  const models = new Map<Id, PlacedModel>();
  const removed = new Set<Id>();

  const sourceOf = (asset: Id) => {
    const state = Object.hasOwn(document.assets, asset) ? assets.get(asset) : undefined;
    return state?.status === 'loaded' ? state.source : undefined;
  };
  const identityIn = (asset: Id) =>
    sourceOf(asset) && identityOf(assets.get(asset), document.fingerprints?.[asset]);
  const edited = <T extends ProjectObject>(id: Id, original: T): T => {
    originals.set(id, original);
    const edit = document.edits[id];
    if (edit?.removed) removed.add(id);
    return edit ? withEdit(original, edit) : original;
  };

  for (const asset of Object.keys(document.assets)) {
    const source = sourceOf(asset);
    if (source?.kind === 'image') pictures.set(asset, source.texture);
    const identity = identityIn(asset);
    if (!identity) continue;
    const library = linkLibrary(identity, asset);
    for (const [id, mesh] of library.meshes) meshes.set(id, mesh);
    for (const [id, texture] of library.textures) pictures.set(id, texture);
    for (const [id, material] of library.materials) materials.set(id, edited(id, material));
  }
  for (const [model, node] of Object.entries(document.nodes)) {
    if (node.kind !== 'model') continue;
    const identity = identityIn(node.asset);
    if (!identity) continue;
    const parts = linkNodes(identity, node.asset, model);
    for (const [id, part] of parts) nodes.set(id, edited(id, part));
    const { clipIds } = linkLibrary(identity, node.asset);
    models.set(model, { source: identity.source, nodeIds: parts.map(([id]) => id), clipIds });
  }
  const tree = buildTree(nodes, removed);
  const wearers = wearersOf(materials.values(), tree.nodes.values(), document.scene.skybox);
  const textureStates = resolveTextures(document, pictures, wearers, encodings);
  return {
    document,
    assets,
    ...tree,
    materials,
    meshes,
    textures: new Map([...textureStates].map(([id, { shown }]) => [id, shown])),
    textureStates,
    fonts: resolveFonts(document, assets, tree.nodes, fontBuilds),
    sounds: resolveSounds(document, assets, soundBuilds),
    originals,
    models,
    scene: document.scene,
  };
}

const editedObjects = new WeakMap<Values, { original: ProjectObject; result: ProjectObject }>();

/** A re-exported node may have changed its kind, so values that no longer suit it lie dormant. */
function withEdit<T extends ProjectObject>(original: T, edit: Values): T {
  const known = editedObjects.get(edit);
  if (known?.original === original) return known.result as T;

  const schema = schemaOf(original);
  const suits = ([key, value]: [string, unknown]) => {
    const property = schema[key];
    return property ? validatorOf(property).safeParse(value).success : key in original;
  };
  const result: T = { ...original, ...Object.fromEntries(Object.entries(edit).filter(suits)) };
  editedObjects.set(edit, { original, result });
  return result;
}
