// Every sound here is a loop, so all of these treat a signal as a circle: it then has no seam.
import { createRandom } from '../random.mjs';

export function hiss(seed, length) {
  const random = createRandom(seed);
  return Float64Array.from({ length }, () => random.within(1));
}

/** One pole. `hertzAt` takes a share of the loop. The first lap only settles the filter. */
export function lowPass(signal, rate, hertzAt) {
  const filtered = new Float64Array(signal.length);
  let level = 0;
  for (let step = 0; step < 2 * signal.length; step++) {
    const at = step % signal.length;
    const pull = 1 - Math.exp((-2 * Math.PI * hertzAt(at / signal.length)) / rate);
    filtered[at] = level += (signal[at] - level) * pull;
  }
  return filtered;
}

export function highPass(signal, rate, hertz) {
  return lowPass(signal, rate, () => hertz).map((low, at) => signal[at] - low);
}

export function withPeak(signal, peak) {
  const most = signal.reduce((sofar, value) => Math.max(sofar, Math.abs(value)), 0);
  return signal.map((value) => (value * peak) / most);
}
