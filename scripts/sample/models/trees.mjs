// Pines and an autumn maple.
import { mix, rising } from '../color.mjs';
import { paint, place, span } from '../faces.mjs';
import { onGrass } from '../layout.mjs';
import { createRandom } from '../random.mjs';
import { around, lathe, loft, lump, point, polar, post, ring, times } from '../shapes.mjs';

const BARK = '#b87c58';
const NEEDLES = [
  ['#5cbc88', '#24786c'],
  ['#7cc878', '#2c8460'],
];

/** Each is `[x, z, height]`. */
const PINES = [
  [-1.7, -2.85, 3.0],
  [-0.55, -3.2, 2.1],
  [-2.8, -2.3, 2.1],
  [1.0, -3.55, 3.1],
  [2.15, -3.2, 2.3],
  [3.2, -1.85, 1.75],
  [-3.45, -1.0, 2.0],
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
    const tint = rising(bottom, top, [tips, tier === tiers - 1 ? mix(tips, heart, 0.3) : heart]);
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
  const leaves = rising(-1, 0.9, ['#d84840', '#ff7838', '#ffa040']);
  const crown = (at, radius) =>
    place(paint(lump(random, 1, 0.11), 'Foliage', leaves), {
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
    crown([0.02, 1.95, -0.1], 0.68),
    crown([-0.58, 1.5, 0.1], 0.54),
    crown([0.55, 1.58, 0], 0.45),
    crown([-0.08, 1.5, 0.48], 0.38),
  ].flat();
  return { name: 'Maple', at: onGrass(-2.95, 0.6), faces };
}
