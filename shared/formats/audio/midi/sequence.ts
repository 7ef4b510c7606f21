/** The program of the notes on channel 10. The melodic ones are 0 to 127. */
export const DRUMS = 128;

/** A MIDI file as it sounds. Times are in seconds, with the tempo map applied. */
export interface Sequence {
  readonly duration: number;
  /** Quarter notes a minute, at the first note. A file in SMPTE time has none. */
  readonly tempo?: number;
  /** By track number, and empty where there is none. In a format 0 file, channels are the tracks. */
  readonly trackNames: readonly string[];
  /** In order of their start. */
  readonly notes: readonly Note[];
  /** In order of time. */
  readonly changes: readonly ChannelChange[];
  /** What the file marks as its loop. */
  readonly loop?: TimeSpan;
}

export interface TimeSpan {
  readonly start: number;
  readonly end: number;
}

/** It ends when both its key and the sustain pedal have let go of it. */
export interface Note extends TimeSpan {
  readonly track: number;
  /** From 0. A file's second port has channels 16 to 31, and so on. */
  readonly channel: number;
  readonly program: number;
  /** 60 is middle C. */
  readonly key: number;
  /** 1 to 127. */
  readonly velocity: number;
}

/** What a channel's controllers do to its notes. */
export interface ChannelState {
  /** Volume and expression together, as a factor from 0 to 1. */
  readonly gain: number;
  /** From -1, left, to 1. */
  readonly pan: number;
  /** Pitch bend and tuning, in semitones. */
  readonly bend: number;
}

export interface ChannelChange extends ChannelState {
  readonly time: number;
  readonly channel: number;
}

/** General MIDI's curve for velocity, volume and expression: 40 log10(value / 127) decibels. */
export const gainOf = (value: number): number => (value / 127) ** 2;

export const FIRST_VOLUME = 100;
export const FIRST_STATE: ChannelState = { gain: gainOf(FIRST_VOLUME), pan: 0, bend: 0 };
