const HASH_BITS = 15;
/** A link that leads out of any window. */
const NO_LINK = 0xffff;

/**
 * For each position, how far back the nearest key with the same hash starts. A key is the `width`
 * bytes from a position on, and `width` is from 3 to 8.
 */
export function linkKeys(bytes: Uint8Array, width: number): Uint16Array {
  const links = new Uint16Array(bytes.length).fill(NO_LINK);
  const latest = new Int32Array(1 << HASH_BITS).fill(-NO_LINK);
  const recentMask = width < 4 ? (1 << (8 * width)) - 1 : -1;
  const olderMask = width <= 4 ? 0 : -1 >>> (8 * (8 - width));
  let recent = 0;
  let older = 0;
  for (let end = 0; end < bytes.length; end++) {
    older = (older << 8) | (recent >>> 24);
    recent = (recent << 8) | bytes[end]!;
    const at = end + 1 - width;
    if (at < 0) continue;
    const mixed = (recent & recentMask) ^ Math.imul(older & olderMask, 0x85eb_ca6b);
    const hash = Math.imul(mixed, 0x9e37_79b1) >>> (32 - HASH_BITS);
    links[at] = Math.min(at - latest[hash]!, NO_LINK);
    latest[hash] = at;
  }
  return links;
}
