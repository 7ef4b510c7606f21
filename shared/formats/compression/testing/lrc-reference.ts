import { splitHeader } from './huffman-reference.ts';

/** docs/lrc.md step by step, sharing nothing with our decoder. */
export function referenceLrc(stream: Uint8Array) {
  const { size, body } = splitHeader(stream);
  const tokens = { literal: 0, match: 0, repeat: 0 };
  if (size === 0) return { bytes: new Uint8Array(), tokens, unread: body.length };
  const [P, B, C] = [body[0]! >> 6, ((body[0]! >> 4) % 4) + 1, body[0]! % 16];
  let range = 2 ** 30;
  let code = body.readUInt32BE(1);
  let read = 5;

  const decide = (chance: number) => {
    const bound = Math.floor(range / 4096) * chance;
    const bit = code >= bound ? 1 : 0;
    if (bit) code -= bound;
    range = bit ? range - bound : bound;
    if (range < 2 ** 22) {
      range *= 256;
      code = code * 256 + body.readUInt8(read++);
    }
    return bit;
  };
  const trees = new Map<string, { estimate: number; count: number }[]>();
  const tree = (name: string, width: number) => {
    const cells = trees.get(name) ?? [];
    trees.set(name, cells);
    let node = 1;
    for (let left = width; left > 0; left--) {
      const cell = (cells[node] ??= { estimate: 0x8000, count: 0 });
      const bit = decide(cell.estimate >> 4);
      let divisor = 2;
      while (divisor * 2 <= cell.count + 2) divisor *= 2;
      if (bit) cell.estimate -= Math.ceil((cell.estimate - 0x0100) / divisor);
      else cell.estimate += Math.floor((0xff00 - cell.estimate) / divisor);
      if (cell.count < 62) cell.count++;
      node = 2 * node + bit;
    }
    return node - (1 << width);
  };
  const readDistance = (length: number) => {
    const bits = tree(`classes ${length <= 3 ? 0 : length === 4 ? 1 : 2}`, 5);
    if (bits === 0) return 1;
    const low = Math.min(bits - 1, 4);
    const high = Math.min(bits - 1 - low, 4);
    let value = 2 ** high + tree(`highs ${bits}`, high);
    for (let left = bits - 1 - low - high; left > 0; left--) value = 2 * value + decide(2048);
    return value * 2 ** low + tree(`lows ${bits}`, low) + 1;
  };

  const out: number[] = [];
  let kind: keyof typeof tokens = 'literal';
  let distance = 1;
  while (out.length < size) {
    const position = out.length % 2 ** P;
    if (tree(`is_copy ${kind} ${position}`, 1) === 0) {
      out.push(tree(`literals ${position} ${(out[out.length - B] ?? 0) >> (8 - C)}`, 8));
      kind = 'literal';
    } else {
      kind = tree(`is_repeat ${kind} ${position}`, 1) ? 'repeat' : 'match';
      const length = 2 + tree(`lengths ${kind}`, 8);
      if (kind === 'match') distance = readDistance(length);
      for (let left = length; left > 0; left--) out.push(out[out.length - distance]!);
    }
    tokens[kind]++;
  }
  if (code !== 0) throw new Error(`The code ends at ${code}`);
  return { bytes: Uint8Array.from(out), tokens, unread: body.length - read };
}
