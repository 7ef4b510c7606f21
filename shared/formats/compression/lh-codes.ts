import { alignUp } from '../bytes.ts';
import { classOf, distanceOf, lengthOf, LITERAL, type FarTokens } from './far-tokens.ts';
import { buildTree, codedBits, codesOf, type Branch, type HuffmanCodes } from './huffman-tree.ts';
import { CLASS_TABLE, LENGTH_BIAS, SYMBOL_TABLE, type LhTable } from './lh-format.ts';

export interface LhAlphabet extends HuffmanCodes {
  readonly table: LhTable;
  readonly counts: Float64Array;
  readonly tree: Branch;
  /** In bytes. */
  readonly tableLength: number;
}

/** The best codes for some tokens. */
export interface LhCodes {
  readonly symbols: LhAlphabet;
  readonly classes: LhAlphabet;
  /** The exact size of the tables and the tokens. */
  readonly bits: number;
}

/** Codes for the `tokens` that `bytes` start with, together with those that `before` was for. */
export function fitCodes(bytes: Uint8Array, tokens: FarTokens, before?: LhCodes): LhCodes {
  const symbolCounts = before?.symbols.counts.slice() ?? new Float64Array(SYMBOL_TABLE.symbolCount);
  const classCounts = before?.classes.counts.slice() ?? new Float64Array(CLASS_TABLE.symbolCount);
  for (let index = 0, at = 0; index < tokens.length; index++) {
    const token = tokens[index]!;
    if (token === LITERAL) {
      symbolCounts[bytes[at]!]!++;
    } else {
      symbolCounts[lengthOf(token) + LENGTH_BIAS]!++;
      classCounts[classOf(distanceOf(token))]!++;
    }
    at += lengthOf(token);
  }
  const symbols = alphabetOf(symbolCounts, SYMBOL_TABLE);
  const classes = alphabetOf(classCounts, CLASS_TABLE);
  const plainBits = classCounts.reduce((sum, count, at) => sum + count * plainBitsOf(at), 0);
  return { symbols, classes, bits: bitsOf(symbols) + bitsOf(classes) + plainBits };
}

/** How many bits of a distance follow its class. */
export function plainBitsOf(distanceClass: number): number {
  return Math.max(0, distanceClass - 1);
}

function bitsOf(alphabet: LhAlphabet): number {
  return 8 * alphabet.tableLength + codedBits(alphabet.counts, alphabet);
}

function alphabetOf(counts: Float64Array, table: LhTable): LhAlphabet {
  const tree = buildTree(counts);
  const tableLength = safeTableLength(tree.weight > 0 ? 2 * tree.size + 1 : 0, table);
  return { ...codesOf(tree, counts.length), table, counts, tree, tableLength };
}

/**
 * Other readers fetch whole entries until one touches the table's last byte. A table gets another
 * word where they would stop an entry short that way, or run on into the byte after it.
 */
function safeTableLength(entryCount: number, { prefixLength, entryBits }: LhTable): number {
  const length = alignUp(prefixLength + Math.ceil((entryCount * entryBits) / 8), 4);
  const room = (length - prefixLength) * 8;
  const fetched = Math.floor((room - 8) / entryBits) + 1;
  return fetched < entryCount || fetched * entryBits > room ? length + 4 : length;
}
