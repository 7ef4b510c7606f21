// Two small waves on a beach. Each grows brighter as it breaks, and drains away slowly.
import { highPass, hiss, lowPass, withPeak } from './signal.mjs';

const RATE = 8000;
const LENGTH = 8 * RATE;
const WAVES = [
  { start: 0, height: 1 },
  { start: 0.54, height: 0.7 },
];
/** The share of the loop that a wave takes to break. */
const RISE = 0.17;

function swell(share) {
  return WAVES.reduce((sum, { start, height }) => {
    const age = ((share - start + 1) % 1) / RISE;
    return sum + height * (age * Math.exp(1 - age)) ** 3;
  }, 0);
}

export function surf() {
  const wash = lowPass(hiss(4, LENGTH), RATE, (share) => 250 + 900 * swell(share));
  const soft = highPass(
    lowPass(wash, RATE, () => 1600),
    RATE,
    90,
  );
  const signal = soft.map((value, at) => value * (0.3 + 0.7 * swell(at / LENGTH)));
  return { rate: RATE, signal: withPeak(signal, 0.2) };
}
