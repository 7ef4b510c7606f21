import { classOf } from './far-tokens.ts';
import {
  CHANCE_BITS,
  chanceOfZero,
  CLASS_BITS,
  CLASS_TREES,
  classTreeOf,
  evenBitsOf,
  highBitsOf,
  LENGTH_BITS,
  lowBitsOf,
  MATCH_KIND,
  MIN_LENGTH,
  REPEAT_KIND,
  type LrcModel,
} from './lrc-model.ts';
import { LRC_LIMITS } from './lrc-writer.ts';

/** Prices are whole 64ths of a bit. */
const FRACTION_BITS = 6;
const CERTAIN = 1 << CHANCE_BITS;
const LAST_CLASS = classOf(LRC_LIMITS.window);

/** By repeated squaring, since `Math.log2` may differ between machines. */
function fixedLog2(value: number): number {
  let log = 31 - Math.clz32(value);
  let mantissa = value << (14 - log);
  for (let left = FRACTION_BITS; left > 0; left--) {
    mantissa = (mantissa * mantissa) >> 14;
    const digit = mantissa >> 15;
    mantissa >>= digit;
    log = 2 * log + digit;
  }
  return log;
}

const CHANCE_PRICES = /* @__PURE__ */ Uint16Array.from(
  { length: CERTAIN },
  (_, chance) => (CHANCE_BITS << FRACTION_BITS) - fixedLog2(Math.max(1, chance)),
);

/** What tokens would cost in a model. Lengths and distances are as of the last `refresh`. */
export class LrcPrices {
  /** By length. */
  readonly matchLengths: Int32Array;
  readonly repeatLengths: Int32Array;

  readonly #model: LrcModel;
  readonly #cells: Int32Array;
  /** The price of each value of a tree, at the tree's own index in the model. */
  readonly #values: Int32Array;
  readonly #paths = new Int32Array(2 << LENGTH_BITS);

  constructor(model: LrcModel) {
    this.#model = model;
    this.#cells = model.cells;
    this.#values = new Int32Array(model.low(LAST_CLASS + 1));
    this.matchLengths = this.#values.subarray(model.length(MATCH_KIND) - MIN_LENGTH);
    this.repeatLengths = this.#values.subarray(model.length(REPEAT_KIND) - MIN_LENGTH);
  }

  refresh(): void {
    const model = this.#model;
    this.#priceTree(model.length(MATCH_KIND), LENGTH_BITS);
    this.#priceTree(model.length(REPEAT_KIND), LENGTH_BITS);
    for (let tree = 0; tree < CLASS_TREES; tree++) {
      this.#priceTree(model.distanceClass(tree), CLASS_BITS);
    }
    for (let distanceClass = 0; distanceClass <= LAST_CLASS; distanceClass++) {
      this.#priceTree(model.high(distanceClass), highBitsOf(distanceClass));
      this.#priceTree(model.low(distanceClass), lowBitsOf(distanceClass));
    }
  }

  bit(index: number, bit: number): number {
    const chance = chanceOfZero(this.#cells[index]!);
    return CHANCE_PRICES[chance + bit * (CERTAIN - 2 * chance)]!;
  }

  literal(bytes: Uint8Array, at: number): number {
    const tree = this.#model.literal(bytes, at);
    let price = 0;
    for (let node = 256 | bytes[at]!; node > 1; node >>= 1) {
      price += this.bit(tree + (node >> 1), node & 1);
    }
    return price;
  }

  /** In a match of this length. */
  distance(distance: number, length: number): number {
    const distanceClass = classOf(distance);
    const evenBits = evenBitsOf(distanceClass);
    const lowBits = lowBitsOf(distanceClass);
    const high = ((distance - 1) >> (lowBits + evenBits)) & ((1 << highBitsOf(distanceClass)) - 1);
    const low = (distance - 1) & ((1 << lowBits) - 1);
    return (
      this.#values[this.#model.distanceClass(classTreeOf(length)) + distanceClass]! +
      this.#values[this.#model.high(distanceClass) + high]! +
      (evenBits << FRACTION_BITS) +
      this.#values[this.#model.low(distanceClass) + low]!
    );
  }

  #priceTree(index: number, width: number): void {
    const paths = this.#paths;
    const count = 1 << width;
    for (let node = 2; node < 2 * count; node++) {
      paths[node] = paths[node >> 1]! + this.bit(index + (node >> 1), node & 1);
    }
    for (let value = 0; value < count; value++) this.#values[index + value] = paths[count + value]!;
  }
}
