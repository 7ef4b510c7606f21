import { MIN_MATCH } from './lz-tokens.ts';

/** How one of lh's two trees is stored. */
export interface LhTable {
  /** The size of the count of words that starts it. */
  readonly prefixLength: number;
  readonly entryBits: number;
  readonly symbolCount: number;
}

export const SYMBOL_TABLE: LhTable = { prefixLength: 2, entryBits: 9, symbolCount: 512 };
export const CLASS_TABLE: LhTable = { prefixLength: 1, entryBits: 5, symbolCount: 17 };

/** Symbols below this are literals. */
export const FIRST_MATCH = 256;
/** A match's symbol is its length and this. */
export const LENGTH_BIAS = FIRST_MATCH - MIN_MATCH;

/** Readers take twice this window, but one of them fails at its very end. */
export const LH_LIMITS = { window: 1 << 15, maxLength: 258 } as const;
