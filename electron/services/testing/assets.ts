import type { DroppedFile } from '#shared/contract/api.ts';
import { createDocument, type AssetLink, type ProjectDocument } from '#shared/document/document.ts';
import { serializeProject } from '#shared/document/file.ts';
import { projectFromModel } from '#shared/document/from-model.ts';
import type { AssetState } from '#shared/document/sources.ts';
import { GltfBuilder } from '../../workers/import/testing/gltf-builder.ts';
import { plainPng } from '../../workers/import/testing/pictures.ts';
import type { Files } from './folder.ts';

export const RED = [255, 0, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const redPng = plainPng(RED);
export const bluePng = plainPng(BLUE);

/** A GLB that places one triangle under each name. */
export function glb(...names: string[]): Buffer {
  const gltf = new GltfBuilder();
  const mesh = gltf.mesh();
  for (const name of names) gltf.add('nodes', { name, mesh });
  return gltf.glb();
}

/** A .gltf with a triangle for each picture's URI. With `buffer`, its geometry is in `binary`. */
export function texturedGltf(pictures: string[], buffer?: string) {
  const gltf = new GltfBuilder();
  for (const uri of pictures) {
    const baseColorTexture = { index: gltf.texture(uri) };
    gltf.add('nodes', { mesh: gltf.meshWith({ pbrMetallicRoughness: { baseColorTexture } }) });
  }
  return { text: gltf.text(buffer), binary: gltf.binary };
}

export const modelLink = (path: string): AssetLink => ({ kind: 'model', name: 'Model', path });
export const imageLink = (path: string): AssetLink => ({ kind: 'image', name: 'Picture', path });

export const projectText = (path: string) => serializeProject(projectFromModel(modelLink(path)));

export function documentOf(...links: AssetLink[]): ProjectDocument {
  const assets = Object.fromEntries(links.map((link, index) => [`asset${index}`, link]));
  return { ...createDocument(), assets };
}

export function dropOf(files: Files): { files: DroppedFile[] } {
  return {
    files: Object.entries(files).map(([path, content]) => ({ path, bytes: Buffer.from(content) })),
  };
}

/** The first pixel of each texture, which tells which files were read. */
export function coloursOf(state: AssetState | null | undefined): number[][] {
  if (state?.status !== 'loaded') throw new Error(`Not loaded: ${JSON.stringify(state)}`);
  const textures = state.source.kind === 'model' ? state.source.textures : [state.source.texture];
  return textures.map(({ picture }) => [...picture.rgba.subarray(0, 4)]);
}
