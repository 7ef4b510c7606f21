import type { DecodedSound } from '#shared/contract/sound.ts';
import { FormatError } from '#shared/formats/errors.ts';

export type Report = (share: number) => void;

/** Reads one type of file. Its samples and its loop are checked afterwards. */
export type Decoder = (bytes: Uint8Array, report: Report) => DecodedSound | Promise<DecodedSound>;

/** Over all channels: 512 MiB of floats. */
export const MOST_SAMPLES = 2 ** 27;
const MOST_CHANNELS = 32;
const HIGHEST_RATE = 768_000;

export const seconds = (samples: number, sampleRate: number): string =>
  `${Number((samples / sampleRate).toPrecision(3))} s`;

/** Call this before making room for samples. */
export function checkShape(sampleRate: number, channelCount: number, length = 0): void {
  if (channelCount === 0) throw new FormatError('corrupt', 'it has no channels');
  if (channelCount > MOST_CHANNELS) {
    const cause = `it has ${channelCount} channels, and at most ${MOST_CHANNELS} can be read`;
    throw new FormatError('unsupported', cause);
  }
  if (sampleRate < 1 || sampleRate > HIGHEST_RATE) {
    throw new FormatError('corrupt', `its sample rate is ${sampleRate} Hz`);
  }
  if (length * channelCount > MOST_SAMPLES) {
    const minutes = Math.floor(MOST_SAMPLES / channelCount / sampleRate / 60);
    const cause = `it is too long: at this rate and channel count, the limit is ${minutes} minutes`;
    throw new FormatError('too-large', cause);
  }
}

/**
 * A warning for a sound that is short of some samples.
 * @throws FormatError unless most of it plays.
 */
export function lossWarnings(
  fault: 'truncated' | 'corrupt',
  kept: number,
  whole: number,
  sampleRate: number,
): string[] {
  if (kept >= whole) return [];
  const state = fault === 'truncated' ? 'cut short' : 'damaged';
  const [lost, all] = [seconds(whole - kept, sampleRate), seconds(whole, sampleRate)];
  const statement = `it is ${state}: ${lost} of its ${all} is missing`;
  if (kept * 2 <= whole) throw new FormatError(fault, statement);
  return [statement];
}

/** Gathers a decoder's output, whose length is known only at its end. */
export class Track {
  readonly sampleRate: number;
  readonly channelCount: number;
  length = 0;
  /** How much of it is silence in place of damage. */
  lost = 0;
  readonly #pieces: { at: number; channels: readonly Float32Array[] }[] = [];

  constructor(sampleRate: number, channelCount: number) {
    checkShape(sampleRate, channelCount);
    this.sampleRate = sampleRate;
    this.channelCount = channelCount;
  }

  append(channels: readonly Float32Array[]): void {
    this.#pieces.push({ at: this.length, channels });
    this.#grow(channels[0]?.length ?? 0);
  }

  /** Leaves silence for lost samples, so that what follows keeps its time and its loop points. */
  skipTo(position: number): void {
    const missing = Math.max(position - this.length, 0);
    this.lost += missing;
    this.#grow(missing);
  }

  channels(from = 0, to = this.length): Float32Array[] {
    const length = Math.max(Math.min(to, this.length) - from, 0);
    return Array.from({ length: this.channelCount }, (_, index) => {
      const whole = new Float32Array(length);
      for (const { at, channels } of this.#pieces) {
        const start = Math.max(at - from, 0);
        const part = channels[index]?.subarray(Math.max(from - at, 0));
        if (part && start < length) whole.set(part.subarray(0, length - start), start);
      }
      return whole;
    });
  }

  #grow(samples: number): void {
    this.length += samples;
    checkShape(this.sampleRate, this.channelCount, this.length);
  }
}
