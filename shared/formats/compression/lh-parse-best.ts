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

/** Prices are whole sixteenths of a bit, so that every machine makes the same choices. */
const BIT = 16;
/** Up to this length the tables are much of the stream, and a wider search takes little time. */
const SMALL_INPUT = 1 << 14;
const MAX_ROUNDS = 8;
/** A round that saves less than one part in this many is the last. */
const WORTHWHILE = 500;
/** Only the shortest and the longest cuts of a long match are tried, which keeps runs quick. */
const SHORT_CUTS = 18;
const LONG_CUTS = 6;

interface Parse {
  readonly tokens: FarTokens;
  readonly codes: LhCodes;
}

/**
 * The cheapest tokens depend on the codes, and the codes on the tokens, so each block alternates
 * between the two. One pair of trees serves the whole stream: a block's codes count those before.
 */
export function parseLhBest(bytes: Uint8Array): FarTokens {
  const tokens = new Int32Array(bytes.length);
  let count = 0;
  let codes: LhCodes | undefined;
  for (const block of new MatchTree(bytes, LH_LIMITS).blocks()) {
    const parse = parseBlock(bytes.subarray(block.start, block.end), block, codes);
    tokens.set(parse.tokens, count);
    count += parse.tokens.length;
    codes = parse.codes;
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
  const starts = [greedyTokens(block), new Int32Array(bytes.length).fill(LITERAL)].map(measure);
  if (!isSmall) return refine(starts.reduce(smaller));
  return [...starts, measure(parseLazily(bytes, LH_LIMITS))].map(refine).reduce(smaller);
}

function smaller(first: Parse, second: Parse): Parse {
  return second.codes.bits < first.codes.bits ? second : first;
}

function greedyTokens({ start, end, firsts, matches }: MatchBlock): FarTokens {
  const tokens = new Int32Array(end - start);
  let count = 0;
  for (let at = 0; at < tokens.length; at += lengthOf(tokens[count++]!)) {
    const longest = firsts[at + 1]! > firsts[at]! ? matches[firsts[at + 1]! - 1]! : LITERAL;
    const length = Math.min(lengthOf(longest), tokens.length - at);
    tokens[count] = length < MIN_MATCH ? LITERAL : matchToken(length, distanceOf(longest));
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
  const classPrices = pricesOf(codes.classes).map((price, at) => price + plainBitsOf(at) * BIT);
  const shortCuts = triesEveryCut ? LH_LIMITS.maxLength : SHORT_CUTS;
  const costs = new Int32Array(bytes.length + 1);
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
      const longest = Math.min(lengthOf(match), bytes.length - at);
      const shortest = index > first ? lengthOf(matches[index - 1]!) + 1 : MIN_MATCH;
      for (let length = longest; length >= shortest; length--) {
        const total = distancePrice + symbolPrices[length + LENGTH_BIAS]! + costs[at + length]!;
        if (total < cost) {
          cost = total;
          token = matchToken(length, distance);
        }
        if (length === longest - LONG_CUTS && length > shortCuts) length = shortCuts + 1;
      }
    }
    costs[at] = cost;
    tokens[at] = token;
  }

  let count = 0;
  for (let at = 0; at < bytes.length; at += lengthOf(tokens[count++]!)) tokens[count] = tokens[at]!;
  return tokens.subarray(0, count);
}
