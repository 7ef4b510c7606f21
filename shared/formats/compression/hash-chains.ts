/** A key is this many bytes from a position on. Wide keys have short chains in dithered data. */
export const NARROW_KEY = 3;
export const WIDE_KEY = 6;

const HASH_BITS = 15;
/** A link that leads out of any window. */
const NO_LINK = 0xffff;

/** For each position, how far back the nearest key with the same hash starts. */
export interface HashChains {
  readonly narrow: Uint16Array;
  readonly wide: Uint16Array;
}

export function linkKeys(bytes: Uint8Array): HashChains {
  const narrow = new Uint16Array(bytes.length).fill(NO_LINK, 1 - NARROW_KEY);
  const wide = new Uint16Array(bytes.length).fill(NO_LINK, 1 - WIDE_KEY);
  const latestNarrow = new Int32Array(1 << HASH_BITS).fill(-NO_LINK);
  const latestWide = latestNarrow.slice();
  // The last three bytes read, and the three before those.
  let recent = 0;
  let older = 0;
  for (let end = 1; end <= bytes.length; end++) {
    older = ((older << 8) | (recent >> 16)) & 0xff_ffff;
    recent = ((recent << 8) | bytes[end - 1]!) & 0xff_ffff;
    const hash = Math.imul(recent, 0x9e37_79b1);
    link(narrow, latestNarrow, end - NARROW_KEY, hash);
    link(wide, latestWide, end - WIDE_KEY, hash ^ Math.imul(older, 0x85eb_ca6b));
  }
  return { narrow, wide };
}

function link(links: Uint16Array, latest: Int32Array, at: number, hash: number): void {
  if (at < 0) return;
  const slot = hash >>> (32 - HASH_BITS);
  links[at] = Math.min(at - latest[slot]!, NO_LINK);
  latest[slot] = at;
}
