import { byteCount, grown } from '../bytes.ts';
import { FormatError } from '../errors.ts';
import { MEDIUM_MAX, SHORT_MAX } from './lz11-tokens.ts';

/** The header's size is believed up to this ratio. Beyond it, memory grows as data arrives. */
const TRUSTED_RATIO = 8;
/** From this length on, native copies repay the cost of calling them. */
const NATIVE_COPY_LENGTH = 48;

export function decodeLz11(body: Uint8Array, size: number): Uint8Array {
  let output: Uint8Array = new Uint8Array(Math.min(size, body.length * TRUSTED_RATIO));
  let read = 0;
  let written = 0;
  while (written < size) {
    if (read >= body.length) throw truncated(size - written);
    const flags = body[read++]!;
    for (let bit = 0x80; bit !== 0 && written < size; bit >>= 1) {
      if (read >= body.length) throw truncated(size - written);
      const first = body[read++]!;
      if ((flags & bit) === 0) {
        output[written++] = first;
        continue;
      }

      const form = first >> 4;
      if (read + (form > 1 ? 1 : form + 2) > body.length) throw truncated(size - written);
      let token = (first << 8) | body[read++]!;
      let length = form + 1;
      if (form === 0) {
        token = (token << 8) | body[read++]!;
        length = (token >> 12) + SHORT_MAX + 1;
      } else if (form === 1) {
        token = (token << 16) | (body[read++]! << 8) | body[read++]!;
        length = ((token >> 12) & 0xffff) + MEDIUM_MAX + 1;
      }
      let from = written - (token & 0xfff) - 1;
      if (from < 0) throw new FormatError('corrupt', 'it copies from before the start of its data');

      // libctru clips a last match that runs over, so such streams exist.
      const end = Math.min(size, written + length);
      // Room for the rest of the body as literals too, which therefore need no check.
      const room = end + body.length - read;
      if (room > output.length && output.length < size) {
        output = grown(output, Math.min(size, room * 4));
      }
      if (length < NATIVE_COPY_LENGTH) {
        while (written < end) output[written++] = output[from++]!;
      } else {
        repeat(output, from, written, end);
        written = end;
      }
    }
  }
  return output;
}

/** Fills `start` to `end` with the bytes from `from` on, doubling them when the two overlap. */
function repeat(bytes: Uint8Array, from: number, start: number, end: number): void {
  while (start < end) {
    const count = Math.min(start - from, end - start);
    bytes.copyWithin(start, from, from + count);
    start += count;
  }
}

function truncated(missing: number): FormatError {
  return new FormatError('truncated', `it ends with ${byteCount(missing)} still to unpack`);
}
