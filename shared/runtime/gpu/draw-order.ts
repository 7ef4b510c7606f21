import { SCENE_LAYER } from '../../formats/package/material-data.ts';
import type { DeviceMaterial } from './material-state.ts';

/**
 * three.js draws a list of opaque objects and then one of transparent ones, each by render order.
 * The orders here give the device's sequence: in each layer the opaque draws and then the blended
 * ones, both by priority. A caller's objects of order 0 sort as the scene layer's of priority 0.
 */

const PRIORITIES = 256;
const LAYER_SPAN = PRIORITIES * 2;

/** The first layer whose opaque draws may follow a blended one. Any scene may have effects. */
export function firstLateLayer(materials: readonly DeviceMaterial[]): number {
  let first = SCENE_LAYER + 1;
  for (let i = 0; i < materials.length; i++) {
    const { blended, layer } = materials[i]!.state;
    if (blended) first = Math.min(first, layer + 1);
  }
  return first;
}

/** Puts a material in the list that lets it keep its place. Neither list changes how it blends. */
export function chooseList(material: DeviceMaterial, lateLayer: number): void {
  material.transparent = material.state.blended || material.state.layer >= lateLayer;
}

/**
 * Blended draws of one priority tie, so that depth decides. Opaque ones would be sorted by the age
 * of their materials, so each has a `turn` of its own, from 0 up to 1.
 */
export function renderOrderOf({ state, transparent }: DeviceMaterial, turn: number): number {
  const { blended, layer, priority } = state;
  const layerOrder = (layer - SCENE_LAYER) * LAYER_SPAN;
  if (blended) return layerOrder + priority;
  if (transparent) return layerOrder - PRIORITIES + priority + turn;
  // Between a caller's opaque objects of order 0 and 1.
  return (layer * PRIORITIES + PRIORITIES / 2 + priority + turn) / LAYER_SPAN;
}

/** Meshes come first, then particles. */
export const meshTurn = (place: number, count: number): number => place / count / 2;

export const particleTurn = (place: number): number => 1 - 1 / (place + 2);
