// Seeded chance. Each model has its own stream, so changing one leaves the others alone.
import { MathUtils, Vector3 } from 'three';

const { euclideanModulo, lerp, smoothstep } = MathUtils;

/** A share from 0 to 1 that depends only on the whole numbers given. */
export function hash(...numbers) {
  let bits = 0x9e3779b9;
  for (const number of numbers) {
    bits = Math.imul(bits ^ number, 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    bits ^= bits >>> 16;
  }
  return (bits >>> 0) / 2 ** 32;
}

export function createRandom(seed) {
  let drawn = 0;
  const between = (least, most) => lerp(least, most, hash(seed, drawn++));
  const within = (reach) => between(-reach, reach);
  return {
    between,
    within,
    pick: (choices) => choices[Math.floor(between(0, choices.length))],
    offset: (across, up = across) => new Vector3(within(across), within(up), within(across)),
  };
}

/** Smooth noise from 0 to 1, with about one blotch a unit. It repeats after each period. */
export function noise(seed, x, y, periodX = 256, periodY = periodX) {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const corner = (right, down) =>
    hash(seed, euclideanModulo(left + right, periodX), euclideanModulo(top + down, periodY));
  const row = (down) => lerp(corner(0, down), corner(1, down), smoothstep(x - left, 0, 1));
  return lerp(row(0), row(1), smoothstep(y - top, 0, 1));
}
