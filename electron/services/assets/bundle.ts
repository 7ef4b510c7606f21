import { posix } from 'node:path';
import type { AssetKind } from '#shared/document/document.ts';
import type { JobOutput } from '../../workers/jobs.ts';
import { isRooted } from '../paths.ts';

/** A side file as a model names it. */
export type Reference = JobOutput<'listReferences'>[number];

/** An asset's file and its side files, in memory. */
export interface Bundle {
  readonly kind: AssetKind;
  /** The file's name. Copies keep it, since names inside the asset may come from it. */
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly references: readonly Reference[];
  /** The side files that were found, by URI and in the order of `references`. */
  readonly sideFiles: Map<string, Uint8Array>;
}

/**
 * The paths, relative to a model's folder, at which a reference may be met. An absolute path
 * usually comes from another machine, so each of its endings counts, the longest first.
 */
export function relativePaths(candidate: string): string[] {
  if (!isRooted(candidate)) return [posix.normalize(candidate)];
  const names = posix
    .normalize(candidate.replace(/^[a-z]:/i, ''))
    .split('/')
    .filter(Boolean);
  return names.map((_, index) => names.slice(index).join('/'));
}
