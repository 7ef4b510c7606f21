import type { GlyphGroups } from './glyphs.ts';

/** The name under which a packed font loads the characters that are in no group. */
export const UNGROUPED = '*';

/** For each character, a bit for each group that has it. The bit after those is `UNGROUPED`. */
export function membershipsOf(characters: readonly number[], groups: GlyphGroups): bigint[] {
  const bits = new Map<number, bigint>();
  let bit = 1n;
  for (const members of groups.values()) {
    for (const member of members) bits.set(member, (bits.get(member) ?? 0n) | bit);
    bit <<= 1n;
  }
  return characters.map((character) => bits.get(character) ?? bit);
}

/** Looking for the nearest of n kinds takes n² steps, so only this many are compared. */
const LOOK_AHEAD = 64;

/**
 * Orders glyphs so that each group's lie together. Glyphs in the same groups are one kind, and each
 * kind is followed by the one that is most like it. A run ends where neighbours share no group.
 */
export function runsByGroup(
  glyphs: readonly number[],
  membershipOf: (glyph: number) => bigint,
): number[][] {
  const kinds = new Map<bigint, number[]>();
  for (const glyph of glyphs) {
    const kind = kinds.get(membershipOf(glyph));
    if (kind) kind.push(glyph);
    else kinds.set(membershipOf(glyph), [glyph]);
  }
  const waiting = [...kinds.keys()].sort((a, b) => (grayRank(a) < grayRank(b) ? -1 : 1));
  const runs: number[][][] = [];
  for (let previous = 0n; waiting.length > 0;) {
    const distances = waiting.slice(0, LOOK_AHEAD).map((kind) => distance(previous, kind));
    const [next = 0n] = waiting.splice(distances.indexOf(Math.min(...distances)), 1);
    if ((next & previous) === 0n) runs.push([]);
    runs.at(-1)!.push(kinds.get(next)!);
    previous = next;
  }
  return runs.map((run) => run.flat());
}

/** In this order, neighbours tend to differ by one group. */
function grayRank(bits: bigint): bigint {
  for (let shift = 1n; bits >> shift > 0n; shift *= 2n) bits ^= bits >> shift;
  return bits;
}

/** To leave a group costs more than to enter one, since its other glyphs must then lie apart. */
function distance(from: bigint, to: bigint): number {
  if (from === 0n) return bitCount(to);
  return (from & to) === 0n ? Infinity : 2 * bitCount(from & ~to) + bitCount(to & ~from);
}

function bitCount(bits: bigint): number {
  let count = 0;
  for (; bits > 0n; bits &= bits - 1n) count++;
  return count;
}
