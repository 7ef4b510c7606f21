import { StudioError } from './errors.ts';

const MOST_MEGABYTES = 64;

export interface DumpFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** The picture, or the destination's own bytes. */
export type DumpOutput = 'png' | 'linear';

/** Any other file may be a dump, so this is all that can be refused before it is read. */
export function checkDumpLength(file: string, length: number): void {
  if (length === 0) throw new StudioError('bad-file', `${file}: it is empty`);
  if (length <= MOST_MEGABYTES << 20) return;
  const cause = `it is larger than ${MOST_MEGABYTES} MB, the limit for a framebuffer dump`;
  throw new StudioError('bad-file', `${file}: ${cause}`);
}
