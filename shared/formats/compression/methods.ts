export const COMPRESSION_METHODS = [
  'diff8',
  'diff16',
  'rle',
  'lz10',
  'lz11',
  'blz',
  'huff4',
  'huff8',
  'lh',
  'lrc',
] as const;

export type CompressionMethod = (typeof COMPRESSION_METHODS)[number];

/** blz has a footer instead of a header, so nothing in its stream names it. */
export type HeadedMethod = Exclude<CompressionMethod, 'blz'>;

/** `best` searches for the smallest stream, and `fast` takes the first good match. */
export type CompressionLevel = 'best' | 'fast';

/** Hears how far the work has got, from 0 to 1. */
export type Progress = (share: number) => void;

export interface EncoderSettings {
  readonly level: CompressionLevel;
  readonly vramSafe: boolean;
  readonly onProgress?: Progress;
}

/** Returns what follows the header, without padding. */
export type Encoder = (bytes: Uint8Array, settings: EncoderSettings) => Uint8Array;

/** Takes what follows the header. `size` is above zero, and is only the header's claim. */
export type Decoder = (body: Uint8Array, size: number) => Uint8Array;

export function checkChoice<Choice extends string>(
  choice: Choice,
  choices: readonly Choice[],
): void {
  if (choices.includes(choice)) return;
  throw new RangeError(`"${choice}" is not one of ${choices.join(', ')}`);
}
