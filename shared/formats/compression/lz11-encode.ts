import { DISTANCE_BITS, LONG_MAX, MAX_DISTANCE, MEDIUM_MAX, SHORT_MAX } from './lz11-tokens.ts';
import { MatchFinder, MIN_MATCH } from './match-finder.ts';

/** Each token's cost, its flag bit included. */
const LITERAL_BITS = 9;
const SHORT_BITS = 17;
const MEDIUM_BITS = 25;
const LONG_BITS = 33;
/** Costs are kept in a ring that is longer than the longest match. */
const RING_MASK = (1 << 17) - 1;

interface Parse {
  /** The best token at each position: 0 for a literal, or a length above the distance less one. */
  readonly tokens: Uint32Array;
  readonly bits: number;
}

export function encodeLz11(bytes: Uint8Array): Uint8Array {
  const { tokens, bits } = parse(bytes);
  const body = new Uint8Array(Math.ceil(bits / 8));
  let written = 0;
  for (let at = 0; at < bytes.length;) {
    const flagsAt = written++;
    let flags = 0;
    for (let bit = 0x80; bit !== 0 && at < bytes.length; bit >>= 1) {
      const token = tokens[at]!;
      if (token === 0) {
        body[written++] = bytes[at++]!;
      } else {
        flags |= bit;
        written = writeMatch(body, written, token);
        at += token >> DISTANCE_BITS;
      }
    }
    body[flagsAt] = flags;
  }
  return body;
}

/** Returns the offset after the match. */
function writeMatch(body: Uint8Array, at: number, token: number): number {
  const length = token >> DISTANCE_BITS;
  let code = token - (1 << DISTANCE_BITS);
  if (length > MEDIUM_MAX) {
    code = token - ((MEDIUM_MAX + 1) << DISTANCE_BITS);
    body[at++] = 0x10 | (code >> 24);
    body[at++] = code >> 16;
  } else if (length > SHORT_MAX) {
    code = token - ((SHORT_MAX + 1) << DISTANCE_BITS);
    body[at++] = code >> 16;
  }
  body[at++] = code >> 8;
  body[at++] = code;
  return at;
}

/**
 * The cheapest tokens from each position to the end, worked out backwards.
 *
 * Of the lengths that share a token size, only the two longest need trying. Starting later in the
 * data never costs more, except where it turns the last two bytes of a short match into literals
 * (18 bits for 17); and then starting one byte earlier leaves that match three bytes long.
 */
function parse(bytes: Uint8Array): Parse {
  const tokens = new Uint32Array(bytes.length);
  const costs = new Float64Array(Math.min(bytes.length, RING_MASK) + 1);
  const finder = new MatchFinder(bytes, MAX_DISTANCE, LONG_MAX);
  let bits = 0;
  for (let at = bytes.length - 1; at >= 0; at--) {
    finder.stepTo(at);
    const longest = finder.length;
    bits += LITERAL_BITS;
    if (longest >= MIN_MATCH) {
      let chosen = 0;
      for (let top = longest; top > 0;) {
        const below = top > MEDIUM_MAX ? MEDIUM_MAX : top > SHORT_MAX ? SHORT_MAX : 0;
        const price = top > MEDIUM_MAX ? LONG_BITS : top > SHORT_MAX ? MEDIUM_BITS : SHORT_BITS;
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
      if (chosen > 0) tokens[at] = (chosen << DISTANCE_BITS) | (finder.distance - 1);
    }
    costs[at & RING_MASK] = bits;
  }
  return { tokens, bits };
}
