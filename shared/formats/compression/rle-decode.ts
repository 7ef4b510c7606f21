import { truncated } from './decode-errors.ts';
import { lengthOf, RUN_FLAG } from './rle-tokens.ts';

/** From this length on, native copies repay the cost of calling them. */
const NATIVE_LENGTH = 32;

export function decodeRle(body: Uint8Array, size: number): Uint8Array {
  checkFills(body, size);
  const output = new Uint8Array(size);
  for (let read = 0, written = 0; written < size;) {
    const control = body[read++]!;
    const length = Math.min(lengthOf(control), size - written);
    const end = written + length;
    if (control >= RUN_FLAG) {
      const byte = body[read++]!;
      if (length >= NATIVE_LENGTH) output.fill(byte, written, end);
      else while (written < end) output[written++] = byte;
    } else if (length >= NATIVE_LENGTH) {
      output.set(body.subarray(read, (read += length)), written);
    } else {
      while (written < end) output[written++] = body[read++]!;
    }
    written = end;
  }
  return output;
}

function checkFills(body: Uint8Array, size: number): void {
  for (let read = 0, missing = size; missing > 0;) {
    if (read + 2 > body.length) throw truncated(missing);
    const control = body[read++]!;
    const length = lengthOf(control);
    missing -= control < RUN_FLAG ? Math.min(length, body.length - read) : length;
    read += control < RUN_FLAG ? length : 1;
  }
}
