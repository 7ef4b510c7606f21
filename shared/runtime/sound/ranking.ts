/**
 * The order in which things give way: the lowest priority first, and among equals the oldest.
 * `oldestFirst` is left as it is.
 */
export function weakestFirst<T>(oldestFirst: Iterable<T>, priority: (item: T) => number): T[] {
  return [...oldestFirst].sort((a, b) => priority(a) - priority(b));
}
