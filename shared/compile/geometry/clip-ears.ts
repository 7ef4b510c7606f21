/** Past this many steps a corner, the rest is cut blindly, so that no polygon takes for ever. */
const STEPS_A_CORNER = 4096;

/**
 * Cuts a counter-clockwise polygon into triangles, as places among its corners. There are always
 * n − 2, even if it repeats corners, touches itself round a hole or crosses itself.
 */
export function clipEars(x: Float64Array, y: Float64Array): number[] {
  const size = x.length;
  const before = new Int32Array(size).map((_, at) => (at + size - 1) % size);
  const after = new Int32Array(size).map((_, at) => (at + 1) % size);
  const isCut = new Uint8Array(size);
  let steps = size * STEPS_A_CORNER;

  const area = (a: number, b: number, c: number) =>
    (x[b]! - x[a]!) * (y[c]! - y[a]!) - (y[b]! - y[a]!) * (x[c]! - x[a]!);
  const turn = (at: number) => area(before[at]!, at, after[at]!);
  const coincide = (a: number, b: number) => x[a] === x[b] && y[a] === y[b];
  /** A repeated corner, or the tip of a spike with no width. */
  const isEmpty = (at: number) => {
    const [a, c] = [before[at]!, after[at]!];
    const onward = (x[at]! - x[a]!) * (x[c]! - x[at]!) + (y[at]! - y[a]!) * (y[c]! - y[at]!);
    return turn(at) === 0 && onward <= 0;
  };

  // If any corner lies inside a triangle of neighbours, one that is not convex does.
  const dents = [...x.keys()].filter((at) => turn(at) <= 0).sort((a, b) => x[a]! - x[b]!);
  const listed = new Set(dents);
  const firstDentFrom = (left: number) => {
    let [low, high] = [0, dents.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (x[dents[middle]!]! < left) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const isEar = (b: number) => {
    if (turn(b) <= 0) return false;
    const [a, c] = [before[b]!, after[b]!];
    const right = Math.max(x[a]!, x[b]!, x[c]!);
    for (let at = firstDentFrom(Math.min(x[a]!, x[b]!, x[c]!)); at < dents.length; at++, steps--) {
      const dent = dents[at]!;
      if (x[dent]! > right) break;
      if (isCut[dent] || area(a, b, dent) < 0 || area(b, c, dent) < 0) continue;
      if (area(c, a, dent) < 0 || coincide(dent, a) || coincide(dent, c)) continue;
      if (!coincide(dent, b)) return false;
    }
    return true;
  };

  const triangles: number[] = [];
  let left = size;
  const cut = (at: number) => {
    const [a, c] = [before[at]!, after[at]!];
    triangles.push(a, at, c);
    [after[a], before[c], isCut[at]] = [c, a, 1];
    left--;
    // Cutting a spike can turn the corners at its foot into dents.
    for (const corner of [a, c]) {
      if (listed.has(corner) || turn(corner) > 0) continue;
      listed.add(corner);
      dents.splice(firstDentFrom(x[corner]!), 0, corner);
    }
  };
  /** Cuts a corner and the empty ones that this leaves, which would hide the shape from `isEar`. */
  const cutAndTidy = (at: number) => {
    for (let next = at; next >= 0 && left > 2;) {
      cut((at = next));
      next = [before[at]!, after[at]!].find(isEmpty) ?? -1;
    }
    return after[at]!;
  };

  let corner = 0;
  for (let at = 0; at < size; at++)
    if (!isCut[at] && left > 2 && isEmpty(at)) corner = cutAndTidy(at);
  for (let misses = 0; left > 2; steps--) {
    // A lap with no ear means that it crosses itself: settle for a convex corner, then for any.
    const isChosen =
      steps < 0 || misses > left * 2 || (misses > left ? turn(corner) >= 0 : isEar(corner));
    misses = isChosen ? 0 : misses + 1;
    // Skipping a corner after each cut goes round the rim, which makes fewer slivers than a fan.
    corner = after[isChosen ? cutAndTidy(corner) : corner]!;
  }
  return triangles;
}
