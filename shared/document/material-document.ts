import { BUILT_IN_TEXTURES } from '../built-in/built-in.ts';
import { FormatError } from '../formats/errors.ts';
import type { Picture } from '../formats/texture/texture.ts';
import {
  createDocument,
  type AssetLink,
  type Id,
  type Material,
  type ProjectDocument,
} from './document.ts';
import { isLinked } from './ids.ts';
import { withReferences } from './references.ts';
import type { Project } from './resolve.ts';
import { filledSlots } from './schema/material/slots.ts';
import type { TextureSettings } from './schema/texture.ts';

/** The material of a saved material. */
export function onlyMaterialOf({ materials }: ProjectDocument): [Id, Material] {
  const [only, ...others] = Object.entries(materials);
  if (only && others.length === 0) return only;
  throw new FormatError('wrong-type', 'it does not have exactly one material');
}

export interface ExtractedMaterial {
  readonly document: ProjectDocument;
  /** For the links that have no file yet, by their ids. */
  readonly pictures: Readonly<Record<Id, Picture>>;
}

/**
 * A project of one material, with its textures and their settings. A texture from inside a model
 * becomes a picture of its own, so that the model stays behind.
 */
export function extractMaterial(project: Project, id: Id): ExtractedMaterial {
  const material = project.materials.get(id)!;
  const assets: Record<Id, AssetLink> = {};
  const textures: Record<Id, Partial<TextureSettings>> = {};
  const pictures: Record<Id, Picture> = {};
  const renamed = new Map<Id, Id>();

  for (const texture of new Set(
    filledSlots(material).map((slot) => material[`${slot}.texture`]!),
  )) {
    if (BUILT_IN_TEXTURES.has(texture)) {
      renamed.set(texture, texture);
      continue;
    }
    const source = project.textureStates.get(texture)?.source;
    if (!source) {
      throw new FormatError('wrong-type', `“${material.name}” has a texture that has not loaded.`);
    }
    const asset = `texture${Object.keys(assets).length + 1}`;
    renamed.set(texture, asset);
    assets[asset] = project.document.assets[texture] ?? pictureLink(source.name);
    if (isLinked(texture)) pictures[asset] = source.picture;
    const settings = project.document.textures[texture];
    if (settings) textures[asset] = settings;
  }
  const materials = { material: withReferences(material, (each) => renamed.get(each) ?? null) };
  return { document: { ...createDocument(), assets, materials, textures }, pictures };
}

const pictureLink = (name: string): AssetLink => ({ kind: 'image', name, path: `${name}.png` });
