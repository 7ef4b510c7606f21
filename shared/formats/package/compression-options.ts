import { checkChoice, COMPRESSION_METHODS } from '../compression/methods.ts';
import { readsMethod } from '../compression/readers.ts';
import { COMPRESSION_TARGETS, type CompressionTarget } from '../compression/targets.ts';

export const PACKAGE_COMPRESSIONS = ['auto', 'none', ...COMPRESSION_METHODS] as const;

export type PackageCompression = (typeof PACKAGE_COMPRESSIONS)[number];

export interface CompressionChoice {
  readonly compress: PackageCompression;
  /** What will unpack the sections. For `auto`, the default is `libctru`. */
  readonly target?: CompressionTarget;
}

/** What the studio and the command line export, unless they are told otherwise. */
export const DEFAULT_EXPORT = { compress: 'auto', target: 'libctru' } as const;

/** Why a method and a target cannot go together, if they cannot. */
export function conflictIn({ compress, target }: CompressionChoice): string | undefined {
  if (compress === 'auto' || compress === 'none' || target === undefined) return undefined;
  return readsMethod(target, compress)
    ? undefined
    : `the ${target} target cannot unpack ${compress}`;
}

/** @throws RangeError */
export function checkCompressionChoice(choice: CompressionChoice): void {
  checkChoice(choice.compress, PACKAGE_COMPRESSIONS);
  if (choice.target !== undefined) checkChoice(choice.target, COMPRESSION_TARGETS);
  const conflict = conflictIn(choice);
  if (conflict) throw new RangeError(conflict);
}
