import { viewOf } from '../bytes.ts';
import { DISTANCE_BITS, DISTANCE_MASK, MIN_MATCH, type LzRules, type Tokens } from './lz-tokens.ts';

const HASH_BITS = 15;
/** Links are kept in a ring that is longer than the window. */
const RING_MASK = (1 << 13) - 1;
const MAX_TRIES = 12;
/** Of a longer match, only this many last positions are remembered. */
const MAX_REMEMBERED = 32;

/** Takes the longest of the few nearest matches at each token, and never looks back. */
export function parseFast(bytes: Uint8Array, rules: LzRules): Tokens {
  const { baseDistance, minDistance, maxLength } = rules;
  const maxDistance = baseDistance + DISTANCE_MASK;
  const view = viewOf(bytes);
  const tokens = new Uint32Array(bytes.length);
  const latest = new Int32Array(1 << HASH_BITS).fill(-1);
  const earlier = new Int32Array(RING_MASK + 1);
  // Keys are read as whole words.
  const lastKey = bytes.length - 4;
  let remembered = 0;
  for (let at = 0; at <= lastKey;) {
    for (; remembered <= at; remembered++) {
      const key = view.getInt32(remembered, true) << 8;
      const slot = Math.imul(key, 0x9e37_79b1) >>> (32 - HASH_BITS);
      earlier[remembered & RING_MASK] = latest[slot]!;
      latest[slot] = remembered;
    }

    const limit = Math.min(maxLength, bytes.length - at);
    const oldest = Math.max(0, at - maxDistance);
    let longest = MIN_MATCH - 1;
    let from = at;
    for (let tries = MAX_TRIES; tries > 0 && longest < limit; tries--) {
      from = earlier[from & RING_MASK]!;
      if (from < oldest) break;
      if (bytes[from + longest] !== bytes[at + longest] || at - from < minDistance) continue;
      let length = 0;
      while (length < limit && bytes[from + length] === bytes[at + length]) length++;
      if (length <= longest) continue;
      longest = length;
      tokens[at] = (length << DISTANCE_BITS) | (at - from - baseDistance);
    }
    at += longest < MIN_MATCH ? 1 : longest;
    remembered = Math.max(remembered, at - MAX_REMEMBERED);
  }
  return tokens;
}
