import type { Light } from '@gltf-transform/extensions';
import { MathUtils } from 'three';
import type { RawLight } from '../raw-model.ts';
import { mapRgb, toDisplay, withinWhite } from '../srgb.ts';

export const lightColor = (linear: readonly number[]) => mapRgb(withinWhite(linear), toDisplay);

export function readLight(light: Light): RawLight {
  return {
    name: light.getName(),
    type: light.getType(),
    color: lightColor(light.getColor()),
    intensity: light.getIntensity(),
    physical: true,
    range: light.getRange() ?? undefined,
    innerAngle: MathUtils.radToDeg(light.getInnerConeAngle()),
    outerAngle: MathUtils.radToDeg(light.getOuterConeAngle()),
  };
}
