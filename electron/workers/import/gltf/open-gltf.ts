import type { Document, Node, Texture } from '@gltf-transform/core';
import type { ModelFile } from '../model.ts';
import type { PictureFile } from '../pictures/load-picture.ts';
import { remembered } from '../remembered.ts';
import type { Warnings } from '../warnings.ts';
import { loadBufferViews } from './buffer-views.ts';
import { checkAccessors } from './check-accessors.ts';
import { noteIgnoredExtensions } from './extensions.ts';
import type { GltfJson } from './json-schema.ts';
import { checkNodeCount } from './limits.ts';
import { parseGltf } from './parse.ts';
import { pictureFile } from './picture-files.ts';
import { readDocument } from './read-document.ts';
import { sceneRoots } from './scene-roots.ts';

export interface OpenedGltf {
  readonly json: GltfJson;
  readonly views: readonly Uint8Array[];
  readonly document: Document;
  /** The top-level nodes to import. */
  readonly roots: readonly Node[];
  readonly fileOf: (texture: Texture) => PictureFile;
}

/** Checks a file's structure and reads it, in glTF's own terms. */
export async function openGltf(file: ModelFile, warnings: Warnings): Promise<OpenedGltf> {
  const parsed = parseGltf(file.bytes);
  const { json } = parsed;
  checkNodeCount(json.nodes.length);
  const rootIndices = sceneRoots(json, warnings);
  const views = await loadBufferViews(parsed, file.sideFiles);
  checkAccessors(json, views);
  noteIgnoredExtensions(json.extensionsUsed, warnings);

  const document = await readDocument(json, views, warnings);
  const nodes = document.getRoot().listNodes();
  const textures = document.getRoot().listTextures();
  return {
    json,
    views,
    document,
    roots:
      nodes.length > 0 ? rootIndices.map((index) => nodes[index]!) : nodesForBareMeshes(document),
    fileOf: remembered((texture) => pictureFile(json, textures.indexOf(texture), views, file)),
  };
}

function nodesForBareMeshes(document: Document): Node[] {
  return document
    .getRoot()
    .listMeshes()
    .map((mesh) => document.createNode().setMesh(mesh));
}
