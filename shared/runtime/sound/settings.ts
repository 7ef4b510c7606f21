import { HIGHEST_PRIORITY } from '../../formats/package/sound-data.ts';

const BIQUAD_TYPES = [
  'lowpass',
  'highpass',
  'bandpass',
  'notch',
  'allpass',
  'peaking',
  'lowshelf',
  'highshelf',
] as const;

export interface Biquad {
  readonly type: (typeof BIQUAD_TYPES)[number];
  /** In hertz. */
  readonly frequency: number;
  /** A plain ratio for every type, and √½ if left out. Shelves ignore it. */
  readonly q?: number;
  /** In decibels, for peaks and shelves. */
  readonly gain?: number;
}

export type SoundEffect = 'reverb' | 'delay';

export interface SoundSettings {
  /** A factor, up to 4. */
  readonly volume: number;
  /** A factor of the speed: 2 is an octave up. */
  readonly pitch: number;
  /** From -1, left, to 1. */
  readonly pan: number;
  /** From 0, in front, to 1, behind. */
  readonly surroundPan: number;
  /** The cutoff in hertz. `Infinity` is no filter. */
  readonly lowPass: number;
  readonly biquad: Biquad | null;
  /** Sends are from 0 to 1. */
  readonly mainSend: number;
  readonly reverbSend: number;
  readonly delaySend: number;
}

export const PLAIN: SoundSettings = {
  volume: 1,
  pitch: 1,
  pan: 0,
  surroundPan: 0,
  lowPass: Infinity,
  biquad: null,
  mainSend: 1,
  reverbSend: 0,
  delaySend: 0,
};

const LOWEST_HERTZ = 10;

/** `value` held to a range, or `otherwise` if it is no number. */
export function within(value: number | undefined, least: number, most: number, otherwise: number) {
  if (typeof value !== 'number' || Number.isNaN(value)) return otherwise;
  return Math.min(Math.max(value, least), most);
}

export const priorityOf = (value: number | undefined, otherwise: number): number =>
  Math.round(within(value, 0, HIGHEST_PRIORITY, otherwise));

/** Holds each change to its range, and ignores one that makes no sense. */
export function changed(old: SoundSettings, changes: Partial<SoundSettings>): SoundSettings {
  const take = (key: Exclude<keyof SoundSettings, 'biquad'>, least: number, most: number) =>
    within(changes[key], least, most, old[key]);
  return {
    volume: take('volume', 0, 4),
    pitch: take('pitch', 1 / 256, 64),
    pan: take('pan', -1, 1),
    surroundPan: take('surroundPan', 0, 1),
    lowPass: take('lowPass', LOWEST_HERTZ, Infinity),
    biquad: changes.biquad === null ? null : (usableBiquad(changes.biquad) ?? old.biquad),
    mainSend: take('mainSend', 0, 1),
    reverbSend: take('reverbSend', 0, 1),
    delaySend: take('delaySend', 0, 1),
  };
}

function usableBiquad(biquad: Biquad | undefined): Biquad | undefined {
  if (!biquad || !BIQUAD_TYPES.includes(biquad.type) || !Number.isFinite(biquad.frequency))
    return undefined;
  return {
    type: biquad.type,
    frequency: Math.max(biquad.frequency, LOWEST_HERTZ),
    q: within(biquad.q, 0.05, 40, Math.SQRT1_2),
    gain: within(biquad.gain, -40, 24, 0),
  };
}

/** A voice's own settings under those of the sound that it is part of. */
export function combined(own: SoundSettings, outer: SoundSettings): SoundSettings {
  return changed(PLAIN, {
    volume: own.volume * outer.volume,
    pitch: own.pitch * outer.pitch,
    pan: own.pan + outer.pan,
    surroundPan: own.surroundPan + outer.surroundPan,
    lowPass: Math.min(own.lowPass, outer.lowPass),
    biquad: outer.biquad ?? own.biquad,
    mainSend: own.mainSend * outer.mainSend,
    reverbSend: own.reverbSend + outer.reverbSend,
    delaySend: own.delaySend + outer.delaySend,
  });
}
