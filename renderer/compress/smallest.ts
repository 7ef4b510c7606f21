import {
  COMPRESSION_METHODS,
  type CompressionMethod,
} from '#shared/formats/compression/methods.ts';
import { readersOf, type Reader } from '#shared/formats/compression/readers.ts';
import { TARGET_ABILITIES, type CompressionTarget } from '#shared/formats/compression/targets.ts';
import type { Trials } from '../store/compress.ts';

/** The tool writes a long header in libctru's form wherever libctru reads the method. */
export const readersFor = (method: CompressionMethod, size: number): Reader[] =>
  readersOf(method, size, 'flagged');

export function suits(target: CompressionTarget, method: CompressionMethod, size: number): boolean {
  return target === 'any' || readersFor(method, size).includes(target);
}

/**
 * The target's smallest method for a file of `size` bytes, or `null` when none shrinks it. It is
 * unknown until all of the target's methods have finished. Ties go the way that `auto` has them.
 */
export function smallestOf(
  trials: Trials,
  target: CompressionTarget,
  size: number,
): CompressionMethod | null | undefined {
  let smallest: CompressionMethod | null = null;
  let least = size;
  for (const method of new Set([...TARGET_ABILITIES[target].methods, ...COMPRESSION_METHODS])) {
    const trial = trials[method];
    if (!suits(target, method, size) || typeof trial === 'string') continue;
    if (!trial) return undefined;
    if (trial.bytes < least) [smallest, least] = [method, trial.bytes];
  }
  return smallest;
}
