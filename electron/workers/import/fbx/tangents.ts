import { MathUtils } from 'three';
import { numbersIn, type FbxRecord, type Numbers } from './records.ts';

/** `hold` keeps a key's value until the next, and `jump` takes the next one's at once. */
export type Span = 'hold' | 'jump' | 'linear' | Cubic;

/** Slopes are per frame. A weight is a handle's share of the span. */
interface Cubic {
  readonly leaving: number;
  readonly arriving: number;
  readonly leavingWeight: number;
  readonly arrivingWeight: number;
}

const FLAGS = {
  constant: 0x2,
  cubic: 0x8,
  /** Of a constant key. */
  next: 0x100,
  auto: 0x100,
  tcb: 0x200,
  user: 0x400,
  clamp: 0x1000,
  timeIndependent: 0x2000,
  clampProgressive: 0x4000,
  leavingWeighted: 0x100_0000,
  arrivingWeighted: 0x200_0000,
  velocities: 0x3000_0000,
};
const WEIGHT_UNIT = 9999;

/**
 * Runs of keys share attributes: flags, and four floats. Those are the slope out, the next key's
 * slope in and the two weights, packed; or else tension, continuity and bias.
 */
export function readSpans(
  curve: FbxRecord,
  times: Float64Array,
  values: Numbers,
  framesPerSecond: number,
): Span[] {
  const flags = numbersIn(curve, 'KeyAttrFlags');
  const floats = attributeFloats(numbersIn(curve, 'KeyAttrDataFloat'));
  const bits = new Uint32Array(floats.buffer);
  const attributes = new Uint32Array(times.length);
  let filled = 0;
  numbersIn(curve, 'KeyAttrRefCount').forEach((count, attribute) => {
    attributes.fill(attribute, filled, (filled += Math.max(0, count)));
  });

  const has = (key: number, flag: number) => ((flags[attributes[key]!] ?? 0) & flag) !== 0;
  const data = (key: number, at: number) => {
    const value = floats[attributes[key]! * 4 + at]!;
    return Math.abs(value) < 1e19 ? value : 0;
  };
  const weight = (key: number, flag: number, shift: number) =>
    has(key, flag)
      ? Math.min(1, ((bits[attributes[key]! * 4 + 2]! >>> shift) & 0xffff) / WEIGHT_UNIT)
      : 1 / 3;
  const chord = (key: number) => {
    const length = times[key + 1]! - times[key]!;
    return length > 0 ? (values[key + 1]! - values[key]!) / length : undefined;
  };

  /** A slope that the file leaves to its reader. */
  const implied = (key: number, side: 'in' | 'out') => {
    if (!has(key, FLAGS.cubic) || has(key, FLAGS.user) || !has(key, FLAGS.auto | FLAGS.tcb)) {
      return undefined;
    }
    const [before, after] = [chord(key - 1), chord(key)];
    const ends = before === undefined || after === undefined;
    const [earlier, later] = [times[key]! - times[key - 1]!, times[key + 1]! - times[key]!];
    const lean = ends ? 0.5 : earlier / (earlier + later);
    const [left, right] = [before ?? after ?? 0, after ?? before ?? 0];
    if (has(key, FLAGS.tcb)) {
      const [tension, bias] = [data(key, 0), data(key, 2)];
      const kink = side === 'out' ? data(key, 1) : -data(key, 1);
      const pulls = [
        lean * left * (1 + bias) * (1 + kink),
        (1 - lean) * right * (1 - bias) * (1 - kink),
      ];
      return (1 - tension) * (pulls[0]! + pulls[1]!);
    }
    if (has(key, FLAGS.clamp) && (left === 0 || right === 0)) return 0;
    const slope = MathUtils.lerp(right, left, has(key, FLAGS.timeIndependent) ? lean : 0.5);
    if (!has(key, FLAGS.clampProgressive)) return slope;
    if (ends || left * right <= 0) return 0;
    // A handle may not pass either neighbour's value.
    const steepest = 3 * Math.min(Math.abs(left), Math.abs(right));
    return MathUtils.clamp(slope, -steepest, steepest);
  };

  return Array.from({ length: Math.max(0, times.length - 1) }, (_, key): Span => {
    if (has(key, FLAGS.constant)) return has(key, FLAGS.next) ? 'jump' : 'hold';
    if (!has(key, FLAGS.cubic)) return 'linear';
    const stated = has(key, FLAGS.tcb) ? (chord(key) ?? 0) : data(key, 1) / framesPerSecond;
    return {
      leaving: implied(key, 'out') ?? data(key, 0) / framesPerSecond,
      arriving: implied(key + 1, 'in') ?? stated,
      leavingWeight: weight(key, FLAGS.leavingWeighted, 0),
      arrivingWeight: weight(key, FLAGS.arrivingWeighted, 16),
    };
  });
}

/** Whether any tangent has a velocity or an automatic bias, which `readSpans` ignores. */
export function hasTunedTangents(curve: FbxRecord): boolean {
  const floats = attributeFloats(numbersIn(curve, 'KeyAttrDataFloat'));
  return numbersIn(curve, 'KeyAttrFlags').some((flags, at) => {
    const biased = (flags & (FLAGS.auto | FLAGS.user)) === FLAGS.auto && floats[at * 4];
    return flags & FLAGS.cubic && (biased || flags & FLAGS.velocities);
  });
}

/** From FBX 7.2, text spells each float's bits as an integer. */
function attributeFloats(stored: Numbers): Float32Array {
  if (stored instanceof Float32Array) return stored.slice();
  const spelt = stored.every(
    (value) => Number.isInteger(value) && (value === 0 || Math.abs(value) > 0xffff),
  );
  return spelt ? new Float32Array(Int32Array.from(stored).buffer) : Float32Array.from(stored);
}
