import { classOf, hashAt, matchToken, ringSize, type MatchLimits } from './far-tokens.ts';
import { MIN_MATCH } from './lz-tokens.ts';

/** The matches at each position from `start` to `end`. They may run on past `end`. */
export interface MatchBlock {
  readonly start: number;
  readonly end: number;
  /** Where the tokens of position `start + i` begin in `matches`. One more marks the last's end. */
  readonly firsts: Int32Array;
  /** For each position, the nearest match and then ever longer ones. */
  readonly matches: Int32Array;
}

const BLOCK_LENGTH = 1 << 19;
const MAX_DEPTH = 32;
const NONE = -1;
/** Where a match this long ends is remembered by its distance, so that runs are compared once. */
const LONG_LENGTH = 12;
const MEMO_MASK = (1 << 10) - 1;

/**
 * Finds matches with a binary search tree for each hash, which sorts the window's positions by the
 * bytes that follow them. Each position becomes the root, so a search meets nearer ones first.
 */
export class MatchTree {
  readonly #bytes: Uint8Array;
  readonly #limits: MatchLimits;
  readonly #hashBits: number;
  readonly #roots: Int32Array;
  /** A ring of each position's lesser and greater child. */
  readonly #children: Int32Array;
  readonly #memoDistances = new Int32Array(MEMO_MASK + 1);
  readonly #memoEnds = new Int32Array(MEMO_MASK + 1);
  #matches: Int32Array;

  constructor(bytes: Uint8Array, limits: MatchLimits) {
    const ring = ringSize(bytes.length, limits.window);
    this.#bytes = bytes;
    this.#limits = limits;
    this.#hashBits = Math.max(8, classOf(ring));
    this.#roots = new Int32Array(1 << this.#hashBits).fill(NONE);
    this.#children = new Int32Array(2 * ring);
    this.#matches = new Int32Array(2 * Math.min(bytes.length, BLOCK_LENGTH) + MAX_DEPTH);
  }

  /** Each block reuses the memory of the one before. */
  *blocks(): Generator<MatchBlock> {
    const { length } = this.#bytes;
    const firsts = new Int32Array(Math.min(length, BLOCK_LENGTH) + 1);
    for (let start = 0; start < length; start += BLOCK_LENGTH) {
      const end = Math.min(length, start + BLOCK_LENGTH);
      this.#insertAll(start, end, firsts);
      yield { start, end, firsts, matches: this.#matches };
    }
  }

  #insertAll(start: number, end: number, firsts: Int32Array): void {
    for (let at = start, count = 0; at < end; at++) {
      if (count + MAX_DEPTH > this.#matches.length) {
        const longer = new Int32Array(2 * this.#matches.length);
        longer.set(this.#matches);
        this.#matches = longer;
      }
      if (at + MIN_MATCH <= this.#bytes.length) count = this.#insert(at, count);
      firsts[at - start + 1] = count;
    }
  }

  /** Adds the matches that it meets after the first `count`, and returns the new count. */
  #insert(at: number, count: number): number {
    const bytes = this.#bytes;
    const children = this.#children;
    const ringMask = (children.length >> 1) - 1;
    const limit = Math.min(this.#limits.maxLength, bytes.length - at);
    const oldest = Math.max(0, at - this.#limits.window);
    const slot = hashAt(bytes, at, this.#hashBits);
    let from = this.#roots[slot]!;
    this.#roots[slot] = at;
    // The old tree is split in two. These are where each half takes its next node.
    let lesserLink = 2 * (at & ringMask);
    let greaterLink = lesserLink + 1;
    let lesserLength = 0;
    let greaterLength = 0;
    let longest = MIN_MATCH - 1;
    for (let depth = 0; depth < MAX_DEPTH && from >= oldest; depth++) {
      let length = Math.min(lesserLength, greaterLength);
      const shortEnd = Math.min(limit, length + LONG_LENGTH);
      while (length < shortEnd && bytes[from + length] === bytes[at + length]) length++;
      if (length === shortEnd) length = this.#longLength(at, at - from, length, limit);
      if (length > longest) {
        longest = length;
        this.#matches[count++] = matchToken(length, at - from);
      }

      const node = 2 * (from & ringMask);
      if (length === limit) {
        children[lesserLink] = children[node]!;
        children[greaterLink] = children[node + 1]!;
        return count;
      }
      if (bytes[from + length]! < bytes[at + length]!) {
        children[lesserLink] = from;
        lesserLink = node + 1;
        lesserLength = length;
        from = children[lesserLink]!;
      } else {
        children[greaterLink] = from;
        greaterLink = node;
        greaterLength = length;
        from = children[greaterLink]!;
      }
    }
    children[lesserLink] = children[greaterLink] = NONE;
    return count;
  }

  #longLength(at: number, distance: number, known: number, limit: number): number {
    const bytes = this.#bytes;
    const memo = distance & MEMO_MASK;
    let end = at + known;
    if (this.#memoDistances[memo] === distance) end = Math.max(end, this.#memoEnds[memo]!);
    while (end < at + limit && bytes[end] === bytes[end - distance]) end++;
    this.#memoDistances[memo] = distance;
    this.#memoEnds[memo] = end;
    return end - at;
  }
}
