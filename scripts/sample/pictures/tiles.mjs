// Pale, repeating brushwork for rock, wood and canvas.
import { fade, grey, mix } from '../color.mjs';
import { noise } from '../random.mjs';
import { drawPng } from './png.mjs';

/** Noise with `across` by `down` blotches in a tile. */
const blotches = (seed, u, v, across, down) => noise(seed, u * across, v * down, across, down);

function rock(u, v) {
  const wobble = 0.09 * blotches(1, u, v, 6, 6);
  const strata = blotches(2, u, v + wobble, 3, 12);
  const flecks = fade(blotches(3, u, v, 16, 26), 0.78, 0.86);
  return grey(
    0.87 + 0.06 * fade(strata, 0.36, 0.41) + 0.07 * fade(strata, 0.62, 0.67) - 0.05 * flecks,
  );
}

function wood(u, v) {
  const wobble = 0.04 * blotches(4, u, v, 4, 3);
  const grain = blotches(5, u + wobble, v, 22, 2);
  return mix('#ffffff', '#b89c90', 0.28 * fade(grain, 0.42, 0.55) + 0.35 * fade(grain, 0.72, 0.82));
}

function canvas(u, v) {
  const weave = blotches(6, u, v, 32, 4) + blotches(7, u, v, 4, 32);
  return grey(0.9 + 0.05 * weave);
}

export const drawTiles = () => ({
  Rock: drawPng(128, rock),
  Wood: drawPng(64, wood),
  Canvas: drawPng(64, canvas),
});
