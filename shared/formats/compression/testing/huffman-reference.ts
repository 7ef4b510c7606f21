import { expect } from 'vitest';

// Decoders of huff and lh that share nothing with ours, and are as strict as other tools are.

/** The declared size, and what follows a short or zero-size header. */
export function splitHeader(stream: Uint8Array) {
  const bytes = Buffer.from(stream);
  const short = bytes.readUIntLE(1, 3);
  return { size: short || bytes.readUInt32LE(4), body: bytes.subarray(short ? 4 : 8) };
}

export function walk(table: ArrayLike<number>, entryBits: number, nextBit: () => number): number {
  const quarter = 2 ** (entryBits - 2);
  for (let index = 1; ;) {
    const entry = table[index]!;
    const bit = nextBit();
    index = index - (index % 2) + 2 * (entry % quarter) + 2 + bit;
    if (!(index < table.length)) throw new Error(`Entry ${index} is outside the table`);
    if (entry & (bit ? quarter : 2 * quarter)) return table[index]!;
  }
}

export function bitsOf(bytes: Buffer) {
  const bits = {
    used: 0,
    next: () => (bytes.readUInt8(bits.used >> 3) >> (7 - (bits.used++ % 8))) & 1,
    take: (width: number): number => (width === 0 ? 0 : bits.take(width - 1) * 2 + bits.next()),
  };
  return bits;
}

function expectOnlyPadding(bytes: Buffer, bits: ReturnType<typeof bitsOf>): void {
  const left = bytes.length * 8 - bits.used;
  expect(left).toBeLessThan(32);
  expect(bits.take(left)).toBe(0);
}

export function referenceHuff(stream: Uint8Array): Uint8Array {
  const { size, body } = splitHeader(stream);
  const hasNibbles = stream[0] === 0x24;
  const table = body.subarray(0, 2 * (body[0]! + 1));
  expect(table.length % 4).toBe(0);
  const words = Buffer.from(body.subarray(table.length)).swap32();
  const bits = bitsOf(words);
  const seen = new Set<number>();
  const symbol = () => {
    const found = walk(table, 8, bits.next);
    seen.add(found);
    return found;
  };
  const bytes = new Uint8Array(size).map(() => (hasNibbles ? symbol() + 16 * symbol() : symbol()));
  expectOnlyPadding(words, bits);
  // 3dstool refuses stray bytes in a table, and a long one in huff4.
  expect(table.subarray(2 * Math.max(2, seen.size)).some(Boolean)).toBe(false);
  if (hasNibbles) expect(table.length).toBeLessThanOrEqual(32);
  return bytes;
}

/** Tables are read as the community decoders do: by whole entries, up to the last byte. */
export function referenceLh(stream: Uint8Array) {
  const { size, body } = splitHeader(stream);
  const bits = bitsOf(body);
  const readTable = (prefixLength: number, entryBits: number) => {
    const start = bits.used / 8;
    const end = start + 4 * (body.readUIntLE(start, prefixLength) + 1);
    const table = [bits.take(8 * prefixLength)];
    while (Math.ceil(bits.used / 8) < end) table.push(bits.take(entryBits));
    if (bits.used > end * 8) throw new Error('A reader runs past the table');
    bits.used = end * 8;
    return table;
  };
  const symbols = readTable(2, 9);
  const classes = readTable(1, 5);
  const bytes: number[] = [];
  const seen = { symbols: new Set<number>(), classes: new Set<number>() };
  let farthest = 0;
  while (bytes.length < size) {
    const symbol = walk(symbols, 9, bits.next);
    seen.symbols.add(symbol);
    if (symbol < 256) {
      bytes.push(symbol);
      continue;
    }
    const kind = walk(classes, 5, bits.next);
    seen.classes.add(kind);
    const distance = kind === 0 ? 1 : 2 ** (kind - 1) + bits.take(kind - 1) + 1;
    farthest = Math.max(farthest, distance);
    for (let left = symbol - 253; left > 0; left--) bytes.push(bytes[bytes.length - distance]!);
  }
  expectOnlyPadding(body, bits);
  return { bytes: Uint8Array.from(bytes), farthest, seen };
}
