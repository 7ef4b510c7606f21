import { grown } from '../bytes.ts';
import { FormatError } from '../errors.ts';
import { BASE_DISTANCE, readFooter } from './blz-footer.ts';
import { checkSize, truncated } from './decode-errors.ts';
import { DISTANCE_BITS, DISTANCE_MASK, LZ10_MAX, MIN_MATCH } from './lz-tokens.ts';

export function decodeBlz(file: Uint8Array, maxSize: number): Uint8Array {
  const { start, end, size } = readFooter(file);
  checkSize(size, maxSize);
  if (size - start > ((end - start) * LZ10_MAX) / 2) {
    throw new FormatError('corrupt', 'its footer promises more than its data can hold');
  }

  const output = grown(file.subarray(0, start), size);
  let read = end;
  let written = size;
  while (read > start) {
    const flags = file[--read]!;
    for (let bit = 0x80; bit !== 0 && read > start; bit >>= 1) {
      if ((flags & bit) === 0) {
        if (written === start) throw overflowing();
        output[--written] = file[--read]!;
        continue;
      }
      if (read - start < 2) throw truncated(written - start);
      const token = (file[--read]! << 8) | file[--read]!;
      const distance = (token & DISTANCE_MASK) + BASE_DISTANCE;
      const stop = written - (token >> DISTANCE_BITS) - MIN_MATCH;
      if (stop < start) throw overflowing();
      if (written + distance > size) {
        throw new FormatError('corrupt', 'it copies from beyond the end of its data');
      }
      for (; written > stop; written--) output[written - 1] = output[written - 1 + distance]!;
    }
  }
  if (written > start) throw truncated(written - start);
  return output;
}

function overflowing(): FormatError {
  return new FormatError('corrupt', 'it holds more than its footer promises');
}
