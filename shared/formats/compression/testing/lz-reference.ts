/** lz10, lz11, blz and rle at their plainest, sharing nothing with the real codecs. */

function reader(stream: Uint8Array) {
  let read = 1;
  const next = () => {
    if (read >= stream.length) throw new Error('The stream ends early');
    return stream[read++]!;
  };
  return { next, size: next() + next() * 0x100 + next() * 0x1_0000 };
}

/** Decodes lz10 or lz11 with a short header, and throws if it is not whole. */
export function referenceDecode(stream: Uint8Array) {
  const { next, size } = reader(stream);
  const output: number[] = [];
  const distances = new Set<number>();
  while (output.length < size) {
    const flags = next();
    for (let bit = 7; bit >= 0 && output.length < size; bit--) {
      let byte = next();
      if (!((flags >> bit) & 1)) {
        output.push(byte);
        continue;
      }
      let length = (byte >> 4) + (stream[0] === 0x10 ? 3 : 1);
      if (length === 1) length = (byte & 15) * 16 + ((byte = next()) >> 4) + 17;
      else if (length === 2)
        length = (byte & 15) * 4096 + next() * 16 + ((byte = next()) >> 4) + 273;
      const distance = (byte & 15) * 256 + next() + 1;
      if (distance > output.length) throw new Error('A match starts before the data');
      distances.add(distance);
      while (length-- > 0) output.push(output[output.length - distance]!);
    }
  }
  return {
    bytes: Uint8Array.from(output.slice(0, size)),
    overrun: output.length - size,
    distances,
  };
}

/** All that the tokens stand for, even past the size in the header. */
export function referenceRle(stream: Uint8Array): Uint8Array {
  const { next, size } = reader(stream);
  const output: number[] = [];
  while (output.length < size) {
    const control = next();
    if (control >= 128) output.push(...new Array<number>(control - 125).fill(next()));
    else for (let count = 0; count <= control; count++) output.push(next());
  }
  return Uint8Array.from(output);
}

/** Unpacks inside one buffer as a console does, and throws if it writes over unread tokens. */
export function unpackInPlace(file: Uint8Array): Uint8Array {
  const footer = Buffer.from(file.subarray(-8));
  const size = file.length + footer.readInt32LE(4);
  const memory = new Uint8Array(Math.max(size, file.length));
  memory.set(file);
  const start = file.length - footer.readUIntLE(0, 3);
  let read = file.length - footer[3]!;
  let write = size;
  while (read > start) {
    const flags = memory[--read]!;
    for (let bit = 7; bit >= 0 && read > start; bit--) {
      const byte = memory[--read]!;
      if ((flags >> bit) & 1) {
        const distance = (byte & 15) * 256 + memory[--read]! + 3;
        for (let left = (byte >> 4) + 3; left > 0; left--) {
          memory[--write] = memory[write + distance]!;
        }
      } else {
        memory[--write] = byte;
      }
      if (write < read) throw new Error('The output has overtaken the input');
    }
  }
  if (write !== start) throw new Error('The output does not meet the prefix');
  return memory.subarray(0, size);
}

/** The fewest bits that cover each count of leading bytes, by trying every distance and length. */
export function fewestBits(bytes: Uint8Array, method: 'lz10' | 'lz11' | 'blz', nearest: number) {
  const farthest = method === 'blz' ? 4098 : 4096;
  const longest = new Uint32Array(bytes.length);
  for (let distance = nearest; distance <= farthest; distance++) {
    for (let at = bytes.length - 1, matched = 0; at >= distance; at--) {
      matched = bytes[at] === bytes[at - distance] ? matched + 1 : 0;
      if (matched > longest[at]!) longest[at] = matched;
    }
  }
  const bits = new Float64Array(bytes.length + 1).fill(Infinity, 1);
  for (let at = 0; at < bytes.length; at++) {
    bits[at + 1] = Math.min(bits[at + 1]!, bits[at]! + 9);
    const limit = Math.min(longest[at]!, method === 'lz11' ? 65_808 : 18);
    for (let length = 3; length <= limit; length++) {
      const price = method !== 'lz11' || length <= 16 ? 17 : length <= 272 ? 25 : 33;
      bits[at + length] = Math.min(bits[at + length]!, bits[at]! + price);
    }
  }
  return bits;
}

/** The fewest bytes of rle tokens, by trying every one. */
export function fewestRleBytes(bytes: Uint8Array): number {
  const costs = new Float64Array(bytes.length + 1).fill(Infinity, 1);
  for (let at = 0; at < bytes.length; at++) {
    let isRun = true;
    for (let length = 1; length <= 130 && at + length <= bytes.length; length++) {
      isRun &&= bytes[at + length - 1] === bytes[at];
      const price = isRun && length >= 3 ? 2 : length <= 128 ? 1 + length : Infinity;
      costs[at + length] = Math.min(costs[at + length]!, costs[at]! + price);
    }
  }
  return costs[bytes.length]!;
}
