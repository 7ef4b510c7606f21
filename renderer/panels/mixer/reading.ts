import type { ArchivePlayer } from '#shared/runtime/sound/archive-player.ts';
import type { SoundDrop } from '#shared/runtime/sound/voices.ts';

export interface VoiceReading {
  readonly sound: string;
  readonly priority: number;
  readonly noDrop: boolean;
  /** In percent, after distance. */
  readonly level: number;
}

/** Drops in a row of one sound for one reason. */
export interface DropRun {
  readonly drop: SoundDrop;
  readonly count: number;
}

/** What the Mixer shows: plain values, rounded so that two readings differ only where it would. */
export interface Reading {
  readonly voices: readonly (VoiceReading | null)[];
  readonly load: number;
  readonly players: readonly { name: string; count: number; limit: number }[];
  /** The latest first. */
  readonly drops: readonly DropRun[];
}

export function readMixer({ voices, players }: ArchivePlayer): Reading {
  return {
    voices: voices.slots.map((voice) => {
      if (!voice) return null;
      const { name: sound, priority, noDrop, settings } = voice;
      return { sound, priority, noDrop, level: Math.round(settings.volume * 100) };
    }),
    load: voices.load,
    players: players.map(({ name, soundCount: count, limit }) => ({ name, count, limit })),
    drops: runsOf(voices.recentDrops),
  };
}

function runsOf(drops: readonly SoundDrop[]): DropRun[] {
  const runs: DropRun[] = [];
  for (const drop of drops) {
    const last = runs[0];
    if (last && describeDrop(last.drop) === describeDrop(drop)) {
      runs[0] = { drop: last.drop, count: last.count + 1 };
    } else runs.unshift({ drop, count: 1 });
  }
  return runs;
}

export function describeDrop({ name, priority, reason, winner }: SoundDrop): string {
  const rival =
    winner?.name === name
      ? 'a later start of itself'
      : `“${winner?.name ?? ''}” (${winner?.priority ?? ''})`;
  switch (reason) {
    case 'voice-taken':
      return `“${name}” (priority ${priority}) lost its voice to ${rival}.`;
    case 'no-voice':
      return `“${name}” (priority ${priority}) did not play: no voice would give way to it.`;
    case 'over-budget':
      return `“${name}” (priority ${priority}) was cut off to keep within the processing budget.`;
    case 'player-full':
      return `“${name}” (player priority ${priority}) did not play: its player was full.`;
    case 'player-limit':
      return winner
        ? `“${name}” (player priority ${priority}) gave up its place in its player to ${rival}.`
        : `“${name}” was cut off when its player’s limit came down.`;
  }
}
