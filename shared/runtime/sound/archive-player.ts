import { FormatError } from '../../formats/errors.ts';
import type { SoundArchive, SoundData } from '../../formats/package/sound-data.ts';
import type { SoundHandle } from './handle.ts';
import { sourceOf } from './kinds.ts';
import { LiveSound } from './live-sound.ts';
import { priorityOf, type SoundSettings } from './settings.ts';
import { SoundPlayer } from './sound-player.ts';
import { Voices } from './voices.ts';

export interface SoundStartOptions extends Partial<SoundSettings> {
  readonly playerPriority?: number;
  /** In frames. */
  readonly fadeIn?: number;
}

/** Plays the sounds of an archive, each given by its name or its index. */
export class ArchivePlayer {
  readonly sounds: readonly SoundData[];
  readonly players: readonly SoundPlayer[];
  /** Several archive players may share these. */
  readonly voices: Voices;
  /** For sounds that name no player of the archive. */
  readonly #unlimited: SoundPlayer;

  constructor({ sounds, players }: SoundArchive, voices = new Voices()) {
    this.sounds = sounds;
    this.voices = voices;
    this.players = players.map((player) => new SoundPlayer(player, voices));
    this.#unlimited = new SoundPlayer({ name: '', limit: Infinity }, voices);
  }

  /** Returns whether the sound began. If it did not, the handle is not given it. */
  start(sound: string | number, handle?: SoundHandle, options?: SoundStartOptions): boolean {
    const live = this.#admit(sound, options);
    if (!live?.start()) return false;
    handle?.attach(live);
    return true;
  }

  /** Takes a place in the sound's player and decodes a wave. `handle.start()` takes the voices. */
  prepare(sound: string | number, handle: SoundHandle, options?: SoundStartOptions): boolean {
    const live = this.#admit(sound, options);
    if (live) handle.attach(live);
    return live !== undefined;
  }

  /** The same as `voices.update`: call one of them, once, however many share the voices. */
  update(frames = 1): void {
    this.voices.update(frames);
  }

  stopAll(fadeFrames = 0): void {
    for (const player of this.#everyPlayer) player.stopAll(fadeFrames);
  }

  pauseAll(fadeFrames = 0): void {
    for (const player of this.#everyPlayer) player.pauseAll(fadeFrames);
  }

  resumeAll(fadeFrames = 0): void {
    for (const player of this.#everyPlayer) player.resumeAll(fadeFrames);
  }

  get #everyPlayer(): SoundPlayer[] {
    return [...this.players, this.#unlimited];
  }

  #admit(sound: string | number, options: SoundStartOptions = {}): LiveSound | undefined {
    const index =
      typeof sound === 'number' ? sound : this.sounds.findIndex(({ name }) => name === sound);
    const data = this.sounds[index];
    if (!data) throw new RangeError(`There is no sound "${sound}".`);
    const live = this.#open(data);
    live.id = index;
    live.playerPriority = priorityOf(options.playerPriority, live.playerPriority);
    live.set(options);
    live.fadeIn(options.fadeIn ?? 0);
    return (this.players[data.player] ?? this.#unlimited).admit(live) ? live : undefined;
  }

  #open(data: SoundData): LiveSound {
    try {
      const source = sourceOf(data);
      if (source) this.voices.output?.prepare(source);
      return new LiveSound(data, this.sounds, this.voices);
    } catch (cause) {
      if (!(cause instanceof FormatError)) throw cause;
      const message = `the sound "${data.name}" cannot be played, as ${cause.message}`;
      throw new FormatError(cause.code, message, { cause });
    }
  }
}
