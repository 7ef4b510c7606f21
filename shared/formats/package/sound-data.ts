import type { Bank } from '../audio/midi/bank.ts';

export const SOUND_KINDS = ['wave', 'stream', 'sequence'] as const;
export type SoundKind = (typeof SOUND_KINDS)[number];

/** Voice and player priorities are whole numbers from 0 to this. */
export const HIGHEST_PRIORITY = 127;
export const DEFAULT_PRIORITY = 64;

export interface SoundData {
  readonly name: string;
  readonly kind: SoundKind;
  /** A .bcwav, a .bcstm or a MIDI file. */
  readonly bytes: Uint8Array;
  /** A factor, up to 4. */
  readonly volume: number;
  /** Decides who keeps a voice. */
  readonly priority: number;
  /** Its voices are never taken. */
  readonly noDrop: boolean;
  /** An index into the players. With any other number, such as -1, no limit applies. */
  readonly player: number;
  /** Decides who keeps a place in the player. */
  readonly playerPriority: number;
  /** A sequence's instruments, whose waves are indices into the sounds. */
  readonly bank?: Bank;
  /** Whether a sequence loops: at its marks, or else whole. Left out, it does if it has marks. */
  readonly loop?: boolean;
}

export interface SoundPlayerData {
  readonly name: string;
  /** How many sounds it holds at once. */
  readonly limit: number;
}

export interface SoundArchive {
  readonly sounds: readonly SoundData[];
  readonly players: readonly SoundPlayerData[];
}
