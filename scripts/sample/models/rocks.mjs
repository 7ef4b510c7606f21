// Boulders on the land and in the sea, and starfish on the sand.
import { rising } from '../color.mjs';
import { paint, place } from '../faces.mjs';
import { onGrass, SEA } from '../layout.mjs';
import { createRandom } from '../random.mjs';
import { around, boulder, loft, point, polar } from '../shapes.mjs';

const GRANITE = rising(-0.1, 1, ['#8c8ca8', '#b4b4c0', '#d4d4d0']);

/** Each is `[position, radius, height]`. */
const BOULDERS = [
  [[-4.2, SEA.level, 1.9], 0.5, 0.95],
  [[-3.85, SEA.level, 2.5], 0.33, 0.42],
  [[-4.7, SEA.level, 1.55], 0.24, 0.3],
  [[-1.5, SEA.level, 4.6], 0.22, 0.2],
  [[4.65, SEA.level, -1.2], 0.42, 0.8],
  [[4.85, SEA.level, -0.6], 0.25, 0.3],
  [[-4.3, SEA.level, -1.6], 0.5, 0.8],
  [[2.6, SEA.level, -4], 0.5, 0.7],
  [[-1.2, SEA.level, -4.6], 0.45, 0.6],
  [[-0.1, -0.6, 2.5], 0.36, 0.48],
  [[0.35, -0.6, 2.6], 0.18, 0.22],
  [[3.35, -0.62, 0.6], 0.42, 0.6],
  [[3.2, -0.62, 1.15], 0.22, 0.26],
  [[-2.9, -0.7, 2.1], 0.36, 0.55],
  [onGrass(-1.3, -1.58), 0.42, 0.62],
  [onGrass(-0.8, -1.5), 0.22, 0.25],
  [onGrass(-2.55, -1.9), 0.26, 0.28],
  [onGrass(2.95, -0.1), 0.22, 0.24],
];

export function stone(random, at, radius, height, sides = 5) {
  return place(paint(boulder(random, sides), 'Rock', GRANITE), {
    at,
    turn: [0, random.within(180), 0],
    scale: [radius, height, radius * random.between(0.8, 1)],
  });
}

function starfish(at, turn, tint) {
  const arms = around(10, (bearing, index) => polar(bearing, index % 2 ? 0.065 : 0.16));
  return place(paint(loft([arms, [point(0, 0.07, 0)]]), 'Rock', tint), { at, turn });
}

export function rocks() {
  const random = createRandom(31);
  const faces = [
    ...BOULDERS.map(([at, radius, height]) =>
      stone(random, at, radius, height, radius > 0.45 ? 6 : 5),
    ),
    starfish([0.55, -0.675, 3.15], [15, 10, 0], '#ff8070'),
    starfish([-2.3, -0.62, 2.75], [10, -25, 0], '#ffa058'),
  ].flat();
  return { name: 'Rocks', faces };
}
