// Colours are mixed as they are displayed, which is how the device multiplies them.
import { Color, ColorManagement, MathUtils } from 'three';

ColorManagement.enabled = false;

export const color = (value) => new Color(value);
export const grey = (level) => new Color(level, level, level);
export const mix = (from, to, share) => color(from).lerp(color(to), MathUtils.clamp(share, 0, 1));

/** Eases from 0 at `from` to 1 at `to`, whichever of them is the larger. */
export const fade = (value, from, to) => MathUtils.smoothstep((value - from) / (to - from), 0, 1);

/** The colour at `share` of the way along evenly spaced stops. */
export function ramp(stops, share) {
  const along = MathUtils.clamp(share, 0, 1) * (stops.length - 1);
  const stop = Math.min(Math.floor(along), stops.length - 2);
  return mix(stops[stop], stops[stop + 1], along - stop);
}

/** Paint that runs through `stops` from one height to another. */
export const rising = (bottom, top, stops) => (point) =>
  ramp(stops, (point.y - bottom) / (top - bottom));
