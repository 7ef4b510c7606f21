import { MathUtils } from 'three';
import { rgbToHex } from '#shared/document/color.ts';
import { materialSchema, type MaterialValues } from '#shared/document/schema/material/material.ts';
import type { Vec3 } from '#shared/formats/package/scene-data.ts';
import { mapRgb, toDisplay, withinWhite } from './srgb.ts';
import { storable } from './transforms.ts';

const MID_GREY = 0.18;
/** The smoothest surface whose highlight the largest shininess can draw. */
const LEAST_ROUGHNESS = 0.25;

const LEAST_METALNESS = 0.7;
/** Anything rougher blurs its surroundings into what looks like a diffuse colour. */
const ROUGHEST_MIRROR = 0.6;

/** Nothing, unless a sphere map would look closer than plain shading. */
export function metalOf(metalness: number, roughness: number): Partial<MaterialValues> {
  if (metalness < LEAST_METALNESS || roughness > ROUGHEST_MIRROR) return {};
  const reflectivity = Math.round(metalness * (1 - roughness) * 100) / 100;
  return { preset: 'metal', reflectivity: storable(reflectivity, materialSchema.reflectivity) };
}

/** The Blinn-Phong highlight nearest to that of a physically based surface, given its linear F0. */
export function highlightOf(
  reflectance: Vec3,
  roughness: number,
): Pick<MaterialValues, 'specular' | 'shininess'> {
  const width = MathUtils.clamp(roughness, LEAST_ROUGHNESS, 1) ** 2;
  // A GGX lobe peaks at F0 / 4α². It fades out as it widens, because diffuse covers a broad sheen.
  const peak = withinWhite(mapRgb(reflectance, (f0) => (f0 * (1 - width)) / (4 * width ** 2)));
  // The device adds displayed values, so take what the peak would add to a mid grey on screen.
  const added = mapRgb(peak, (light) => (toDisplay(MID_GREY + light) - toDisplay(MID_GREY)) * 255);
  return {
    specular: rgbToHex(added),
    shininess: storable(Math.round(2 / width ** 2 - 2), materialSchema.shininess),
  };
}
