import { classOf, hashAt, matchToken, ringSize, type MatchLimits } from './far-tokens.ts';
import { MIN_MATCH } from './lz-tokens.ts';

/** The matches at each position from `start` to `end`. They may run on past `end`. */
export interface MatchBlock {
  readonly start: number;
  readonly end: number;
  /** Where the tokens of position `start + i` begin in `matches`. One more marks the last's end. */
  readonly firsts: Int32Array;
  /** For each position, matches that are ever longer and farther. */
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
 *
 * The positions in a run of one byte would string a tree out into a list, and hide the rest. So they
 * have trees of their own, one for each byte and each length of run that remains.
 */
export class MatchTree {
  readonly #bytes: Uint8Array;
  readonly #limits: MatchLimits;
  readonly #hashBits: number;
  /** By hash, and after those by run. */
  readonly #roots: Int32Array;
  /** A ring of each position's lesser and greater child. */
  readonly #children: Int32Array;
  readonly #memoDistances = new Int32Array(MEMO_MASK + 1);
  readonly #memoEnds = new Int32Array(MEMO_MASK + 1);
  #matches: Int32Array;
  #count = 0;
  /** Where the run of equal bytes that holds the latest position ends. */
  #runEnd = 0;

  constructor(bytes: Uint8Array, limits: MatchLimits) {
    const ring = ringSize(bytes.length, limits.window);
    this.#bytes = bytes;
    this.#limits = limits;
    this.#hashBits = Math.max(8, classOf(ring));
    this.#roots = new Int32Array((1 << this.#hashBits) + 256 * (limits.maxLength + 1)).fill(NONE);
    this.#children = new Int32Array(2 * ring);
    this.#matches = new Int32Array(2 * Math.min(bytes.length, BLOCK_LENGTH) + limits.maxLength);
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
    const bytes = this.#bytes;
    const { window, maxLength } = this.#limits;
    this.#count = 0;
    for (let at = start; at < end; at++) {
      if (this.#count + maxLength > this.#matches.length) {
        const longer = new Int32Array(2 * this.#matches.length);
        longer.set(this.#matches);
        this.#matches = longer;
      }
      const startsRun = at === this.#runEnd;
      if (startsRun) this.#runEnd = endOfRun(bytes, at);
      const run = Math.min(this.#runEnd - at, maxLength);
      const limit = Math.min(maxLength, bytes.length - at);
      const oldest = Math.max(0, at - window);
      if (run >= MIN_MATCH) {
        const slots = (1 << this.#hashBits) + bytes[at]! * (maxLength + 1);
        if (startsRun) this.#addShorterRuns(at, slots, run, oldest);
        else this.#matches[this.#count++] = matchToken(run, 1);
        this.#insert(at, slots + run, run, startsRun ? run - 1 : run, limit, oldest);
      } else if (limit >= MIN_MATCH) {
        this.#insert(at, hashAt(bytes, at, this.#hashBits), 0, MIN_MATCH - 1, limit, oldest);
      }
      firsts[at - start + 1] = this.#count;
    }
  }

  /** Adds the whole of each earlier run that is shorter than `run`, and longer than nearer ones. */
  #addShorterRuns(at: number, slots: number, run: number, oldest: number): void {
    for (let length = MIN_MATCH; length < run; length++) {
      const from = this.#roots[slots + length]!;
      if (from < oldest) return;
      const goesOn = from > oldest && this.#roots[slots + length + 1] === from - 1;
      if (!goesOn) this.#matches[this.#count++] = matchToken(length, at - from);
    }
  }

  /** Adds the matches over `longest` that it meets. The tree's nodes share `known` bytes with `at`. */
  #insert(
    at: number,
    slot: number,
    known: number,
    longest: number,
    limit: number,
    oldest: number,
  ): void {
    const bytes = this.#bytes;
    const children = this.#children;
    const ringMask = (children.length >> 1) - 1;
    let from = this.#roots[slot]!;
    this.#roots[slot] = at;
    // The old tree is split in two. These are where each half takes its next node.
    let lesserLink = 2 * (at & ringMask);
    let greaterLink = lesserLink + 1;
    let lesserLength = known;
    let greaterLength = known;
    for (let depth = 0; depth < MAX_DEPTH && from >= oldest; depth++) {
      let length = Math.min(lesserLength, greaterLength);
      const shortEnd = Math.min(limit, length + LONG_LENGTH);
      while (length < shortEnd && bytes[from + length] === bytes[at + length]) length++;
      if (length === shortEnd) length = this.#longLength(at, at - from, length, limit);
      if (length > longest) {
        longest = length;
        this.#matches[this.#count++] = matchToken(length, at - from);
      }

      const node = 2 * (from & ringMask);
      if (length === limit) {
        children[lesserLink] = children[node]!;
        children[greaterLink] = children[node + 1]!;
        return;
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

function endOfRun(bytes: Uint8Array, at: number): number {
  let end = at + 1;
  while (end < bytes.length && bytes[end] === bytes[at]) end++;
  return end;
}
