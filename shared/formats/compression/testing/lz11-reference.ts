/** LZ11 at its plainest, sharing nothing with the real codec. */

/** Decodes a stream with a short header, and throws if it is not whole. */
export function referenceDecode(stream: Uint8Array) {
  let read = 1;
  const next = () => {
    if (read >= stream.length) throw new Error('The stream ends early');
    return stream[read++]!;
  };
  const size = next() + next() * 0x100 + next() * 0x1_0000;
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
      let length = (byte >> 4) + 1;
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

/** The size of the smallest stream without distance 1, by trying every distance and length. */
export function smallestStreamSize(bytes: Uint8Array): number {
  const bits = new Float64Array(bytes.length + 1);
  const matched = new Uint32Array(4097);
  for (let at = bytes.length - 1; at >= 0; at--) {
    let longest = 0;
    for (let distance = 2; distance <= Math.min(at, 4096); distance++) {
      matched[distance] = bytes[at] === bytes[at - distance] ? matched[distance]! + 1 : 0;
      longest = Math.max(longest, matched[distance]!);
    }
    let best = 9 + bits[at + 1]!;
    for (let length = 3; length <= Math.min(longest, 65_808); length++) {
      best = Math.min(best, (length <= 16 ? 17 : length <= 272 ? 25 : 33) + bits[at + length]!);
    }
    bits[at] = best;
  }
  return 4 + Math.ceil(bits[0]! / 32) * 4;
}
