import { joined } from '../bytes.ts';
import { classOf, distanceOf, lengthOf, LITERAL, type FarTokens } from './far-tokens.ts';
import {
  CLASS_BITS,
  classTreeOf,
  evenBitsOf,
  highBitsOf,
  LENGTH_BITS,
  LITERAL_KIND,
  lowBitsOf,
  LrcModel,
  MATCH_KIND,
  MAX_LENGTH,
  MIN_LENGTH,
  packContext,
  REPEAT_KIND,
  type LrcContext,
} from './lrc-model.ts';
import { RangeEncoder } from './range-encoder.ts';

/** The layout allows any distance. This window bounds the encoder's time and memory. */
export const LRC_LIMITS = { window: 1 << 18, maxLength: MAX_LENGTH } as const;

/** Codes tokens as they come, and shows a parser the state that the next ones will meet. */
export class LrcWriter {
  readonly model: LrcModel;
  /** How many bytes the tokens so far cover. */
  at = 0;
  kind = LITERAL_KIND;
  distance = 1;

  readonly #bytes: Uint8Array;
  readonly #context: LrcContext;
  readonly #coder: RangeEncoder;

  constructor(bytes: Uint8Array, context: LrcContext) {
    this.model = new LrcModel(context);
    this.#bytes = bytes;
    this.#context = context;
    this.#coder = new RangeEncoder(this.model.cells);
  }

  write(tokens: FarTokens): void {
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index]!;
      this.#coder.bit(this.model.isCopy(this.kind, this.at), token === LITERAL ? 0 : 1);
      if (token === LITERAL) {
        this.#coder.tree(this.model.literal(this.#bytes, this.at), 8, this.#bytes[this.at]!);
        this.kind = LITERAL_KIND;
      } else {
        this.#writeCopy(lengthOf(token), distanceOf(token));
      }
      this.at += lengthOf(token);
    }
  }

  finish(): Uint8Array {
    return joined([Uint8Array.of(packContext(this.#context)), this.#coder.finish()]);
  }

  #writeCopy(length: number, distance: number): void {
    const { model } = this;
    const coder = this.#coder;
    const isRepeat = distance === this.distance;
    coder.bit(model.isRepeat(this.kind, this.at), isRepeat ? 1 : 0);
    this.kind = isRepeat ? REPEAT_KIND : MATCH_KIND;
    this.distance = distance;
    coder.tree(model.length(this.kind), LENGTH_BITS, length - MIN_LENGTH);
    if (isRepeat) return;

    const distanceClass = classOf(distance);
    const evenBits = evenBitsOf(distanceClass);
    const lowBits = lowBitsOf(distanceClass);
    const upper = (distance - 1) >> lowBits;
    coder.tree(model.distanceClass(classTreeOf(length)), CLASS_BITS, distanceClass);
    coder.tree(model.high(distanceClass), highBitsOf(distanceClass), upper >> evenBits);
    coder.evenBits(evenBits, upper);
    coder.tree(model.low(distanceClass), lowBits, distance - 1);
  }
}
