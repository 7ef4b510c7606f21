import type { StreamDescription } from '../formats/compression/describe.ts';
import type { CompressionLevel, CompressionMethod } from '../formats/compression/methods.ts';

/** The file in the Compress tool. Its bytes stay in the main process. */
export interface CompressSource {
  /** Tells one opening from the next. */
  readonly id: number;
  readonly name: string;
  readonly bytes: number;
  /** Set when the file is a compressed stream itself. */
  readonly stream: StreamDescription | null;
}

export interface Packing {
  readonly method: CompressionMethod;
  readonly level: CompressionLevel;
}

export interface Trial {
  readonly bytes: number;
  /** With Diorama's own decoder, on this machine. */
  readonly decodeMilliseconds: number;
}
