import { sinTurns } from '../../runtime/particles/exact-math.ts';
import { clamp, fade, fill, length, square, type Sprite } from './brush.ts';

const FLAME_CELLS = 8;

/** A loop. Waves run up a teardrop, and a notch climbs each side until it pinches off a tongue. */
export const flame: Sprite = {
  size: 64,
  columns: 4,
  rows: 2,
  paint(x, y, cell) {
    const time = cell / FLAME_CELLS;
    const up = clamp((y + 0.42) / 1.36);
    const across = x - 0.15 * up * sinTurns(up * 1.1 - time);
    const body =
      y < -0.42
        ? length(across, y + 0.42) - 0.5
        : Math.abs(across) - 0.5 * (1 - up * up * (2 - up)) + 0.04 * fade(up, 0.85, 1);
    const notch = (side: number, phase: number) => {
      const climbed = phase - Math.floor(phase);
      const middle = side * (0.52 - 0.42 * climbed);
      const radius = 0.24 * fade(climbed, -0.1, 0.35) * fade(climbed, 1.1, 0.8);
      return radius - length(across - middle, (y + 0.25 - 1.25 * climbed) * 0.62);
    };
    const distance = Math.max(body, notch(1, time), notch(-1, time + 0.5));
    return [1, fill(distance) * (0.8 + 0.2 * fill(distance + 0.11))];
  },
};

/** Its middle, and its radius. */
type Ball = readonly [number, number, number];

const CLOUDS: readonly (readonly Ball[])[] = [
  [
    [-0.12, 0.3, 0.52],
    [0.42, 0.22, 0.38],
    [-0.52, -0.12, 0.34],
    [0.25, -0.28, 0.48],
    [-0.24, -0.45, 0.34],
  ],
  [
    [0.18, 0.28, 0.54],
    [-0.42, 0.3, 0.33],
    [-0.35, -0.22, 0.48],
    [0.55, -0.16, 0.3],
    [0.2, -0.44, 0.37],
  ],
  [
    [0, 0.48, 0.36],
    [-0.36, 0.1, 0.48],
    [0.36, 0.08, 0.5],
    [-0.08, -0.38, 0.44],
    [0.42, -0.42, 0.26],
  ],
  [
    [-0.3, 0.36, 0.4],
    [0.28, 0.42, 0.32],
    [0, -0.2, 0.6],
    [0.54, 0, 0.32],
    [-0.56, -0.16, 0.29],
  ],
];

/** How far outside the balls a point is, and how brightly they are lit there from the upper left. */
function billow(x: number, y: number, balls: readonly Ball[]): [number, number] {
  let [distance, weights, light] = [1, 1e-9, 0];
  for (const ball of balls) {
    const [dx, dy] = [x - ball[0], y - ball[1]];
    const beyond = length(dx, dy) - ball[2];
    const weight = square(square(clamp(0.15 - beyond)));
    distance = Math.min(distance, beyond);
    weights += weight;
    light += (weight * (0.8 * dy - 0.5 * dx)) / ball[2];
  }
  return [distance, light / weights + 0.5 * y - 0.3 * x];
}

/** Four soft puffs, to choose from at random. */
export const smoke: Sprite = {
  size: 64,
  columns: 2,
  rows: 2,
  paint(x, y, cell) {
    const [distance, light] = billow(x, y, CLOUDS[cell]!);
    return [0.72 + 0.28 * fade(light, -0.9, 0.6), fade(distance, 0.09, -0.2)];
  },
};

const BREAKING = Array.from({ length: 8 }, (_, cell) => {
  const age = square(cell / 7);
  const [spread, shrink] = [1 + 0.55 * age, 1 - 0.55 * age];
  return {
    balls: CLOUDS[0]!.map(([x, y, radius]): Ball => [x * spread, y * spread, radius * shrink]),
    bite: 1.15 * age,
  };
});

/** A crisp puff that is eaten away from below, once over a life. */
export const puff: Sprite = {
  size: 64,
  columns: 4,
  rows: 2,
  paint(x, y, cell) {
    const { balls, bite } = BREAKING[cell]!;
    const [distance, light] = billow(x, y, balls);
    const eaten = 1.25 * bite - 0.2 - length(x - 0.15, y + 0.55);
    return [0.74 + 0.26 * fade(light, -0.45, -0.2), fill(Math.max(distance, eaten))];
  },
};
