import type { SoundPlayerData } from '../../formats/package/sound-data.ts';
import type { LiveSound } from './live-sound.ts';
import { weakestFirst } from './ranking.ts';
import { within } from './settings.ts';
import type { Contender, Voices } from './voices.ts';

const contender = ({ data, playerPriority }: LiveSound): Contender => ({
  name: data.name,
  priority: playerPriority,
});

/** A group of sounds with a limit on their number. Prepared and paused sounds count. */
export class SoundPlayer {
  readonly name: string;
  readonly #voices: Voices;
  #limit = Infinity;
  #admitted: LiveSound[] = [];

  /** @internal */
  constructor({ name, limit }: SoundPlayerData, voices: Voices) {
    this.name = name;
    this.#voices = voices;
    this.limit = limit;
  }

  get soundCount(): number {
    return this.#sounds.length;
  }

  get limit(): number {
    return this.#limit;
  }

  /** Lowering it stops the sounds of lowest player priority. */
  set limit(limit: number) {
    this.#limit = Math.floor(within(limit, 0, Infinity, this.#limit));
    while (this.soundCount > this.#limit) this.#evict(this.#weakest()!);
  }

  stopAll(fadeFrames = 0): void {
    for (const sound of this.#sounds) sound.stop(fadeFrames);
  }

  pauseAll(fadeFrames = 0): void {
    for (const sound of this.#sounds) sound.pause(fadeFrames);
  }

  resumeAll(fadeFrames = 0): void {
    for (const sound of this.#sounds) sound.resume(fadeFrames);
  }

  /** @internal */
  admit(sound: LiveSound): boolean {
    if (this.soundCount >= this.#limit) {
      const weakest = this.#weakest();
      if (!weakest || weakest.playerPriority > sound.playerPriority) {
        this.#voices.recordDrop(contender(sound), 'player-full');
        return false;
      }
      this.#evict(weakest, contender(sound));
    }
    this.#admitted = [...this.#sounds, sound];
    return true;
  }

  get #sounds(): LiveSound[] {
    return this.#admitted.filter((sound) => !sound.hasEnded);
  }

  #weakest(): LiveSound | undefined {
    return weakestFirst(this.#sounds, (sound) => sound.playerPriority)[0];
  }

  #evict(sound: LiveSound, winner?: Contender): void {
    this.#voices.recordDrop(contender(sound), 'player-limit', winner);
    sound.end();
  }
}
