import { MOST_ABOVE, MOST_BELOW } from './tables';

/**
 * One way to encode half a block: from the top, its squared error, its table, and 5 bits for each
 * channel of its base colour. So the lesser of two fits is the better.
 */
export type Fit = u64;

export function fitOf(error: i32, table: i32, red: i32, green: i32, blue: i32): Fit {
  return withError(((table << 15) | (red << 10) | (green << 5) | blue) as Fit, error);
}

export function withError(fit: Fit, error: i32): Fit {
  return ((error as Fit) << 32) | (fit as u32 as Fit);
}

export function errorOf(fit: Fit): i32 {
  return (fit >> 32) as i32;
}

export function tableOf(fit: Fit): i32 {
  return (fit as i32) >> 15;
}

export function baseOf(fit: Fit, channel: i32): i32 {
  return ((fit as i32) >> (10 - 5 * channel)) & 31;
}

function isNearIn(first: Fit, second: Fit, channel: i32): bool {
  const delta = baseOf(second, channel) - baseOf(first, channel);
  return ((delta + MOST_BELOW) as u32) <= ((MOST_BELOW + MOST_ABOVE) as u32);
}

/** Whether differential mode can hold both bases. */
export function areNear(first: Fit, second: Fit): bool {
  return isNearIn(first, second, 0) && isNearIn(first, second, 1) && isNearIn(first, second, 2);
}
