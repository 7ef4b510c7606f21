import { distanceOf, lengthOf, LITERAL, matchToken, type FarTokens } from './far-tokens.ts';
import { LITERAL_KIND, MATCH_KIND, MAX_LENGTH, MIN_LENGTH, REPEAT_KIND } from './lrc-model.ts';
import { LrcPrices } from './lrc-prices.ts';
import { LRC_LIMITS, type LrcWriter } from './lrc-writer.ts';
import { MIN_MATCH } from './lz-tokens.ts';
import { MatchTree, type MatchBlock } from './match-tree.ts';
import type { Progress } from './methods.ts';

/** Prices hold for a stretch of input. The first are short, since the model learns fastest then. */
const MIN_STRETCH = 2 * MAX_LENGTH;
const MAX_STRETCH = 4096;
/** Only the shortest and the longest cuts of a long match are tried, which keeps runs quick. */
const SHORT_CUTS = 10;
const LONG_CUTS = 4;
const UNREACHED = 0x3fff_ffff;

/** Gives `writer` the cheapest tokens for each stretch, at the prices that those before left. */
export function writeBestTokens(bytes: Uint8Array, writer: LrcWriter, onProgress?: Progress): void {
  const parser = new StretchParser(bytes, writer);
  for (const block of new MatchTree(bytes, LRC_LIMITS).blocks()) {
    while (writer.at < block.end) {
      const length = Math.max(MIN_STRETCH, Math.min(writer.at >> 2, MAX_STRETCH));
      const end = Math.min(writer.at + length, block.end);
      const tokens = parser.parse(block, end);
      // The stretch's end may have cut its last token short, so the next one starts with it.
      writer.write(end < block.end ? tokens.subarray(0, -1) : tokens);
    }
    onProgress?.(block.end / bytes.length);
  }
}

/** A shortest path, forwards, since each token's price depends on the path that leads to it. */
class StretchParser {
  readonly #bytes: Uint8Array;
  readonly #writer: LrcWriter;
  readonly #prices: LrcPrices;
  /** For each step into the stretch: the cheapest path's cost, last token, kind and distance. */
  readonly #costs = new Int32Array(MAX_STRETCH + 1);
  readonly #tokens = new Int32Array(MAX_STRETCH + 1);
  readonly #kinds = new Uint8Array(MAX_STRETCH + 1);
  readonly #distances = new Int32Array(MAX_STRETCH + 1);
  /** How far the bytes were last seen to repeat, and at what distance. */
  #repeatEnd = 0;
  #repeatDistance = 0;

  constructor(bytes: Uint8Array, writer: LrcWriter) {
    this.#bytes = bytes;
    this.#writer = writer;
    this.#prices = new LrcPrices(writer.model);
  }

  /** From where the writer is. The tokens last until the next call. */
  parse(block: MatchBlock, end: number): FarTokens {
    const { at: start, model } = this.#writer;
    const prices = this.#prices;
    const costs = this.#costs.fill(UNREACHED, 1, end - start + 1);
    prices.refresh();
    this.#kinds[0] = this.#writer.kind;
    this.#distances[0] = this.#writer.distance;
    this.#repeatEnd = 0;
    for (let at = start, step = 0; at < end; at++, step++) {
      if (step > 0) this.#arrive(step);
      const kind = this.#kinds[step]!;
      const isCopy = model.isCopy(kind, at);
      const flagged = costs[step]! + prices.bit(isCopy, 0);
      // Inside a match, the flag alone often rules a literal out.
      const literal = flagged < costs[step + 1]! ? prices.literal(this.#bytes, at) : 0;
      if (flagged + literal < costs[step + 1]!) {
        costs[step + 1] = flagged + literal;
        this.#tokens[step + 1] = LITERAL;
      }

      const copy = costs[step]! + prices.bit(isCopy, 1);
      const isRepeat = model.isRepeat(kind, at);
      const room = Math.min(MAX_LENGTH, end - at);
      this.#offerRepeat(at, step, room, copy + prices.bit(isRepeat, 1));
      this.#offerMatches(block, at, step, room, copy + prices.bit(isRepeat, 0));
    }
    return this.#pathTo(end - start);
  }

  #arrive(step: number): void {
    const token = this.#tokens[step]!;
    const before = this.#distances[step - lengthOf(token)]!;
    const distance = token === LITERAL ? before : distanceOf(token);
    const copyKind = distance === before ? REPEAT_KIND : MATCH_KIND;
    this.#kinds[step] = token === LITERAL ? LITERAL_KIND : copyKind;
    this.#distances[step] = distance;
  }

  #offerRepeat(at: number, step: number, room: number, cost: number): void {
    const bytes = this.#bytes;
    const distance = this.#distances[step]!;
    if (distance > at || bytes[at] !== bytes[at - distance]) return;
    let end = distance === this.#repeatDistance ? Math.max(at, this.#repeatEnd) : at;
    while (end < at + room && bytes[end] === bytes[end - distance]) end++;
    this.#repeatDistance = distance;
    this.#repeatEnd = end;
    const token = matchToken(end - at, distance);
    this.#offerCuts(step, token, MIN_LENGTH, cost, this.#prices.repeatLengths);
  }

  #offerMatches(block: MatchBlock, at: number, step: number, room: number, cost: number): void {
    const { start, firsts, matches } = block;
    const prices = this.#prices;
    let shortest = MIN_MATCH;
    for (let index = firsts[at - start]!; index < firsts[at - start + 1]!; index++) {
      const distance = distanceOf(matches[index]!);
      const longest = Math.min(lengthOf(matches[index]!), room);
      if (distance !== this.#distances[step]) {
        // Short cuts have other trees of classes, but the difference does not repay a look-up.
        const base = cost + prices.distance(distance, longest);
        this.#offerCuts(step, matchToken(longest, distance), shortest, base, prices.matchLengths);
      }
      shortest = longest + 1;
    }
  }

  #offerCuts(
    step: number,
    token: number,
    shortest: number,
    cost: number,
    prices: Int32Array,
  ): void {
    const costs = this.#costs;
    const longest = lengthOf(token);
    const lastLongCut = longest - LONG_CUTS > SHORT_CUTS ? longest - LONG_CUTS : 0;
    for (let length = longest; length >= shortest; length--) {
      const total = cost + prices[length]!;
      if (total < costs[step + length]!) {
        costs[step + length] = total;
        this.#tokens[step + length] = matchToken(length, distanceOf(token));
      }
      if (length === lastLongCut) length = SHORT_CUTS + 1;
    }
  }

  /** Gathers the path in place, at the end of the tokens. */
  #pathTo(last: number): FarTokens {
    const tokens = this.#tokens;
    let first = last + 1;
    for (let step = last; step > 0; step -= lengthOf(tokens[first]!))
      tokens[--first] = tokens[step]!;
    return tokens.subarray(first, last + 1);
  }
}
