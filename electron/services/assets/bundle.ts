import { posix } from 'node:path';
import type { AssetKind, AssetLink } from '#shared/document/document.ts';
import type { ModelReference } from '../../workers/import/references.ts';
import { isRooted } from '../paths.ts';

/** Pictures and buffers, which are too large to send to a worker for nothing. */
const NAMES_NOTHING = /\.(bin|png|jpe?g|webp|tga|bmp|tiff?|dds|ps[db]|t3x|gif|ktx2?|exr|hdr)$/i;

/** An asset's file and its side files, in memory. */
export interface Bundle {
  readonly kind: AssetKind;
  /** The file's name. Copies keep it, since names inside the asset may come from it. */
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly settings?: AssetLink['settings'];
  readonly references: readonly ModelReference[];
  /** The side files that were found, by URI and in the order of `references`. */
  readonly sideFiles: Map<string, Uint8Array>;
}

/** The side files that may name others, which so far are material libraries. */
export function libraryUris(references: readonly ModelReference[]): string[] {
  return references.flatMap(({ uri }) => (NAMES_NOTHING.test(uri) ? [] : uri));
}

/**
 * Where a reference may be met, relative to its model's folder: a list for each of its spellings.
 * An absolute path usually comes from another machine, so each of its endings counts, longest first.
 */
export function relativePaths({ candidates }: ModelReference): string[][] {
  return candidates.map((candidate) => {
    if (!isRooted(candidate)) return [posix.normalize(candidate)];
    const names = posix
      .normalize(candidate.replace(/^[a-z]:/i, ''))
      .split('/')
      .filter(Boolean);
    return names.map((_, index) => names.slice(index).join('/'));
  });
}
