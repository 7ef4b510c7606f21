// A campfire: the flames' low flutter, under the ticks and pops of the wood.
import { createRandom, noise } from '../random.mjs';
import { highPass, hiss, lowPass, withPeak } from './signal.mjs';

const RATE = 16_000;
const LENGTH = 3.5 * RATE;
const FLICKERS = 21;

function flames() {
  const rumble = lowPass(
    lowPass(hiss(1, LENGTH), RATE, () => 260),
    RATE,
    () => 420,
  );
  const flicker = (at) => 0.5 + 0.5 * noise(2, (at / LENGTH) * FLICKERS, 0, FLICKERS);
  return withPeak(highPass(rumble, RATE, 50), 0.3).map((value, at) => value * flicker(at));
}

/** A burst of noise with a little ring in it, which dies away. */
function snap(signal, random, strength, seconds) {
  const start = Math.floor(random.between(0, LENGTH));
  const turn = (2 * Math.PI * random.between(900, 3600)) / RATE;
  for (let age = 0; age < 7 * seconds * RATE; age++) {
    const sound = 0.7 * random.within(1) + 0.3 * Math.sin(turn * age);
    signal[(start + age) % LENGTH] += strength * sound * Math.exp(-age / (seconds * RATE));
  }
}

export function crackle() {
  const random = createRandom(3);
  const signal = flames();
  for (let tick = 0; tick < 130; tick++) {
    snap(signal, random, 0.03 + 0.25 * random.between(0, 1) ** 3, random.between(0.0004, 0.0015));
  }
  for (let pop = 0; pop < 9; pop++) {
    snap(signal, random, random.between(0.3, 0.6), random.between(0.002, 0.005));
  }
  return { rate: RATE, signal: withPeak(signal, 0.5) };
}
