import type { ImportSettings } from '#shared/document/schema/import-settings.ts';
import { SLOTS } from '#shared/document/schema/material/slots.ts';
import type { ModelSource } from '#shared/document/sources.ts';
import type { ProgressListener } from '../model.ts';
import { inNamingOrder, uniqueNames } from '../names.ts';
import type { RawModel } from '../raw-model.ts';
import type { Warnings } from '../warnings.ts';
import { convertClips } from './clips.ts';
import { contentOffsets } from './content-offsets.ts';
import type { BuildContext } from './context.ts';
import { placeNodes } from './hierarchy.ts';
import { convertLights } from './lights.ts';
import { convertMaterial } from './materials.ts';
import { convertMeshes } from './meshes.ts';
import { convertNodes } from './nodes.ts';
import { sceneExtent } from './scene-extent.ts';
import { spaceOf } from './space.ts';
import { convertPictures } from './textures.ts';

/** Rough shares of the work that are done after each step. */
const READ = 0.15;
const MESHED = 0.5;
const PICTURED = 0.95;

/** Does all of an import that is the same for every format. */
export async function buildModel(
  raw: RawModel,
  settings: ImportSettings,
  warnings: Warnings,
  onProgress?: ProgressListener,
): Promise<ModelSource> {
  const stage = (from: number, to: number) => (share: number) =>
    onProgress?.(from + (to - from) * share);
  onProgress?.(READ);

  const space = spaceOf(raw, settings);
  const offsets = contentOffsets(raw);
  const hierarchy = placeNodes(raw, offsets, space);
  const context: BuildContext = { settings, space, offsets, hierarchy, warnings, faults: [] };
  const claimants = inNamingOrder(hierarchy.nodes.filter(({ parent }) => !parent));

  const { byNode: meshes, uses } = await convertMeshes(claimants, context, stage(READ, MESHED));
  if (meshes.size === 0) warnings.add('The model has no triangles');
  const used = uses.map(({ material }) => material);
  const pictures = await convertPictures(used, context, stage(MESHED, PICTURED));

  const extent = sceneExtent(meshes, hierarchy);
  const lights = convertLights(raw.clips, extent, context);
  const contents = { names: uniqueNames(claimants, (node) => node), meshes, lights, extent };
  const nodes = convertNodes(hierarchy, contents);
  const materials = uses.map((use) => convertMaterial(use, pictures, warnings));
  const shown = new Set(materials.flatMap((each) => SLOTS.map((slot) => each[`${slot}.texture`])));
  const source = {
    nodes,
    meshes: [...new Set(meshes.values())],
    materials,
    textures: pictures.textures.filter(({ name }) => shown.has(name)),
    clips: convertClips(raw.clips, nodes, contents, context),
  };
  onProgress?.(1);
  return { kind: 'model', ...source, faults: context.faults, warnings: warnings.sentences() };
}
