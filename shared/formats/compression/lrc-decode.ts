import { FormatError } from '../errors.ts';
import { copiesFromOutside, truncated } from './decode-errors.ts';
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
  MIN_LENGTH,
  REPEAT_KIND,
  unpackContext,
} from './lrc-model.ts';
import { copyMatch, TRUSTED_RATIO, withRoomFor } from './lz-output.ts';
import { RangeDecoder } from './range-decoder.ts';

export function decodeLrc(body: Uint8Array, size: number): Uint8Array {
  const model = new LrcModel(unpackContext(body[0] ?? 0));
  const coder = new RangeDecoder(body.subarray(1), model.cells);
  if (!coder.isInRange) throw damaged();
  let output: Uint8Array = new Uint8Array(Math.min(size, body.length * TRUSTED_RATIO));
  let kind = LITERAL_KIND;
  let distance = 1;
  for (let written = 0; written < size;) {
    let end = written + 1;
    let literal = 0;
    if (coder.bit(model.isCopy(kind, written)) === 0) {
      kind = LITERAL_KIND;
      literal = coder.tree(model.literal(output, written), 8);
    } else {
      kind = coder.bit(model.isRepeat(kind, written)) === 0 ? MATCH_KIND : REPEAT_KIND;
      const length = MIN_LENGTH + coder.tree(model.length(kind), LENGTH_BITS);
      if (kind === MATCH_KIND) distance = readDistance(coder, model, length);
      end = written + length;
    }
    if (coder.isOverrun) throw truncated(size - written);
    if (end > size) throw damaged();

    if (end > output.length) output = withRoomFor(output, end, size);
    if (kind === LITERAL_KIND) output[written] = literal;
    else if (distance > written) throw copiesFromOutside();
    else copyMatch(output, distance, written, end);
    written = end;
  }
  if (!coder.isAtEnd) throw damaged();
  return output;
}

function readDistance(coder: RangeDecoder, model: LrcModel, length: number): number {
  const distanceClass = coder.tree(model.distanceClass(classTreeOf(length)), CLASS_BITS);
  if (distanceClass === 0) return 1;
  const highBits = highBitsOf(distanceClass);
  const evenBits = evenBitsOf(distanceClass);
  const lowBits = lowBitsOf(distanceClass);
  let value = (1 << highBits) | coder.tree(model.high(distanceClass), highBits);
  value = (value << evenBits) | coder.evenBits(evenBits);
  return ((value << lowBits) | coder.tree(model.low(distanceClass), lowBits)) + 1;
}

function damaged(): FormatError {
  return new FormatError('corrupt', "it is damaged, or not in Diorama's own lrc layout");
}
