import {
  DISTANCE_BITS,
  DISTANCE_MASK,
  MEDIUM_MAX,
  MIN_MATCH,
  type LzRules,
  type Tokens,
} from './lz-tokens.ts';
import { MatchFinder } from './match-finder.ts';
import type { Progress } from './methods.ts';

/** Each token's cost, its flag bit included. */
const LITERAL_BITS = 9;
const SHORT_BITS = 17;
const MEDIUM_BITS = 25;
const LONG_BITS = 33;
/** Costs are kept in a ring that is longer than the longest match. */
const RING_MASK = (1 << 17) - 1;

/**
 * The cheapest tokens from each position to the end, worked out backwards.
 *
 * Of the lengths that share a token size, only the two longest need trying. Starting later in the
 * data never costs more, except where it turns the last two bytes of a short match into literals
 * (18 bits for 17); and then starting one byte earlier leaves that match three bytes long.
 */
export function parseBest(bytes: Uint8Array, rules: LzRules, onProgress?: Progress): Tokens {
  const { baseDistance, minDistance, shortMax, maxLength, mayStop } = rules;
  const tokens = new Uint32Array(bytes.length);
  const costs = new Float64Array(Math.min(bytes.length, RING_MASK) + 1);
  const finder = new MatchFinder(bytes, baseDistance + DISTANCE_MASK, maxLength, minDistance);
  let bits = 0;
  for (let at = bytes.length - 1; at >= 0; at--) {
    if ((at & RING_MASK) === 0) onProgress?.(1 - at / bytes.length);
    finder.stepTo(at);
    const longest = finder.length;
    bits += LITERAL_BITS;
    if (longest >= MIN_MATCH) {
      let chosen = 0;
      for (let top = longest; top > 0;) {
        const below = top > MEDIUM_MAX ? MEDIUM_MAX : top > shortMax ? shortMax : 0;
        const price = top > MEDIUM_MAX ? LONG_BITS : top > shortMax ? MEDIUM_BITS : SHORT_BITS;
        const whole = price + costs[(at + top) & RING_MASK]!;
        if (whole < bits) {
          bits = whole;
          chosen = top;
        }
        // Should this length fall into the size below, it is overpriced here and wins there.
        const clipped = price + costs[(at + top - 1) & RING_MASK]!;
        if (clipped < bits && top > MIN_MATCH) {
          bits = clipped;
          chosen = top - 1;
        }
        top = below;
      }
      if (chosen > 0) tokens[at] = (chosen << DISTANCE_BITS) | (finder.distance - baseDistance);
    }
    if (mayStop) bits = Math.min(bits, (bytes.length - at) * 8);
    costs[at & RING_MASK] = bits;
  }
  return tokens;
}
