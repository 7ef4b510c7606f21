/**
 * The least that such a frame could be: one loop that ages, moves and writes each particle. It has
 * no births or random values, and its arrays are constants, which the compiler builds into the code.
 */
import { FOUNTAIN, STEP } from './fountain.mjs';

const MOST = 1_000_000;
const LIFE = FOUNTAIN.life;
const SPEED = FOUNTAIN.speed[0];
const GAIN = FOUNTAIN.gravity * STEP;

const state = new Float32Array(MOST * 8);
const placements = new Float32Array(MOST * 4);
const colors = new Uint32Array(MOST);
const sizeTable = Float32Array.from({ length: 256 }, (_, entry) => 1 - entry / 255);
const colorTable = Uint32Array.from({ length: 256 }, (_, entry) => entry * 0x01010101);

export function floor(count) {
  for (let i = 0; i < count; i++) state.set([0, 0, 0, (i / count) * LIFE, 1, SPEED, 1, 0.1], i * 8);
  return { frame: () => step(count), drawn: () => count };
}

function step(count) {
  for (let i = 0; i < count; i++) {
    const at = i * 8;
    let age = state[at + 3] + STEP;
    if (age > LIFE) {
      age = state[at] = state[at + 1] = state[at + 2] = 0;
      state[at + 5] = SPEED;
    }
    const rising = state[at + 5] + GAIN;
    const entry = (age * (255 / LIFE)) | 0;
    state[at + 3] = age;
    state[at + 5] = rising;
    placements[i * 4] = state[at] += state[at + 4] * STEP;
    placements[i * 4 + 1] = state[at + 1] += rising * STEP;
    placements[i * 4 + 2] = state[at + 2] += state[at + 6] * STEP;
    placements[i * 4 + 3] = state[at + 7] * sizeTable[entry];
    colors[i] = colorTable[entry];
  }
}
