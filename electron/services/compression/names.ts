import { stemOf } from '../paths.ts';

/** Stands where the method does in the name of a file that was unpacked. */
export const UNPACKED = 'unpacked';

/** `STEM_METHOD.bin`, as the classic tool names its output. */
export function outputName(input: string, suffix: string): string {
  return `${stemOf(input)}_${suffix}.bin`;
}
