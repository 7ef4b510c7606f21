export const MIN_MATCH = 3;
/** The BIOS writes video memory 16 bits at a time, so the byte just before is not there yet. */
const MIN_DISTANCE = 2;
const HASH_BITS = 16;
/** A link that leads out of any window. */
const NO_LINK = 0xffff;

/**
 * Finds the longest match at every position, from the last to the first.
 *
 * Going backwards, a match can be at most one byte longer than the one after it. So whenever that
 * one extends by a byte it is the longest, with no search; this is what keeps runs linear.
 */
export class MatchFinder {
  /** The longest match at the position last given to `stepTo`, or 0 if there is none. */
  length = 0;
  distance = 0;

  readonly #bytes: Uint8Array;
  readonly #links: Uint16Array;
  readonly #maxDistance: number;
  readonly #maxLength: number;

  constructor(bytes: Uint8Array, maxDistance: number, maxLength: number) {
    this.#bytes = bytes;
    this.#links = linkTrigrams(bytes);
    this.#maxDistance = maxDistance;
    this.#maxLength = maxLength;
  }

  /** `at` must be one less than in the call before, starting at the last byte. */
  stepTo(at: number): void {
    const bytes = this.#bytes;
    const { length, distance } = this;
    if (length > 0 && distance <= at && bytes[at] === bytes[at - distance]) {
      if (length < this.#maxLength) this.length++;
    } else {
      this.#search(at, Math.min(Math.max(length + 1, MIN_MATCH), this.#maxLength));
    }
  }

  #search(at: number, limit: number): void {
    const bytes = this.#bytes;
    const links = this.#links;
    const reach = Math.min(at, this.#maxDistance);
    let best = MIN_MATCH - 1;
    for (let distance = links[at]!; distance <= reach; distance += links[at - distance]!) {
      const from = at - distance;
      if (bytes[from + best] !== bytes[at + best] || distance < MIN_DISTANCE) continue;
      let length = 0;
      while (length < limit && bytes[from + length] === bytes[at + length]) length++;
      if (length <= best) continue;
      best = length;
      this.distance = distance;
      if (length === limit) break;
    }
    this.length = best < MIN_MATCH ? 0 : best;
  }
}

/** For each position, how far back the last three bytes with the same hash start. */
function linkTrigrams(bytes: Uint8Array): Uint16Array {
  const links = new Uint16Array(bytes.length).fill(NO_LINK, -(MIN_MATCH - 1));
  const latest = new Int32Array(1 << HASH_BITS).fill(-NO_LINK);
  let trigram = (bytes[0]! << 8) | bytes[1]!;
  for (let at = 0; at + MIN_MATCH <= bytes.length; at++) {
    trigram = ((trigram << 8) | bytes[at + 2]!) & 0xff_ffff;
    const hash = Math.imul(trigram, 0x9e37_79b1) >>> (32 - HASH_BITS);
    links[at] = Math.min(at - latest[hash]!, NO_LINK);
    latest[hash] = at;
  }
  return links;
}
