// Bushes, tufts of grass, flowers and mushrooms.
import { rising } from '../color.mjs';
import { paint, place, span } from '../faces.mjs';
import { onGrass } from '../layout.mjs';
import { createRandom } from '../random.mjs';
import { around, lathe, lump, point, polar, polygon, ring } from '../shapes.mjs';

/** Each is `[x, z, size]`. */
const BUSHES = [
  [3.2, -0.75, 0.32],
  [3.3, -0.35, 0.21],
  [-2.45, -1.05, 0.38],
  [-1.95, -1.15, 0.25],
  [0.35, -2.1, 0.34],
  [-0.9, -2.15, 0.24],
  [-3.45, 0.95, 0.24],
];
const MUSHROOMS = [
  [-2.25, 1.4, 0.38],
  [-1.95, 1.58, 0.24],
  [-2.52, 1.52, 0.19],
  [-1.85, -1.85, 0.26],
];

/** Each is `[x, z]`. */
const TUFTS = [
  [-3.0, 1.25],
  [-2.35, 0.75],
  [-1.25, 1.9],
  [-0.7, 2.1],
  [0.35, 1.95],
  [1.75, 0.95],
  [2.5, 0.75],
  [2.7, 0.1],
  [-1.75, -0.55],
  [-3.4, 0.1],
  [0.15, -1.4],
  [-2.25, -1.7],
  [-0.7, -2.25],
  [1.6, 1.3],
];
const FLOWER_BEDS = [
  [-0.2, 1.95],
  [2.2, 0.7],
  [-2.2, 0.2],
  [-1.45, -1.9],
  [-1.5, 1.75],
];

export function plants() {
  const random = createRandom(51);
  const faces = [
    ...BUSHES.map(([x, z, size]) => place(bush(random), { at: onGrass(x, z), scale: size })),
    ...TUFTS.map(([x, z]) => place(tuft(random), { at: onGrass(x, z) })),
    ...FLOWER_BEDS.map(([x, z]) => place(flowers(random), { at: onGrass(x, z) })),
  ].flat();
  return { name: 'Plants', faces };
}

function bush(random) {
  const leaves = paint(lump(random, 0, 0.12), 'Foliage', rising(-0.6, 1, ['#3f9460', '#9ad866']));
  return place(leaves, { at: [0, 0.5, 0], turn: [0, random.within(180), 0], scale: [1.1, 1, 1.1] });
}

function blade(bearing, lean, height, width) {
  const foot = polar(bearing, 0.03);
  const side = polar(bearing + 90, width);
  const shape = polygon([foot.clone().sub(side), side.add(foot), polar(bearing, lean, height)]);
  return paint(shape, 'Foliage', rising(0, height, ['#a4e470', '#e4ff94']));
}

function tuft(random) {
  return around(5, (bearing) =>
    blade(
      bearing + random.within(30),
      random.between(0.08, 0.19),
      random.between(0.16, 0.28),
      0.04,
    ),
  ).flat();
}

function flowers(random) {
  const petals = random.pick(['#fff4e0', '#ffd95a', '#ffa8c8']);
  return around(3, (bearing) => {
    const [lean, height] = [random.between(0.1, 0.2), random.between(0.16, 0.27)];
    const head = place(paint(polygon(ring(5, 0.06, 0)), 'Foliage', petals), {
      at: polar(bearing, lean, height),
      turn: [25, random.within(60), 0],
    });
    return [...blade(bearing, lean, height, 0.024), ...head];
  }).flat();
}

export function mushrooms() {
  const random = createRandom(52);
  const faces = MUSHROOMS.flatMap(([x, z, scale]) =>
    place(mushroom(), { at: onGrass(x, z), turn: [8, random.within(180), 0], scale }),
  );
  return { name: 'Mushrooms', faces };
}

function mushroom() {
  const stalk = lathe(5, [
    [0.24, 0],
    [0.16, 0.65],
  ]);
  const cap = lathe(7, [
    [0.62, 0.58],
    [0.44, 0.92],
    [0, 1.06],
  ]);
  const spots = cap
    .filter((_, index) => index % 3 === 0)
    .flatMap((facet) => {
      const middle = facet.getMidpoint(point());
      const outside = facet.getNormal(point()).add(middle);
      return span(middle, outside, () => paint(polygon(ring(5, 0.1, 0.015)), 'Foliage', '#fff6e6'));
    });
  return [...paint(stalk, 'Foliage', '#fbe9cf'), ...paint(cap, 'Foliage', '#ff4f42'), ...spots];
}
