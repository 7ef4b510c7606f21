import { parseLazily } from './far-parse-fast.ts';
import {
  classOf,
  distanceOf,
  lengthOf,
  LITERAL,
  matchToken,
  type FarTokens,
} from './far-tokens.ts';
import { fitCodes, plainBitsOf, type LhAlphabet, type LhCodes } from './lh-codes.ts';
import { LENGTH_BIAS, LH_LIMITS } from './lh-format.ts';
import { MIN_MATCH } from './lz-tokens.ts';
import { MatchTree, type MatchBlock } from './match-tree.ts';
import type { Progress } from './methods.ts';

/** Prices are whole sixteenths of a bit, so that every machine makes the same choices. */
const BIT = 16;
/** Up to this length the tables are much of the stream, and a wider search takes little time. */
const SMALL_INPUT = 1 << 12;
/** Up to this length, lazy parses are worth trying as a start. */
const MEDIUM_INPUT = 1 << 16;
const MAX_ROUNDS = 8;
/** A round that saves less than one part in this many is the last. */
const WORTHWHILE = 200;
/** Only the shortest and the longest cuts of a long match are tried, which keeps runs quick. */
const SHORT_CUTS = 10;
const LONG_CUTS = 5;

interface Parse {
  readonly tokens: FarTokens;
  readonly codes: LhCodes;
}

/**
 * The cheapest tokens depend on the codes, and the codes on the tokens, so each block alternates
 * between the two. One pair of trees serves the whole stream: a block's codes count those before.
 */
export function parseLhBest(bytes: Uint8Array, onProgress?: Progress): FarTokens {
  const tokens = new Int32Array(bytes.length);
  let count = 0;
  let codes: LhCodes | undefined;
  let at = 0;
  for (const { start, end, firsts, matches } of new MatchTree(bytes, LH_LIMITS).blocks()) {
    // The last token of a block may run on into the next.
    if (at >= end) continue;
    const rest = { start: at, end, firsts: firsts.subarray(at - start), matches };
    const parse = parseBlock(bytes.subarray(at, end), rest, codes);
    at = parse.tokens.reduce((sum, token) => sum + lengthOf(token), at);
    tokens.set(parse.tokens, count);
    count += parse.tokens.length;
    codes = parse.codes;
    onProgress?.(end / bytes.length);
  }
  return tokens.subarray(0, count);
}

function parseBlock(bytes: Uint8Array, block: MatchBlock, before: LhCodes | undefined): Parse {
  const isSmall = block.end <= SMALL_INPUT;
  const measure = (tokens: FarTokens) => ({ tokens, codes: fitCodes(bytes, tokens, before) });
  const refine = (parse: Parse): Parse => {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const next = measure(cheapestTokens(bytes, block, parse.codes, isSmall));
      const saved = parse.codes.bits - next.codes.bits;
      if (saved <= 0) break;
      parse = next;
      if (!isSmall && saved * WORTHWHILE < next.codes.bits - (before?.bits ?? 0)) break;
    }
    return parse;
  };

  // Refining finds only the nearest optimum, so it matters where it starts.
  const starts = [longestTokens(block, false), new Int32Array(bytes.length).fill(LITERAL)];
  if (block.end <= MEDIUM_INPUT) {
    starts.push(longestTokens(block, true), parseLazily(bytes, LH_LIMITS));
  }
  return refine(starts.map(measure).reduce(smaller));
}

function smaller(first: Parse, second: Parse): Parse {
  return second.codes.bits < first.codes.bits ? second : first;
}

/** The longest match each time, unless `isLazy` and a longer one starts a byte later. */
function longestTokens({ start, end, firsts, matches }: MatchBlock, isLazy: boolean): FarTokens {
  const longestAt = (at: number) =>
    firsts[at + 1]! > firsts[at]! ? matches[firsts[at + 1]! - 1]! : LITERAL;
  const tokens = new Int32Array(end - start);
  let count = 0;
  for (let at = 0; at < tokens.length; at += lengthOf(tokens[count++]!)) {
    const longest = longestAt(at);
    const waits =
      isLazy && at + 1 < tokens.length && lengthOf(longestAt(at + 1)) > lengthOf(longest);
    tokens[count] = waits ? LITERAL : longest;
  }
  return tokens.subarray(0, count);
}

/** A symbol pays for its code, and for its share of the two table entries that it needs. */
function pricesOf({ counts, widths, tree, table }: LhAlphabet): Int32Array {
  const tablePrice = 2 * table.entryBits * BIT;
  const newWidth = classOf(tree.weight + 1);
  return Int32Array.from(counts, (count, symbol) =>
    count > 0
      ? widths[symbol]! * BIT + Math.floor(tablePrice / count)
      : newWidth * BIT + tablePrice,
  );
}

/** The shortest path through a block at the prices of `codes`, worked out backwards. */
function cheapestTokens(
  bytes: Uint8Array,
  { firsts, matches }: MatchBlock,
  codes: LhCodes,
  triesEveryCut: boolean,
): FarTokens {
  const symbolPrices = pricesOf(codes.symbols);
  const lengthPrices = symbolPrices.subarray(LENGTH_BIAS);
  const classPrices = pricesOf(codes.classes).map((price, at) => price + plainBitsOf(at) * BIT);
  const shortCuts = triesEveryCut ? LH_LIMITS.maxLength : SHORT_CUTS;
  const costs = new Int32Array(bytes.length + LH_LIMITS.maxLength);
  const tokens = new Int32Array(bytes.length);
  for (let at = bytes.length - 1; at >= 0; at--) {
    let cost = symbolPrices[bytes[at]!]! + costs[at + 1]!;
    let token = LITERAL;
    let distance = 0;
    let distancePrice = 0;
    // Longest first, since a farther match serves the shorter lengths too if its class is cheaper.
    for (let index = firsts[at + 1]! - 1, first = firsts[at]!; index >= first; index--) {
      const match = matches[index]!;
      const price = classPrices[classOf(distanceOf(match))]!;
      if (distance === 0 || price < distancePrice) {
        distance = distanceOf(match);
        distancePrice = price;
      }
      const longest = lengthOf(match);
      const shortest = index > first ? lengthOf(matches[index - 1]!) + 1 : MIN_MATCH;
      const lastLongCut = longest - LONG_CUTS > shortCuts ? longest - LONG_CUTS : 0;
      let rest = cost - distancePrice;
      let chosen = 0;
      for (let length = longest; length >= shortest; length--) {
        const total = lengthPrices[length]! + costs[at + length]!;
        if (total < rest) {
          rest = total;
          chosen = length;
        }
        if (length === lastLongCut) length = shortCuts + 1;
      }
      if (chosen > 0) {
        cost = rest + distancePrice;
        token = matchToken(chosen, distance);
      }
    }
    costs[at] = cost;
    tokens[at] = token;
  }

  let count = 0;
  for (let at = 0; at < bytes.length; at += lengthOf(tokens[count++]!)) tokens[count] = tokens[at]!;
  return tokens.subarray(0, count);
}
