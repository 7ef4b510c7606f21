import type { MaterialData, TableData } from '../../../package/material-data.ts';
import type { DeviceLights } from '../../light-state.ts';
import type { CommandBuffer } from '../buffer.ts';
import type { CommandList } from '../list.ts';
import { recordDrawState } from './draw-state.ts';
import { recordFog, type DeviceFog } from './fog.ts';
import { recordLights } from './lights.ts';
import { recordStages } from './stages.ts';
import { recordLookups } from './tables.ts';
import { recordTextures, type TextureShape } from './textures.ts';

/** What a material's indices refer to. Scene data will do. */
export interface MaterialResources {
  readonly textures: readonly TextureShape[];
  readonly tables: readonly TableData[];
}

/** What a mesh is drawn in, as one camera sees it. */
export interface Surroundings {
  readonly lights: DeviceLights;
  readonly fog?: DeviceFog;
}

/** What each request of a material's list sets, in order. */
export const MATERIAL_REQUESTS = ['material', 'lights', 'fog'] as const;

/** All that depends on neither the camera nor the lights. */
export function recordMaterialState(
  buffer: CommandBuffer,
  material: MaterialData,
  { textures, tables }: MaterialResources,
): void {
  recordTextures(buffer, material.textures, textures);
  recordStages(buffer, material);
  recordDrawState(buffer, material);
  if (material.lighting.enabled) recordLookups(buffer, material.lighting, tables);
}

/** Adds the three `MATERIAL_REQUESTS`, so that a game can keep the first and replace the others. */
export function recordMaterial(
  list: CommandList,
  material: MaterialData,
  resources: MaterialResources,
  { lights, fog }: Surroundings,
): void {
  recordMaterialState(list, material, resources);
  list.run();
  recordLights(list, material, lights);
  list.run();
  recordFog(list, material.fogged ? fog : undefined);
  list.run();
}
