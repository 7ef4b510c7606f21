// The model's materials. Tiles are pale, and take their colour from the vertices.
import { CHARTS } from './layout.mjs';

/** Projects along the axis that a face is most square to. Wood's grain runs along Y. */
const tiled = (metres) => (position, normal) => {
  const [x, y, z] = position.toArray().map((value) => value / metres);
  const [sideways, upwards, forwards] = normal.toArray().map(Math.abs);
  if (upwards > 2 * Math.max(sideways, forwards)) return [x, z];
  return [sideways > forwards ? z : x, -y];
};

/** One picture, seen from above, covers all of it. */
const charted =
  ({ left, back, side }) =>
  ({ x, z }) => [(x - left) / side, (z - back) / side];

export const MATERIALS = {
  Grass: { uvOf: charted(CHARTS.Grass), charted: true },
  Sand: { uvOf: charted(CHARTS.Sand), charted: true },
  Water: { uvOf: charted(CHARTS.Water), charted: true, roughness: 0.42 },
  Rock: { uvOf: tiled(2) },
  Wood: { uvOf: tiled(0.9) },
  Canvas: { uvOf: ({ y, z }) => [z / 0.8, -y / 0.8], doubleSided: true },
  Foliage: { doubleSided: true },
  Glow: { unlit: true },
};
