import { streamOf, type Triangles } from './triangles.ts';
import { distinctRows, distinctVertices } from './weld.ts';

type JointSet = readonly number[];

/** The search may take this many steps, and this many more for each set. */
const STEPS = 20_000_000;
const STEPS_A_SET = 100;

/**
 * Puts triangles into few runs that each need at most `size` joints, and says where the runs stop.
 * Within a run they keep their order, and with `keepOrder` none moves at all.
 */
export function groupByPalette(
  triangles: Triangles,
  size: number,
  keepOrder: boolean,
): { triangles: Triangles; stops: number[] } {
  const bones = streamOf(triangles, 'bones')?.values;
  if (!bones || new Set(bones).size <= size) return { triangles, stops: [] };
  const { streams, indices } = triangles;
  const { sets, setOf } = jointSets(bones, indices);
  const ofSet = keepOrder ? undefined : growGroups(sets, size);
  const groups = ofSet ? setOf.map((set) => ofSet[set]!) : groupInOrder(sets, setOf, size);

  const stops: number[] = new Array<number>(groups.reduce((a, b) => Math.max(a, b)) + 2).fill(0);
  for (const group of groups) stops[group + 1]! += 3;
  for (let group = 1; group < stops.length; group++) stops[group]! += stops[group - 1]!;
  // Each is its run's start, and moves on to its end as the run fills.
  const sorted = new Uint32Array(indices.length);
  for (let at = 0; at < indices.length; at++) {
    sorted[stops[groups[Math.floor(at / 3)]!]!++] = indices[at]!;
  }
  return { triangles: { streams, indices: sorted }, stops: stops.slice(0, -1) };
}

/** The joints that triangles need. There are far fewer such sets than triangles. */
function jointSets(bones: Float32Array, indices: Uint32Array) {
  const kinds = distinctVertices([{ components: 4, values: bones }]).numbers;
  const kindAtCorner = indices.map((vertex) => kinds[vertex]!);
  const { numbers, firsts } = distinctRows(kindAtCorner, 3);
  const sets = Array.from(firsts, (triangle): JointSet => {
    const joints = new Set<number>();
    for (const vertex of indices.subarray(triangle * 3, triangle * 3 + 3)) {
      for (let at = vertex * 4; at < vertex * 4 + 4; at++) joints.add(bones[at]!);
    }
    return [...joints];
  });
  return { sets, setOf: numbers };
}

function groupInOrder(sets: readonly JointSet[], setOf: Uint32Array, size: number): Uint32Array {
  const palette = new Set<number>();
  let group = 0;
  return setOf.map((set) => {
    const added = sets[set]!.filter((joint) => !palette.has(joint)).length;
    if (palette.size > 0 && palette.size + added > size) {
      palette.clear();
      group++;
    }
    for (const joint of sets[set]!) palette.add(joint);
    return group;
  });
}

/**
 * Each set's group. A palette grows by the set that adds the fewest joints, trying neighbours
 * first. Gives up on weights so tangled that the search would not be linear.
 */
function growGroups(sets: readonly JointSet[], size: number): Int32Array | undefined {
  const users = new Map<number, number[]>();
  sets.forEach((joints, set) => {
    for (const joint of joints) if (!users.get(joint)?.push(set)) users.set(joint, [set]);
  });
  const groups = new Int32Array(sets.length).fill(-1);
  const largestFirst = [...sets.keys()].sort((a, b) => sets[b]!.length - sets[a]!.length);
  let steps = STEPS + sets.length * STEPS_A_SET;
  let [largest, smallest] = [0, sets.length - 1];
  const isGrouped = (place: number) => groups[largestFirst[place]!]! >= 0;

  for (let group = 0; steps > 0; group++) {
    while (largest < sets.length && isGrouped(largest)) largest++;
    if (largest === sets.length) return groups;
    const palette = new Set<number>();
    /** For the sets that share a joint with the palette, how many more they need. */
    const lacking = new Map<number, number>();

    for (let next = largestFirst[largest]; next !== undefined;) {
      for (const joint of sets[next]!) {
        if (palette.has(joint)) continue;
        palette.add(joint);
        const open = users.get(joint)!.filter((set) => groups[set]! < 0);
        users.set(joint, open);
        for (const set of open) lacking.set(set, (lacking.get(set) ?? sets[set]!.length) - 1);
        steps -= open.length;
      }
      steps -= lacking.size;
      next = undefined;
      let fewest = size - palette.size + 1;
      for (const [set, count] of lacking) {
        if (count === 0) {
          groups[set] = group;
          lacking.delete(set);
        } else if (count < fewest) [next, fewest] = [set, count];
      }
      while (smallest > 0 && isGrouped(smallest)) smallest--;
      const stranger = largestFirst[smallest]!;
      if (!isGrouped(smallest) && sets[stranger]!.length < fewest) next ??= stranger;
    }
  }
  return undefined;
}
