import { grown, viewOf } from '../bytes.ts';
import { copiesFromOutside, truncated } from './decode-errors.ts';
import { NATIVE_COPY_LENGTH, repeat, TRUSTED_RATIO } from './lz-output.ts';
import { DISTANCE_BITS, DISTANCE_MASK, MEDIUM_MAX, MIN_MATCH, SHORT_MAX } from './lz-tokens.ts';
import type { Decoder } from './methods.ts';

/** Flags wait at the top of a word, with a set bit after the last. This is that bit alone. */
const NO_FLAGS = 1 << 31;

export const decodeLz10: Decoder = (body, size) => decode(body, size, MIN_MATCH);
/** Its first nibble is the length less one, so the two values too small for that mark long matches. */
export const decodeLz11: Decoder = (body, size) => decode(body, size, 1);

/**
 * Where there is room, copies go eight bytes at a time and may overshoot, since the next token
 * overwrites the excess. That takes most of the unpredictable branches out of the loop.
 */
function decode(body: Uint8Array, size: number, baseLength: number): Uint8Array {
  const source = viewOf(body);
  const bodyLength = body.length;
  let capacity = Math.min(size, bodyLength * TRUSTED_RATIO);
  let output: Uint8Array = new Uint8Array(capacity);
  let target = viewOf(output);
  let read = 0;
  let written = 0;
  let flags = NO_FLAGS;
  while (written < size) {
    if (flags === NO_FLAGS) {
      if (read >= bodyLength) throw truncated(size - written);
      flags = (body[read++]! << 24) | (1 << 23);
    }

    const literals = Math.clz32(flags);
    if (read + 8 <= bodyLength && written + 8 < capacity) {
      target.setInt32(written, source.getInt32(read, true), true);
      target.setInt32(written + 4, source.getInt32(read + 4, true), true);
    } else {
      const count = Math.min(literals, size - written);
      if (read + count > bodyLength) throw truncated(size - written - (bodyLength - read));
      output.set(body.subarray(read, read + count), written);
      if (written + count === size) break;
    }
    read += literals;
    written += literals;
    flags <<= literals;
    if (flags === NO_FLAGS) continue;
    flags <<= 1;

    if (read + 2 > bodyLength) throw truncated(size - written);
    let token = source.getUint16(read);
    let length = (token >> DISTANCE_BITS) + baseLength;
    if (length >= MIN_MATCH) {
      read += 2;
    } else if (read + length + 2 > bodyLength) {
      throw truncated(size - written);
    } else if (length === 1) {
      token = (token << 8) | body[read + 2]!;
      length = (token >> DISTANCE_BITS) + SHORT_MAX + 1;
      read += 3;
    } else {
      token = source.getInt32(read);
      length = ((token >> DISTANCE_BITS) & 0xffff) + MEDIUM_MAX + 1;
      read += 4;
    }
    const distance = (token & DISTANCE_MASK) + 1;
    if (distance > written) throw copiesFromOutside();

    // libctru clips a last match that runs over, so such streams exist.
    const end = Math.min(size, written + length);
    // Room for the rest of the body as literals too, so that they need no such check.
    if (capacity < size && end + bodyLength - read > capacity) {
      capacity = Math.min(size, (end + bodyLength - read) * 4);
      output = grown(output, capacity);
      target = viewOf(output);
    }
    if (length >= NATIVE_COPY_LENGTH) {
      repeat(output, written - distance, written, end);
    } else if (distance >= 4 && end + 8 <= capacity) {
      for (let at = written; at < end; at += 8) {
        target.setInt32(at, target.getInt32(at - distance, true), true);
        target.setInt32(at + 4, target.getInt32(at + 4 - distance, true), true);
      }
    } else {
      for (let at = written; at < end; at++) output[at] = output[at - distance]!;
    }
    written = end;
  }
  return output;
}
