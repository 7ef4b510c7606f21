import { FormatError } from '../errors.ts';

// docs/lrc.md defines all of this. A change here is a change of format.

export const MIN_LENGTH = 2;
export const LENGTH_BITS = 8;
export const MAX_LENGTH = MIN_LENGTH + (1 << LENGTH_BITS) - 1;
export const CLASS_BITS = 5;
/** Under a distance's top bit come up to this many modelled bits, then even ones, then low ones. */
const HIGH_BITS = 4;
const LOW_BITS = 4;

/** The kinds of token. The last one's kind is the context for the next one's. */
export const LITERAL_KIND = 0;
export const MATCH_KIND = 1;
export const REPEAT_KIND = 2;
const KINDS = 3;

export const CHANCE_BITS = 12;
export const EVEN_CHANCE = 1 << (CHANCE_BITS - 1);
export const FULL_RANGE = 1 << 30;
/** A range below this takes in another byte. */
export const MIN_RANGE = 1 << 22;

/** A cell holds a 16-bit estimate that its next bit is 0, over a count of the bits it has seen. */
const COUNT_BITS = 8;
const COUNT_MASK = (1 << COUNT_BITS) - 1;
const MAX_COUNT = 62;
const NEW_CELL = 0x8000 << COUNT_BITS;
/** No bit is ever certain, which limits what a few bytes can unpack to. */
const MIN_ESTIMATE = 0x0100;
const MAX_ESTIMATE = 0xff00;

export function chanceOfZero(cell: number): number {
  return cell >> (COUNT_BITS + 16 - CHANCE_BITS);
}

/** A young cell moves far, and an old one little. */
export function adapted(cell: number, bit: number): number {
  const count = cell & COUNT_MASK;
  const estimate = cell >> COUNT_BITS;
  const shift = 31 - Math.clz32(count + 2);
  const step = ((bit === 0 ? MAX_ESTIMATE : MIN_ESTIMATE) - estimate) >> shift;
  return cell + (step << COUNT_BITS) + (count < MAX_COUNT ? 1 : 0);
}

/** What predicts a literal. The stream's first byte holds it. */
export interface LrcContext {
  /** How many low bits of the position, 0 to 3. */
  readonly positionBits: number;
  /** How many top bits of an earlier byte, 0 to 8. */
  readonly byteBits: number;
  /** How far back that byte is, 1 to 4. */
  readonly back: number;
}

const MAX_CONTEXT_BITS = 8;

export function packContext({ positionBits, byteBits, back }: LrcContext): number {
  return (positionBits << 6) | ((back - 1) << 4) | byteBits;
}

export function unpackContext(byte: number): LrcContext {
  const context = { positionBits: byte >> 6, back: ((byte >> 4) & 3) + 1, byteBits: byte & 15 };
  if (context.positionBits + context.byteBits <= MAX_CONTEXT_BITS) return context;
  throw new FormatError('corrupt', "it is not in Diorama's own lrc layout");
}

export function lowBitsOf(distanceClass: number): number {
  return Math.max(0, Math.min(distanceClass - 1, LOW_BITS));
}

export function highBitsOf(distanceClass: number): number {
  return Math.max(0, Math.min(distanceClass - 1 - LOW_BITS, HIGH_BITS));
}

export function evenBitsOf(distanceClass: number): number {
  return Math.max(0, distanceClass - 1 - LOW_BITS - HIGH_BITS);
}

/** Lengths of 2 or 3, of 4, and of more each have their own tree of classes. */
export const CLASS_TREES = 3;

export function classTreeOf(length: number): number {
  return Math.max(0, Math.min(length - 3, CLASS_TREES - 1));
}

const FLAG_CELLS = KINDS << 3;
const IS_COPY = 0;
const IS_REPEAT = IS_COPY + FLAG_CELLS;
const LENGTHS = IS_REPEAT + FLAG_CELLS;
const CLASSES = LENGTHS + (2 << LENGTH_BITS);
const HIGHS = CLASSES + (CLASS_TREES << CLASS_BITS);
const LOWS = HIGHS + (1 << (CLASS_BITS + HIGH_BITS));
const LITERALS = LOWS + (1 << (CLASS_BITS + LOW_BITS));

/** Every cell, and where in them each flag and each tree lies. */
export class LrcModel {
  readonly cells: Int32Array;
  readonly #positionMask: number;
  readonly #byteBits: number;
  readonly #back: number;

  constructor({ positionBits, byteBits, back }: LrcContext) {
    this.cells = new Int32Array(LITERALS + (256 << (positionBits + byteBits))).fill(NEW_CELL);
    this.#positionMask = (1 << positionBits) - 1;
    this.#byteBits = byteBits;
    this.#back = back;
  }

  isCopy(lastKind: number, at: number): number {
    return IS_COPY + (lastKind << 3) + (at & this.#positionMask);
  }

  isRepeat(lastKind: number, at: number): number {
    return IS_REPEAT + (lastKind << 3) + (at & this.#positionMask);
  }

  literal(bytes: Uint8Array, at: number): number {
    const earlier = at < this.#back ? 0 : bytes[at - this.#back]!;
    const context = (((at & this.#positionMask) << 8) | earlier) >> (8 - this.#byteBits);
    return LITERALS + (context << 8);
  }

  length(kind: number): number {
    return LENGTHS + ((kind - MATCH_KIND) << LENGTH_BITS);
  }

  distanceClass(classTree: number): number {
    return CLASSES + (classTree << CLASS_BITS);
  }

  high(distanceClass: number): number {
    return HIGHS + (distanceClass << HIGH_BITS);
  }

  low(distanceClass: number): number {
    return LOWS + (distanceClass << LOW_BITS);
  }
}
