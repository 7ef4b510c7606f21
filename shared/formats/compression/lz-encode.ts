import { parseBest } from './lz-parse-best.ts';
import { parseFast } from './lz-parse-fast.ts';
import {
  DISTANCE_BITS,
  LONG_MAX,
  LZ10_MAX,
  MEDIUM_MAX,
  MIN_MATCH,
  SHORT_MAX,
  type LzRules,
  type Tokens,
} from './lz-tokens.ts';
import type { CompressionLevel, Encoder, Progress } from './methods.ts';

export const encodeLz10 = forwardEncoder(LZ10_MAX, LZ10_MAX);
export const encodeLz11 = forwardEncoder(SHORT_MAX, LONG_MAX);

function forwardEncoder(shortMax: number, maxLength: number): Encoder {
  return (bytes, { level, vramSafe, onProgress }) => {
    // The BIOS writes video memory 16 bits at a time, so the byte just before is not there yet.
    const minDistance = vramSafe ? 2 : 1;
    const rules = { baseDistance: 1, minDistance, shortMax, maxLength, mayStop: false };
    return writeTokens(bytes, parse(bytes, rules, level, onProgress), rules);
  };
}

export function parse(
  bytes: Uint8Array,
  rules: LzRules,
  level: CompressionLevel,
  onProgress?: Progress,
): Tokens {
  return level === 'fast' ? parseFast(bytes, rules) : parseBest(bytes, rules, onProgress);
}

/** `bytes` must end where a token does. */
export function writeTokens(bytes: Uint8Array, tokens: Tokens, { shortMax }: LzRules): Uint8Array {
  const body = new Uint8Array(bytes.length + Math.ceil(bytes.length / 8));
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
        written = writeMatch(body, written, token, shortMax);
        at += token >> DISTANCE_BITS;
      }
    }
    body[flagsAt] = flags;
  }
  return body.subarray(0, written);
}

/** Returns the offset after the match. */
function writeMatch(body: Uint8Array, at: number, token: number, shortMax: number): number {
  const length = token >> DISTANCE_BITS;
  let code = token - ((shortMax === LZ10_MAX ? MIN_MATCH : 1) << DISTANCE_BITS);
  if (length > MEDIUM_MAX) {
    code = token - ((MEDIUM_MAX + 1) << DISTANCE_BITS);
    body[at++] = 0x10 | (code >> 24);
    body[at++] = code >> 16;
  } else if (length > shortMax) {
    code = token - ((SHORT_MAX + 1) << DISTANCE_BITS);
    body[at++] = code >> 16;
  }
  body[at++] = code >> 8;
  body[at++] = code;
  return at;
}
