import { BitWriter } from './bit-writer.ts';
import { parseLazily } from './far-parse-fast.ts';
import { classOf, distanceOf, lengthOf, LITERAL } from './far-tokens.ts';
import { ROOT } from './huffman-format.ts';
import { layOutTree } from './huffman-tree.ts';
import { fitCodes, plainBitsOf, type LhAlphabet } from './lh-codes.ts';
import { LENGTH_BIAS, LH_LIMITS } from './lh-format.ts';
import { parseLhBest } from './lh-parse-best.ts';
import type { EncoderSettings } from './methods.ts';

export function encodeLh(bytes: Uint8Array, { level, onProgress }: EncoderSettings): Uint8Array {
  const tokens = level === 'fast' ? parseLazily(bytes, LH_LIMITS) : parseLhBest(bytes, onProgress);
  const { symbols, classes, bits } = fitCodes(bytes, tokens);
  const body = new Uint8Array(Math.ceil(bits / 8));
  writeTable(body, symbols);
  writeTable(body.subarray(symbols.tableLength), classes);

  const writer = new BitWriter(body.subarray(symbols.tableLength + classes.tableLength));
  for (let index = 0, at = 0; index < tokens.length; index++) {
    const token = tokens[index]!;
    const symbol = token === LITERAL ? bytes[at]! : lengthOf(token) + LENGTH_BIAS;
    writer.write(symbols.values[symbol]!, symbols.widths[symbol]!);
    at += lengthOf(token);
    if (token === LITERAL) continue;
    const distanceClass = classOf(distanceOf(token));
    const plainBits = plainBitsOf(distanceClass);
    writer.write(classes.values[distanceClass]!, classes.widths[distanceClass]!);
    writer.write((distanceOf(token) - 1) & ((1 << plainBits) - 1), plainBits);
  }
  writer.flush();
  return body;
}

/** A table that nothing uses stays a word of zeros. */
function writeTable(target: Uint8Array, { table, tree, tableLength }: LhAlphabet): void {
  if (tree.weight === 0) return;
  const writer = new BitWriter(target);
  const words = tableLength / 4 - 1;
  for (let at = 0; at < table.prefixLength; at++) writer.write((words >> (8 * at)) & 0xff, 8);
  for (const entry of layOutTree(tree, table.entryBits).subarray(ROOT)) {
    writer.write(entry, table.entryBits);
  }
  writer.flush();
}
