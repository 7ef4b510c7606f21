import { create } from 'zustand';
import type { CompressSource, Trial } from '#shared/contract/compress.ts';
import type { CompressionLevel, CompressionMethod } from '#shared/formats/compression/methods.ts';
import { DEFAULT_TARGET, type CompressionTarget } from '#shared/formats/compression/targets.ts';

/** What each method that has finished gave, or why it failed. */
export type Trials = Readonly<Partial<Record<CompressionMethod, Trial | string>>>;

export interface CompressTool {
  readonly source: CompressSource | null;
  readonly level: CompressionLevel;
  readonly target: CompressionTarget;
  readonly trials: Trials;
  /** Stands for the measuring that is under way, so that late answers to another are ignored. */
  readonly run: symbol | null;
}

export const useCompressTool = create<CompressTool>(() => ({
  source: null,
  level: 'best',
  target: DEFAULT_TARGET,
  trials: {},
  run: null,
}));

export const compressTool = useCompressTool.getState;
