import type { CameraData, SceneSettings } from '../package/scene-data.ts';

export const FOG_ENTRIES = 128;

export type FogSettings = Pick<SceneSettings, 'fog' | 'fogStart' | 'fogEnd' | 'fogDensity'>;
/** What decides the depth at a distance. */
export type DepthLens = Pick<CameraData, 'projection' | 'near' | 'far' | 'wScale'>;

const FULL = 2047;
const DELTA_BITS = 13;

/** The share of a colour that fog is meant to leave at a distance. The table only approaches it. */
export function clearnessAt(settings: FogSettings, distance: number): number {
  const { fog, fogStart, fogEnd, fogDensity } = settings;
  if (fog === 'none') return 1;
  if (fog === 'linear') {
    if (distance >= fogEnd) return 0;
    return distance <= fogStart ? 1 : (fogEnd - distance) / (fogEnd - fogStart);
  }
  const thickness = fogDensity * Math.max(distance, 0);
  return Math.exp(fog === 'squared' ? -thickness * thickness : -thickness);
}

/** Whether depth follows the inverse of distance, which crowds the table's entries near the camera. */
export const isHyperbolic = ({ projection, wScale }: DepthLens): boolean =>
  projection === 'perspective' && !(wScale > 0);

/** The depth that the device would give the near plane, if it did not stop at 1. */
export function nearDepth({ projection, near, wScale }: DepthLens): number {
  if (!(wScale > 0)) return 1;
  return projection === 'perspective' ? wScale * near : wScale;
}

/** The distance at which the device's depth has a value. The far plane is at 0. */
export function distanceAtDepth(lens: DepthLens, depth: number): number {
  const { near, far } = lens;
  if (isHyperbolic(lens)) return (far * near) / (near + (far - near) * depth);
  return far - ((far - near) * depth) / nearDepth(lens);
}

/**
 * The fog's table for a camera, indexed by depth with no flip. A word has the step to the next
 * entry in bits 0-12, in two's complement, and the share of the colour that is left in 13-23.
 */
export function fogTable(
  settings: FogSettings,
  lens: DepthLens,
  words: Uint32Array = new Uint32Array(FOG_ENTRIES),
): Uint32Array {
  let value = 0;
  for (let entry = 0; entry <= FOG_ENTRIES; entry++) {
    const distance = distanceAtDepth(lens, entry / FOG_ENTRIES);
    const next = Math.round(clearnessAt(settings, distance) * FULL);
    const delta = (next - value) & ((1 << DELTA_BITS) - 1);
    if (entry > 0) words[entry - 1] = (value << DELTA_BITS) | delta;
    value = next;
  }
  return words;
}

export const fogValue = (word: number): number => ((word >>> DELTA_BITS) & FULL) / FULL;

export const fogDelta = (word: number): number =>
  ((word << (32 - DELTA_BITS)) >> (32 - DELTA_BITS)) / FULL;
