import type { Vector3 } from 'three';
import { lightSchema } from '#shared/document/schema/light.ts';
import { falloffAt } from '#shared/formats/gpu/tables.ts';
import { MAX_LIGHTS } from '#shared/formats/package/scene-data.ts';
import type { SceneExtent } from './scene-extent.ts';
import { storable } from '../transforms.ts';

/** A light in physical units: lux for a directional one, which has no position, or else candela. */
export interface PhysicalLight {
  readonly intensity: number;
  readonly position?: Vector3;
  /** Beyond this it gives nothing. */
  readonly range?: number;
}

export interface LightLevel {
  readonly intensity: number;
  readonly range: number;
}

/** What the strongest light gives a surface that faces it, leaving room for ambient light. */
const BRIGHTEST = 0.8;
/** What all the lights give together. Any one surface faces only some of them. */
const TOTAL = 2;
const FAINTEST = 0.1;
/** A light with no range fades out at this many times its distance from what it lights. */
const REACH = 4;
const GAMMA = 2.2;

export const displayed = (lux: number) => Math.max(0, lux) ** (1 / GAMMA);

/**
 * Sets an exposure, as a camera would: files use anything from 1 to 100,000 for an ordinary lamp,
 * so only the balance between lights, by how much of each reaches the scene, is kept.
 */
export function lightLevels(lights: readonly PhysicalLight[], extent: SceneExtent): LightLevel[] {
  const measured = lights.map((light) => measure(light, extent));
  const strongest = measured
    .map(({ shown }) => shown)
    .sort((a, b) => b - a)
    .slice(0, MAX_LIGHTS);
  const total = strongest.reduce((sum, shown) => sum + shown, 0);
  const exposure = Math.min(BRIGHTEST / (strongest[0] ?? 1), TOTAL / total);
  return measured.map(({ shown, range, typical }) => {
    const level = shown > 0 ? Math.max(FAINTEST, shown * exposure) : 0;
    // This may be over 1. Nearer surfaces are safe, since the device stops each light at white.
    const intensity = level / typical;
    return {
      intensity: storable(Math.round(intensity * 100) / 100, lightSchema.intensity),
      range: storable(range, lightSchema.range),
    };
  });
}

/** How bright a light shows on the scene, and how much our falloff leaves of it on the way. */
function measure({ intensity, position, range }: PhysicalLight, { centre, radius }: SceneExtent) {
  if (!position) {
    return {
      shown: displayed(intensity),
      range: lightSchema.range.default,
      typical: 1,
    };
  }
  const toScene = Math.max(position.distanceTo(centre), radius / 2);
  const reach = range ?? Number((toScene * REACH).toPrecision(3));
  const distance = Math.min(toScene, reach / 2);
  return {
    shown: displayed(intensity / distance ** 2),
    range: reach,
    typical: falloffAt('inverseSquare', distance / reach),
  };
}
