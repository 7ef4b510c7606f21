// Where things are, in metres. The fire is at the origin, and the front is +Z.
import { MathUtils, Vector3 } from 'three';
import { polar } from './shapes.mjs';

export const SEA = { level: -0.86, radius: 5.5 };

/** Land has a middle, and its reach from there at even bearings, starting from the front. */
export const MEADOW = {
  middle: new Vector3(-0.3, 0.02, -0.8),
  reach: [3.25, 2.9, 3.5, 4.05, 3.95, 3.6, 3.5, 3.7, 3.75, 3.7, 4.0, 3.75],
};
export const KNOLL = {
  middle: new Vector3(-1.55, 0.95, -2.6),
  reach: [1.0, 0.95, 1.4, 1.9, 1.6, 1.35, 1.35, 1.25, 1.4, 1.75, 1.85, 1.4],
};
export const BEACH = {
  middle: new Vector3(-0.3, -0.52, -0.8),
  reach: [4.6, 4.45, 4.55, 4.65, 4.1, 3.4, 3.3, 3.5, 3.5, 3.5, 4.1, 4.75],
};

export const TENT = { at: [1.8, 0, -1.65], turn: [0, -22, 0] };
export const JETTY = { at: [1.72, -0.48, 2.42], turn: [0, 40, 0] };

/** Trodden earth, as lines of `[x, z]`. */
export const PATHS = [
  [
    [0, 0],
    [0.6, 0.75],
    [0.8, 1.3],
    [1.25, 1.85],
  ],
  [
    [0, 0],
    [1.1, -0.35],
    [1.5, -0.9],
  ],
];

/** Shadows and reflections are baked for these. They match the lights of Island.diorama. */
export const TO_MOON = polar(-50, 1, 1.1).normalize();
export const FIRELIGHT = new Vector3(0, 1.3, 0);
export const LAMPLIGHT = new Vector3(3.49, 0.31, 3.22);

/** The square that each top-down picture covers. */
export const CHARTS = {
  Grass: { left: -4.4, back: -5, side: 8.4 },
  Sand: { left: -5.2, back: -5.4, side: 10 },
  Water: { left: -5.6, back: -5.6, side: 11.2 },
};

/** A point `beyond` the edge of some land, and `above` its top. */
export function edgeOf({ middle, reach }, bearing, beyond = 0, above = 0) {
  const along = (MathUtils.euclideanModulo(bearing, 360) / 360) * reach.length;
  const index = Math.floor(along);
  const share = MathUtils.smoothstep(along - index, 0, 1);
  const radius = MathUtils.lerp(reach[index], reach[(index + 1) % reach.length], share);
  return polar(bearing, radius + beyond, above).add(middle);
}

/** How far a point lies outside some land, seen from above. Inside, it is negative. */
export function beyondEdge(land, { x, z }) {
  const [across, along] = [x - land.middle.x, z - land.middle.z];
  const edge = edgeOf(land, MathUtils.radToDeg(Math.atan2(across, along)));
  return Math.hypot(across, along) - edge.distanceTo(land.middle);
}

/** The spot on the grass at `x` and `z`. */
export function onGrass(x, z) {
  return [x, (beyondEdge(KNOLL, { x, z }) < 0 ? KNOLL : MEADOW).middle.y, z];
}
