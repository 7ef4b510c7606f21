import type { LongHeader } from './header.ts';
import type { HeadedMethod } from './methods.ts';

/** What will unpack a stream: libctru's `decompress`, the GBA and DS BIOS, or Diorama itself. */
export const COMPRESSION_TARGETS = ['libctru', 'bios', 'any'] as const;

export type CompressionTarget = (typeof COMPRESSION_TARGETS)[number];

export const DEFAULT_TARGET: CompressionTarget = 'libctru';

export interface TargetAbilities {
  /** The methods that can save bytes, the quickest to unpack first. */
  readonly methods: readonly [HeadedMethod, ...HeadedMethod[]];
  /** Whether it takes data as it is, behind a header of type zero. */
  readonly readsStored: boolean;
  /** How it wants a size of 16 MiB or more, if it can take one. */
  readonly longHeader: LongHeader | undefined;
}

export const TARGET_ABILITIES: Readonly<Record<CompressionTarget, TargetAbilities>> = {
  // It accepts huff4's type too, but then writes a byte for each nibble.
  libctru: { methods: ['rle', 'lz11', 'lz10', 'huff8'], readsStored: true, longHeader: 'flagged' },
  bios: { methods: ['rle', 'lz10', 'huff8', 'huff4'], readsStored: false, longHeader: undefined },
  any: {
    methods: ['rle', 'lz11', 'lz10', 'lh', 'huff8', 'huff4', 'lrc'],
    readsStored: true,
    longHeader: 'zero-size',
  },
};
