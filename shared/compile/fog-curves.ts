import {
  clearnessAt,
  FOG_ENTRIES,
  fogDelta,
  fogTable,
  fogValue,
  isHyperbolic,
  nearDepth,
  type DepthLens,
  type FogSettings,
} from '../formats/gpu/fog.ts';

const clamp = (value: number) => Math.min(Math.max(value || 0, 0), 1);

function depthAt(lens: DepthLens, distance: number): number {
  const share = (lens.far - distance) / (lens.far - lens.near);
  return clamp(share * (isHyperbolic(lens) ? lens.near / distance : nearDepth(lens)));
}

/** The share of the fog's colour at a distance: as the settings ask, and as a camera's table gives. */
export function fogCurves(settings: FogSettings, lens: DepthLens) {
  const words = fogTable(settings, lens);
  return {
    asked: (distance: number) => 1 - clearnessAt(settings, distance),
    given: (distance: number) => {
      const place = depthAt(lens, Math.max(distance, lens.near)) * FOG_ENTRIES;
      const entry = Math.min(Math.floor(place), FOG_ENTRIES - 1);
      return 1 - clamp(fogValue(words[entry]!) + fogDelta(words[entry]!) * (place - entry));
    },
  };
}

/** A distance by which the fog has done all that there is to see. */
export function fogReach({ fog, fogStart, fogEnd, fogDensity }: FogSettings): number {
  if (fog === 'linear') return Math.max(fogStart, fogEnd) * 1.5;
  return (fog === 'squared' ? 3 : 5) / fogDensity;
}
