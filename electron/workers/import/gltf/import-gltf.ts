import type { ModelSource } from '#shared/document/sources.ts';
import type { ModelFile, ProgressListener } from '../model.ts';
import { inNamingOrder, uniqueNames } from '../names.ts';
import { Warnings } from '../warnings.ts';
import { placeNodes, worldMatrices, type PlacedNode } from './hierarchy.ts';
import { convertMaterial } from './materials.ts';
import { convertMeshes, type ConvertedMesh } from './meshes.ts';
import { convertNodes } from './nodes.ts';
import { openGltf } from './open-gltf.ts';
import { convertPictures } from './textures.ts';

/** Rough shares of the work that are done after each step. Pictures take the rest. */
const OPENED = 0.15;
const MESHED = 0.4;

/** Imports what the scene shows. Meshes, materials and pictures that it does not use are left. */
export async function importGltf(
  file: ModelFile,
  onProgress?: ProgressListener,
): Promise<ModelSource> {
  const warnings = new Warnings();
  const { document, roots, fileOf } = await openGltf(file, warnings);
  onProgress?.(OPENED);

  // Meshes, materials and textures claim names in the order of the nodes that first use them.
  const nodes = placeNodes(roots);
  const claimants = inNamingOrder(nodes.filter(({ parent }) => !parent));
  const meshByNode = convertMeshes(claimants, {
    worlds: worldMatrices(document.getRoot().listNodes()),
    defaultMaterial: document.createMaterial().setMetallicFactor(0),
    warnings,
  });
  const meshes = [...new Set(meshByNode.values())];
  const uses = [...new Set(meshes.flatMap(({ parts }) => parts.map(({ use }) => use)))];
  if (meshes.length === 0) warnings.add('The model has no triangles');
  onProgress?.(MESHED);

  const pictures = await convertPictures(
    uses.map(({ material }) => material),
    fileOf,
    warnings,
    (share) => onProgress?.(MESHED + (1 - MESHED) * share),
  );

  const materialNames = uniqueNames(uses, ({ material }) => ({
    name: material.getName(),
    fallback: 'Material',
  }));
  const names = new Map<PlacedNode | ConvertedMesh, string>([
    ...uniqueNames(claimants, (node) => node),
    ...uniqueNames(meshes, (mesh) => mesh),
  ]);
  const source = {
    nodes: convertNodes(nodes, meshByNode, names, warnings),
    meshes: meshes.map((mesh) => ({
      name: names.get(mesh)!,
      parts: mesh.parts.map(({ geometry, use }) => ({
        geometry,
        material: materialNames.get(use)!,
      })),
    })),
    materials: uses.map((use) => convertMaterial(use, materialNames.get(use)!, pictures, warnings)),
    textures: [...pictures.values()].flatMap(({ texture }) => texture ?? []),
  };
  onProgress?.(1);
  return { kind: 'model', ...source, clips: [], faults: [], warnings: warnings.sentences() };
}
