/** Chooses how to compress a section, and does it. */
import { compress } from '../compression/compress.ts';
import { encodeDiff8, encodeDiff16 } from '../compression/diff-encode.ts';
import { LONG_SIZE } from '../compression/header.ts';
import type { CompressionLevel, CompressionMethod } from '../compression/methods.ts';
import { isFilter } from '../compression/readers.ts';
import { DEFAULT_TARGET, TARGET_ABILITIES } from '../compression/targets.ts';
import type { CompressionChoice } from './compression-options.ts';
import { SECTION_FILTERS, type SectionCoding } from './section-coding.ts';

export interface PackedSection extends SectionCoding {
  readonly bytes: Uint8Array;
}

export interface Candidate extends SectionCoding {
  readonly method: CompressionMethod;
}

const APPLY_FILTER = {
  none: (bytes: Uint8Array) => bytes,
  diff8: encodeDiff8,
  // A filter keeps the size, so an odd last byte keeps only the low byte of its difference.
  diff16: (bytes: Uint8Array) => encodeDiff16(bytes).subarray(0, bytes.length),
};

/** Twice the reach of lz10 and lz11, so that most of a stretch has its matches. */
const STRETCH = 8192;
const FEWEST_STRETCHES = 4;
const SAMPLED_SHARE = 1 / 16;
/** A candidate whose sample is larger than the smallest by more than this is not tried in full. */
const CONTENDER_RATIO = 1.1;

/** `report` is given the share of the work that is done. */
export function packSection(
  bytes: Uint8Array,
  { compress: method, target = DEFAULT_TARGET }: CompressionChoice,
  report?: (share: number) => void,
): PackedSection {
  const { methods, longHeader } = TARGET_ABILITIES[target];
  let best: PackedSection = { method: 'none', filter: 'none', bytes };
  if (method === 'none' || (!longHeader && bytes.length >= LONG_SIZE)) return best;
  // These never shrink anything, so whoever names one wants it regardless.
  if (isFilter(method)) return packWith(bytes, { method, filter: 'none' });

  const candidates: readonly Candidate[] =
    method === 'auto' ? contenders(bytes, everyPair(methods)) : [{ method, filter: 'none' }];
  for (const [index, candidate] of candidates.entries()) {
    const packed = packWith(bytes, candidate);
    if (packed.bytes.length < best.bytes.length) best = packed;
    report?.((index + 1) / candidates.length);
  }
  return best;
}

/** The quickest to unpack come first, and so win ties. */
export function everyPair(methods: readonly CompressionMethod[]): Candidate[] {
  return SECTION_FILTERS.flatMap((filter) => methods.map((method) => ({ method, filter })));
}

export function packWith(
  bytes: Uint8Array,
  { method, filter }: Candidate,
  level: CompressionLevel = 'best',
): PackedSection {
  const filtered = APPLY_FILTER[filter](bytes);
  return { method, filter, bytes: compress(filtered, { method, level, longHeader: 'flagged' }) };
}

/** Those that do well on a sample at the fast level. All of them, where sampling saves little. */
function contenders(bytes: Uint8Array, candidates: readonly Candidate[]): readonly Candidate[] {
  if (bytes.length <= FEWEST_STRETCHES * STRETCH) return candidates;
  const sample = sampleOf(bytes);
  const sizes = candidates.map((each) => packWith(sample, each, 'fast').bytes.length);
  const limit = Math.min(...sizes) * CONTENDER_RATIO;
  return candidates.filter((_, index) => sizes[index]! <= limit);
}

/** Evenly spread stretches, each from a multiple of 16 so that the data's units stay aligned. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const count = Math.max(FEWEST_STRETCHES, Math.round((bytes.length * SAMPLED_SHARE) / STRETCH));
  const sample = new Uint8Array(count * STRETCH);
  for (let index = 0; index < count; index++) {
    const start = Math.floor(((index + 0.5) * bytes.length) / count - STRETCH / 2) & ~15;
    sample.set(bytes.subarray(start, start + STRETCH), index * STRETCH);
  }
  return sample;
}
