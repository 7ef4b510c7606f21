import { BitReader } from './bit-reader.ts';
import { copiesFromOutside, endsInTable, truncated } from './decode-errors.ts';
import { HuffmanDecoder } from './huffman-decoder.ts';
import { ROOT } from './huffman-format.ts';
import { CLASS_TABLE, FIRST_MATCH, LENGTH_BIAS, SYMBOL_TABLE, type LhTable } from './lh-format.ts';
import { copyMatch, TRUSTED_RATIO, withRoomFor } from './lz-output.ts';

export function decodeLh(body: Uint8Array, size: number): Uint8Array {
  const symbols = readTable(body, SYMBOL_TABLE);
  const classes = readTable(symbols.rest, CLASS_TABLE);
  const bits = new BitReader(classes.rest);
  let output: Uint8Array = new Uint8Array(Math.min(size, body.length * TRUSTED_RATIO));
  for (let written = 0; written < size;) {
    const symbol = symbols.tree.read(bits);
    const isMatch = symbol >= FIRST_MATCH;
    const distance = isMatch ? readDistance(bits, classes.tree.read(bits)) : 0;
    if (bits.isOverrun) throw truncated(size - written);
    if (distance > written) throw copiesFromOutside();

    const end = isMatch ? Math.min(size, written + symbol - LENGTH_BIAS) : written + 1;
    if (end > output.length) output = withRoomFor(output, end, size);
    if (isMatch) copyMatch(output, distance, written, end);
    else output[written] = symbol;
    written = end;
  }
  return output;
}

function readDistance(bits: BitReader, distanceClass: number): number {
  if (distanceClass < 2) return distanceClass + 1;
  return (1 << (distanceClass - 1)) + bits.read(distanceClass - 1) + 1;
}

/** The prefix alone says where a table ends, even if an entry does not end there. */
function readTable(bytes: Uint8Array, { prefixLength, entryBits, symbolCount }: LhTable) {
  const words = bytes.subarray(0, prefixLength).reduceRight((sum, byte) => sum * 256 + byte, 0);
  const length = 4 * (words + 1);
  if (length > bytes.length) throw endsInTable();
  const bits = new BitReader(bytes.subarray(prefixLength, length));
  const entries = new Uint16Array(ROOT + Math.floor(((length - prefixLength) * 8) / entryBits));
  for (let index = ROOT; index < entries.length; index++) entries[index] = bits.read(entryBits);
  const tree = new HuffmanDecoder(entries, entryBits, symbolCount - 1);
  return { tree, rest: bytes.subarray(length) };
}
