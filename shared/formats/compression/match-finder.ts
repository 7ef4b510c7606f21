import { linkKeys, NARROW_KEY, WIDE_KEY, type HashChains } from './hash-chains.ts';
import { MIN_MATCH } from './lz-tokens.ts';

/**
 * Finds the longest match at every position, from the last to the first.
 *
 * Going backwards, a match can be at most one byte longer than the one after it. So whenever that
 * one extends by a byte it is the longest, and only the other positions need a search.
 */
export class MatchFinder {
  /** The longest match at the position last given to `stepTo`. Under `MIN_MATCH`, there is none. */
  length = 0;
  distance = 0;

  readonly #bytes: Uint8Array;
  readonly #chains: HashChains;
  readonly #minDistance: number;
  readonly #maxDistance: number;
  readonly #maxLength: number;

  constructor(bytes: Uint8Array, maxDistance: number, maxLength: number, minDistance: number) {
    this.#bytes = bytes;
    this.#chains = linkKeys(bytes);
    this.#minDistance = minDistance;
    this.#maxDistance = maxDistance;
    this.#maxLength = maxLength;
  }

  /** `at` must be one less than in the call before, starting at the last byte. */
  stepTo(at: number): void {
    const bytes = this.#bytes;
    const { length, distance } = this;
    const limit = Math.min(length + 1, this.#maxLength);
    if (length >= MIN_MATCH && distance <= at && bytes[at] === bytes[at - distance]) {
      this.length = limit;
    } else {
      this.length = MIN_MATCH - 1;
      this.distance = 0;
      const reach = Math.min(at, this.#maxDistance);
      if (this.#chains.narrow[at]! <= reach) this.#search(at, limit, reach);
    }
  }

  #search(at: number, limit: number, reach: number): void {
    let tried = this.#minDistance - 1;
    while (this.length < limit) {
      const before = this.distance;
      if (!this.#improve(at, limit, tried, reach)) return;
      tried = this.distance;
      const period = tried - before;
      if (before > 0 && period > 0 && period <= this.length) this.#slide(at, limit, period, reach);
    }
  }

  /**
   * Takes the nearest longer match beyond `tried`. It must cover the byte at which the best one
   * stopped, so this follows the chain of the key that ends there, which leads out of any run.
   */
  #improve(at: number, limit: number, tried: number, reach: number): boolean {
    const bytes = this.#bytes;
    const needed = this.length + 1;
    const links = needed < WIDE_KEY ? this.#chains.narrow : this.#chains.wide;
    const key = at + needed - (needed < WIDE_KEY ? NARROW_KEY : WIDE_KEY);
    // Whatever stopped one candidate in a run stops the next ones too, so look there first.
    let obstacle = at;
    for (let distance = links[key]!; distance <= reach; distance += links[key - distance]!) {
      if (distance <= tried) continue;
      const from = at - distance;
      const probe = obstacle - from < needed ? obstacle - from : 0;
      if (bytes[from + probe] !== bytes[at + probe]) continue;
      const length = commonLength(bytes, from, at, limit);
      if (length >= needed) {
        this.length = length;
        this.distance = distance;
        return true;
      }
      obstacle = from + length;
    }
    return false;
  }

  /**
   * Overlapping matches lie in a run, where each step back gains a little more. Taking those steps
   * one by one would be quadratic, so this doubles them while that pays and then halves them.
   */
  #slide(at: number, limit: number, period: number, reach: number): void {
    for (let jump = period; jump >= period;) {
      const distance = this.distance + jump;
      const length = distance <= reach ? commonLength(this.#bytes, at - distance, at, limit) : 0;
      if (length > this.length) {
        this.length = length;
        this.distance = distance;
        jump *= 2;
      } else {
        jump >>= 1;
      }
    }
  }
}

function commonLength(bytes: Uint8Array, first: number, second: number, limit: number): number {
  let length = 0;
  while (length < limit && bytes[first + length] === bytes[second + length]) length++;
  return length;
}
