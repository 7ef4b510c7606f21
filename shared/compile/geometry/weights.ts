import type { MeshOptions, WeightFaults } from './mesh-input.ts';
import { BYTES, mapStreams, streamOf, vertexCountOf, type Triangles } from './triangles.ts';

export type FaultCounts = Record<keyof WeightFaults, number>;

const KEPT = 4;
/** What rounding to 32 bits can do to a weight or a sum. */
const NOISE = 1e-6;
const SUM_TOLERANCE = 0.01 + NOISE;

/**
 * Turns authored `bones` and `weights`, any number a vertex, into the heaviest four as whole percents
 * that add up to 100. A place with no weight repeats the first joint. Adds what it finds to `faults`.
 */
export function withFourWeights(
  triangles: Triangles,
  { normaliseWeights }: MeshOptions,
  faults: FaultCounts,
): Triangles {
  const [givenJoints, given] = [streamOf(triangles, 'bones'), streamOf(triangles, 'weights')];
  if (!givenJoints || !given) return triangles;
  const count = vertexCountOf(triangles);
  const bones = new Float32Array(count * KEPT);
  const weights = new Float32Array(count * KEPT);
  const vertex = new Influences(given.components);

  for (let at = 0; at < count; at++) {
    vertex.read(givenJoints.values, given.values, at * given.components, given.components);
    const isUnweighted = vertex.count === 0;
    const isUnbalanced = !isUnweighted && Math.abs(vertex.authoredSum - 1) > SUM_TOLERANCE;
    if (vertex.hasNegative) faults.negative++;
    if (isUnbalanced) faults.unbalanced++;
    if (isUnweighted) faults.unweighted++;
    if (vertex.count > KEPT) faults.trimmed++;

    if (isUnweighted) vertex.add(0, 1);
    vertex.balance(normaliseWeights || !(isUnbalanced || vertex.hasNegative));
    vertex.write(bones, weights, at * KEPT);
  }

  const streams = mapStreams(triangles.streams, (stream) => {
    if (stream !== givenJoints && stream !== given) return stream;
    const values = stream === given ? weights : bones;
    return { attribute: stream.attribute, components: KEPT, values, storage: BYTES };
  });
  return { streams, indices: triangles.indices };
}

/** One vertex's joints, each once and heaviest first. Reused, so that no vertex allocates. */
class Influences {
  count = 0;
  authoredSum = 0;
  hasNegative = false;
  readonly #joints: Float64Array;
  readonly #weights: Float64Array;

  constructor(most: number) {
    this.#joints = new Float64Array(most + 1);
    this.#weights = new Float64Array(most + 1);
  }

  read(joints: Float32Array, weights: Float32Array, first: number, length: number): void {
    this.count = this.authoredSum = 0;
    this.hasNegative = false;
    for (let at = first; at < first + length; at++) {
      const weight = weights[at]!;
      this.authoredSum += weight;
      if (weight < -NOISE) this.hasNegative = true;
      if (weight > 0) this.add(joints[at]!, weight);
    }
  }

  add(joint: number, weight: number): void {
    let at = 0;
    while (at < this.count && this.#joints[at] !== joint) at++;
    if (at === this.count) this.count++;
    else weight += this.#weights[at]!;
    // Ties go by joint, so that the file's order does not keep equal vertices from welding.
    for (; at > 0; at--) {
      const above = this.#weights[at - 1]!;
      if (above > weight || (above === weight && this.#joints[at - 1]! < joint)) break;
      this.#weights[at] = above;
      this.#joints[at] = this.#joints[at - 1]!;
    }
    this.#weights[at] = weight;
    this.#joints[at] = joint;
  }

  /** Keeps four, and makes them add up to 100: in proportion, or by the heaviest alone if it can. */
  balance(inProportion: boolean): void {
    const weights = this.#weights;
    const all = this.#sum();
    this.count = Math.min(this.count, KEPT);
    const kept = this.#sum();
    const others = ((kept - weights[0]!) * all) / kept;
    const byHeaviest = !inProportion && others < 1;
    const factor = (byHeaviest ? all * 100 : 100) / kept;
    for (let at = 0; at < this.count; at++) weights[at] = weights[at]! * factor;
    if (byHeaviest) weights[0] = 100 - others * 100;
  }

  /** Rounds down, then gives each percent that is left to whichever lost the most. */
  write(bones: Float32Array, percents: Float32Array, first: number): void {
    const weights = this.#weights;
    let spare = 100;
    for (let at = 0; at < this.count; at++)
      spare -= percents[first + at] = Math.floor(weights[at]!);
    for (; spare > 0; spare--) {
      let neediest = 0;
      for (let at = 1; at < this.count; at++) {
        const lost = weights[at]! - percents[first + at]!;
        if (lost > weights[neediest]! - percents[first + neediest]!) neediest = at;
      }
      percents[first + neediest]!++;
    }

    const count = this.count;
    this.count = 0;
    for (let at = 0; at < count; at++) {
      if (percents[first + at]! > 0) this.add(this.#joints[at]!, percents[first + at]!);
    }
    for (let at = 0; at < KEPT; at++) {
      bones[first + at] = this.#joints[at < this.count ? at : 0]!;
      percents[first + at] = at < this.count ? weights[at]! : 0;
    }
  }

  #sum(): number {
    let sum = 0;
    for (let at = 0; at < this.count; at++) sum += this.#weights[at]!;
    return sum;
  }
}
