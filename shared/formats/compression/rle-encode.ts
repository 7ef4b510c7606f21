import { lengthOf, MAX_LITERALS, MAX_RUN, MIN_RUN, RUN_FLAG } from './rle-tokens.ts';

/** Costs are kept in a ring that is longer than the longest token. */
const RING_MASK = 0xff;

export function encodeRle(bytes: Uint8Array): Uint8Array {
  const { controls, cost } = parse(bytes);
  const body = new Uint8Array(cost);
  for (let at = 0, written = 0; at < bytes.length;) {
    const control = controls[at]!;
    body[written++] = control;
    const last = control < RUN_FLAG ? at + control : at;
    for (let from = at; from <= last; from++) body[written++] = bytes[from]!;
    at += lengthOf(control);
  }
  return body;
}

/**
 * The best control byte at each position, worked out backwards.
 *
 * Of the ways to start with literals, the cheapest is enough to keep, and the shortest on a tie: a
 * longer block can lose only the one byte of a new control. As in `parseBest`, only the two longest
 * runs need trying.
 */
function parse(bytes: Uint8Array) {
  const controls = new Uint8Array(bytes.length);
  const costs = new Uint32Array(RING_MASK + 1);
  let cost = 0;
  let literals = MAX_LITERALS;
  let literalsCost = 0;
  let run = 0;
  for (let at = bytes.length - 1, next = -1; at >= 0; next = bytes[at--]!) {
    if (literals < MAX_LITERALS && literalsCost <= cost) {
      literals++;
      literalsCost++;
    } else {
      literals = 1;
      literalsCost = cost + 2;
    }
    cost = literalsCost;
    let control = literals - 1;

    run = bytes[at] === next ? Math.min(run + 1, MAX_RUN) : 1;
    for (let length = run; length >= MIN_RUN && length >= run - 1; length--) {
      const runCost = 2 + costs[(at + length) & RING_MASK]!;
      if (runCost >= cost) continue;
      cost = runCost;
      control = RUN_FLAG + length - MIN_RUN;
    }
    controls[at] = control;
    costs[at & RING_MASK] = cost;
  }
  return { controls, cost };
}
