import { posix } from 'node:path';
import type { AssetKind } from '#shared/document/document.ts';
import type { ModelReference } from '../../workers/import/references.ts';
import { isRooted } from '../paths.ts';

/** An asset's file and its side files, in memory. */
export interface Bundle {
  readonly kind: AssetKind;
  /** The file's name. Copies keep it, since names inside the asset may come from it. */
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly references: readonly ModelReference[];
  /** The side files that were found, by URI and in the order of `references`. */
  readonly sideFiles: Map<string, Uint8Array>;
}

/**
 * Where a reference may be met, relative to its model's folder: a list for each of its spellings.
 * An absolute path usually comes from another machine, so each of its endings counts, longest first.
 */
export function relativePaths({ candidates }: ModelReference): string[][] {
  const rooted = candidates.filter(isRooted);
  if (rooted.length === 0) return candidates.map((candidate) => [posix.normalize(candidate)]);
  return rooted.map((candidate) => {
    const names = posix
      .normalize(candidate.replace(/^[a-z]:/i, ''))
      .split('/')
      .filter(Boolean);
    return names.map((_, index) => names.slice(index).join('/'));
  });
}
