// Particle sprites. They are pale, and take their colour from the emitter.
import { fade, grey, mix } from '../color.mjs';
import { drawPng } from './png.mjs';

const SIDE = 64;

/** How far inside a swaying teardrop a point is. */
function insideFlame(u, v) {
  const up = (0.95 - v) / 0.92;
  if (up <= 0 || up >= 1) return -1;
  const halfWidth = 0.76 * Math.sqrt(up) * (1 - up) ** 1.05;
  const sway = 0.07 * up * Math.sin(7 * up);
  return halfWidth - Math.abs(u - 0.5 - sway);
}

/** Each is `[u, v, radius]`. */
const PUFFS = [
  [0.5, 0.52, 0.3],
  [0.29, 0.56, 0.2],
  [0.71, 0.54, 0.22],
  [0.42, 0.32, 0.21],
  [0.63, 0.36, 0.18],
  [0.52, 0.72, 0.19],
];

const insideSmoke = (u, v) =>
  Math.max(...PUFFS.map(([x, y, radius]) => radius - Math.hypot(u - x, v - y)));

export const drawSprites = () => ({
  Flame: drawPng(
    SIDE,
    (u, v) => mix('#ffc890', '#ffffff', fade(insideFlame(u, v), 0.03, 0.16)),
    (u, v) => fade(insideFlame(u, v), -0.01, 0.04),
  ),
  Smoke: drawPng(
    SIDE,
    (u, v) => grey(0.8 + 0.2 * fade(insideSmoke(u + 0.07, v + 0.09), -0.02, 0.06)),
    (u, v) => fade(insideSmoke(u, v), -0.02, 0.07),
  ),
});
