import {
  classOf,
  hashAt,
  LITERAL,
  matchToken,
  ringSize,
  type FarTokens,
  type MatchLimits,
} from './far-tokens.ts';
import { MIN_MATCH } from './lz-tokens.ts';

const HASH_BITS = 16;
const MAX_TRIES = 12;
/** Of a longer match, only this many last positions are remembered. */
const MAX_REMEMBERED = 32;
/** A match this long is taken without a look at the next position. */
const GOOD_LENGTH = 16;
/** Rough costs, in bits. A match also pays for the class of its distance. */
const LITERAL_BITS = 6;
const MATCH_BITS = 7;

/** Takes the best of the few nearest matches, unless a better one starts a byte later. */
export function parseLazily(bytes: Uint8Array, { window, maxLength }: MatchLimits): FarTokens {
  const tokens = new Int32Array(bytes.length);
  const latest = new Int32Array(1 << HASH_BITS).fill(-1);
  const earlier = new Int32Array(ringSize(bytes.length, window));
  const ringMask = earlier.length - 1;
  let count = 0;
  let remembered = 0;
  // The match from the position before, while it waits to be beaten.
  let heldToken = LITERAL;
  let heldLength = 0;
  let heldGain = 0;
  for (let at = 0; at < bytes.length;) {
    const limit = Math.min(maxLength, bytes.length - at);
    let token = LITERAL;
    let longest = MIN_MATCH - 1;
    let gain = heldGain;
    if (limit >= MIN_MATCH && heldLength < GOOD_LENGTH) {
      for (remembered = Math.max(remembered, at - MAX_REMEMBERED); remembered <= at; remembered++) {
        const slot = hashAt(bytes, remembered, HASH_BITS);
        earlier[remembered & ringMask] = latest[slot]!;
        latest[slot] = remembered;
      }
      const oldest = Math.max(0, at - window);
      for (let tries = MAX_TRIES, from = at; tries > 0 && longest < limit; tries--) {
        from = earlier[from & ringMask]!;
        if (from < oldest) break;
        if (bytes[from + longest] !== bytes[at + longest]) continue;
        let length = 0;
        while (length < limit && bytes[from + length] === bytes[at + length]) length++;
        const saved = length * LITERAL_BITS - MATCH_BITS - classOf(at - from);
        if (length <= longest || saved <= gain) continue;
        longest = length;
        gain = saved;
        token = matchToken(length, at - from);
      }
    }

    if (token === LITERAL) {
      tokens[count++] = heldToken;
      at += heldLength > 0 ? heldLength - 1 : 1;
      heldLength = heldGain = 0;
    } else {
      if (heldLength > 0) tokens[count++] = LITERAL;
      heldLength = longest;
      heldGain = gain;
      at++;
    }
    heldToken = token;
  }
  return tokens.subarray(0, count);
}
