// Pines and autumn maples.
import { rising } from '../color.mjs';
import { paint, place, span } from '../faces.mjs';
import { onGrass } from '../layout.mjs';
import { createRandom } from '../random.mjs';
import { around, lathe, loft, lump, point, polar, post, ring, times } from '../shapes.mjs';

const BARK = '#a06c4c';
const NEEDLES = [
  ['#62c08a', '#2b7f6e'],
  ['#86cf78', '#388c62'],
];

/** Each is `[x, z, height]`. */
const PINES = [
  [-1.75, -2.9, 3.1],
  [-0.5, -3.05, 2.3],
  [-2.75, -2.25, 2.0],
  [0.85, -3.45, 2.9],
  [2.75, -2.6, 2.3],
  [-3.3, -0.75, 1.7],
];

export function pines() {
  const random = createRandom(41);
  const faces = PINES.flatMap(([x, z, height], index) => {
    const girth = 0.55 + 0.15 * height;
    return place(pine(random, height > 2.2 ? 4 : 3, NEEDLES[index % NEEDLES.length]), {
      at: onGrass(x, z),
      turn: [random.within(3), random.within(180), 0],
      scale: [girth, height, girth],
    });
  });
  return { name: 'Pines', faces };
}

/** One unit high. */
function pine(random, tiers, [tips, heart]) {
  const step = 0.84 / (tiers + 0.55);
  const boughs = times(tiers, (tier) => {
    const radius = 0.92 - (0.54 * tier) / (tiers - 1);
    const bottom = 0.16 + tier * step;
    const top = bottom + 1.55 * step;
    const hem = around(12, (bearing, index) =>
      index % 2
        ? polar(bearing, 0.8 * radius, bottom + 0.02)
        : polar(bearing, radius * random.between(0.95, 1.08), bottom - random.between(0, 0.025)),
    );
    const neck = tier === tiers - 1 ? [point(0.03, top, 0)] : ring(6, 0.2 * radius, top - 0.02);
    const shape = loft([hem, neck]);
    const tint = rising(bottom, top, tier === tiers - 1 ? [tips, tips] : [tips, heart]);
    return place(paint(shape, 'Foliage', tint), { turn: [0, 30 * tier + random.within(10), 0] });
  });
  const trunk = lathe(6, [
    [0.2, -0.01],
    [0.13, 0.05],
    [0.1, 0.35],
  ]);
  return [...paint(trunk, 'Foliage', BARK), ...boughs.flat()];
}

export function maple() {
  const random = createRandom(42);
  const leaves = rising(-1, 0.9, ['#c8453f', '#f5823c', '#ffc455']);
  const crown = (at, radius) =>
    place(paint(lump(random, 1, 0.09), 'Foliage', leaves), {
      at,
      turn: [0, random.within(180), 0],
      scale: [radius, 0.82 * radius, radius],
    });
  const limb = (from, to, radius) =>
    span(from, to, (length) => paint(post(5, radius, length, 0.7 * radius), 'Foliage', BARK));
  const faces = [
    limb([0, -0.05, 0], [-0.08, 0.75, 0], 0.16),
    limb([-0.08, 0.68, 0], [0, 1.6, -0.05], 0.115),
    limb([-0.07, 0.6, 0], [-0.6, 1.25, 0.2], 0.075),
    limb([-0.05, 0.85, 0], [0.5, 1.35, 0.1], 0.06),
    crown([0, 1.85, -0.1], 0.72),
    crown([-0.62, 1.38, 0.22], 0.48),
    crown([0.55, 1.48, 0.15], 0.42),
  ].flat();
  return { name: 'Maple', at: onGrass(-2.65, 0.45), faces };
}
