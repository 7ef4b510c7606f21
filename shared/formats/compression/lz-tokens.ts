export const MIN_MATCH = 3;
/** lz10 and blz have one size of match. */
export const LZ10_MAX = MIN_MATCH + 15;
/** An lz11 match comes in three sizes. Each size's lengths start where the last one's end. */
export const SHORT_MAX = 16;
export const MEDIUM_MAX = SHORT_MAX + 0x100;
export const LONG_MAX = MEDIUM_MAX + 0x1_0000;

export const DISTANCE_BITS = 12;
export const DISTANCE_MASK = (1 << DISTANCE_BITS) - 1;

/** What sets lz10, lz11 and blz apart. */
export interface LzRules {
  /** The distance that is written as zero. */
  readonly baseDistance: number;
  readonly minDistance: number;
  /** The longest match of two bytes. */
  readonly shortMax: number;
  readonly maxLength: number;
  /** Whether the tokens may stop anywhere, leaving the rest of the data raw. */
  readonly mayStop: boolean;
}

/**
 * The token to use at each position that the tokens before it lead to: 0 for a literal, or a
 * length above `DISTANCE_BITS` of distance as it is written.
 */
export type Tokens = Uint32Array;
