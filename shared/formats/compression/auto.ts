import { FormatError } from '../errors.ts';
import { compress, frame, type CompressOptions } from './compress.ts';
import { LONG_SIZE } from './header.ts';
import { checkChoice, type HeadedMethod } from './methods.ts';
import {
  COMPRESSION_TARGETS,
  DEFAULT_TARGET,
  TARGET_ABILITIES,
  type CompressionTarget,
} from './targets.ts';

export interface AutoOptions extends Pick<CompressOptions, 'level' | 'vramSafe' | 'onProgress'> {
  /** The default is `libctru`. */
  readonly target?: CompressionTarget;
}

export interface AutoChoice {
  /** `stored` is the data as it is behind a header, for when no method shrinks it. */
  readonly method: HeadedMethod | 'stored';
  readonly stream: Uint8Array;
}

/**
 * The smallest stream that the target can unpack. Of equals, it is the quickest to unpack.
 *
 * @throws FormatError when the data is too large for the target's header.
 */
export function compressAuto(bytes: Uint8Array, options: AutoOptions = {}): AutoChoice {
  const { target = DEFAULT_TARGET, onProgress, ...settings } = options;
  checkChoice(target, COMPRESSION_TARGETS);
  const { methods, readsStored, longHeader } = TARGET_ABILITIES[target];
  if (!longHeader && bytes.length >= LONG_SIZE) {
    throw new FormatError('too-large', `the ${target} target cannot unpack 16 MiB or more`);
  }
  const long = longHeader ?? 'zero-size';
  const pack = (method: AutoChoice['method']): AutoChoice => {
    if (method === 'stored') return { method, stream: frame(method, bytes.length, bytes, long) };
    const report = (share: number) =>
      onProgress?.((methods.indexOf(method) + share) / methods.length);
    report(0);
    const stream = compress(bytes, { ...settings, method, longHeader: long, onProgress: report });
    return { method, stream };
  };
  const [first, ...others] = readsStored ? (['stored', ...methods] as const) : methods;
  return others.reduce((best, method) => {
    const next = pack(method);
    return next.stream.length < best.stream.length ? next : best;
  }, pack(first));
}
