// Boulders on the land and in the sea, and the steps down to the beach.
import { rising } from '../color.mjs';
import { paint, place } from '../faces.mjs';
import { onGrass, SEA } from '../layout.mjs';
import { createRandom } from '../random.mjs';
import { boulder } from '../shapes.mjs';

const GRANITE = rising(-0.1, 1, ['#8482a6', '#b9b4c8', '#dcd6dc']);

/** Each is `[position, radius, height]`. */
const BOULDERS = [
  [[-3.75, SEA.level, 2.3], 0.55, 0.95],
  [[-3.2, SEA.level, 2.85], 0.36, 0.42],
  [[-4.3, SEA.level, 2.15], 0.26, 0.28],
  [[-1.1, SEA.level, 4.5], 0.27, 0.24],
  [[4.5, SEA.level, -0.9], 0.45, 0.7],
  [[4.6, SEA.level, -0.2], 0.25, 0.28],
  [[-4.3, SEA.level, -1.4], 0.5, 0.8],
  [[2.6, SEA.level, -3.9], 0.5, 0.7],
  [[-1.35, -0.55, 2.55], 0.34, 0.42],
  [[-0.9, -0.52, 2.65], 0.18, 0.2],
  [[3.1, -0.5, 0.55], 0.3, 0.38],
  [onGrass(-0.75, -1.65), 0.42, 0.62],
  [onGrass(-0.25, -1.55), 0.24, 0.27],
  [onGrass(-2.55, -1.9), 0.26, 0.28],
  [onGrass(2.75, -0.35), 0.22, 0.24],
  [[1.42, -0.45, 1.78], 0.45, 0.33],
  [[1.68, -0.5, 2.08], 0.42, 0.22],
];

export function stone(random, at, radius, height, sides = 5) {
  return place(paint(boulder(random, sides), 'Rock', GRANITE), {
    at,
    turn: [0, random.within(180), 0],
    scale: [radius, height, radius * random.between(0.8, 1)],
  });
}

export function rocks() {
  const random = createRandom(31);
  const faces = BOULDERS.flatMap(([at, radius, height]) =>
    stone(random, at, radius, height, radius > 0.4 ? 6 : 5),
  );
  return { name: 'Rocks', faces };
}
