import { DRUMS, type Note } from './sequence.ts';

/** As a region's program: every one but the drums. */
export const ANY_PROGRAM = 129;

/** Straight lines between levels. Times are in seconds. */
export interface Envelope {
  /** From silence to full. */
  readonly attack: number;
  /** From full to `sustain`. */
  readonly decay: number;
  /** The level of a held note, from 0 to 1. */
  readonly sustain: number;
  /** From the end of the note to silence. */
  readonly release: number;
}

/** Plays a wave as it is, and lets go of it without a click. */
export const DEFAULT_ENVELOPE: Envelope = { attack: 0, decay: 0, sustain: 1, release: 0.1 };

/** `Wave` says which wave: an asset's id in a project, a sound's index in a package. */
export interface BankRegion<Wave = number> extends Envelope {
  /** 0 to 127, `DRUMS` or `ANY_PROGRAM`. */
  readonly program: number;
  /** Both are included. */
  readonly lowKey: number;
  readonly highKey: number;
  readonly wave: Wave;
  /** The key that plays the wave at its own pitch. */
  readonly rootKey: number;
  readonly volume: number;
}

/** Notes that no region covers play on the built-in instrument. */
export type Bank<Wave = number> = readonly BankRegion<Wave>[];

/** The first region that has the note's key and own program, or else its key and any program. */
export function regionOf<Wave>(
  bank: Bank<Wave>,
  { program, key }: Pick<Note, 'program' | 'key'>,
): BankRegion<Wave> | undefined {
  const find = (wanted: number) =>
    bank.find((each) => each.program === wanted && key >= each.lowKey && key <= each.highKey);
  return find(program) ?? (program === DRUMS ? undefined : find(ANY_PROGRAM));
}
