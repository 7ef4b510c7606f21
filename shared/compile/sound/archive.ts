import type { Id } from '../../document/document.ts';
import type { Project } from '../../document/resolve.ts';
import type { BankRow } from '../../document/schema/sound-asset.ts';
import { playersOf, type ProjectSound, type ShownSound } from '../../document/sounds.ts';
import { DEFAULT_ENVELOPE, type BankRegion } from '../../formats/audio/midi/bank.ts';
import { NONE } from '../../formats/package/scene-data.ts';
import type { SoundArchive, SoundData } from '../../formats/package/sound-data.ts';
import { float } from '../floats.ts';
import { Table } from '../table.ts';

/** Gives each sound an index when it is first asked for, with the waves of its bank. */
export class SoundTable {
  readonly #project: Project;
  readonly #players: ReturnType<typeof playersOf>;
  readonly #sounds = new Table<Id, SoundData>();
  readonly #wanted = new Set<Id>();

  constructor(project: Project) {
    this.#project = project;
    this.#players = playersOf(project.document);
  }

  get archive(): SoundArchive {
    const players = this.#players.map(([, { name, limit }]) => ({ name, limit }));
    return { sounds: this.#sounds.items, players };
  }

  /** The id of each of the archive's sounds, and after them those that are not built yet. */
  get ids(): Id[] {
    return [...new Set([...this.#sounds.keys, ...this.#wanted])];
  }

  /** `NONE` for one that is lost, or not built yet. */
  indexOf(id: Id | null): number {
    const sound = this.#project.sounds.get(id ?? '');
    if (id === null || !sound) return NONE;
    this.#wanted.add(id);
    const { shown } = sound;
    return shown ? this.#sounds.indexOf(id, () => this.#compile(sound, shown)) : NONE;
  }

  #compile({ name, settings, bank }: ProjectSound, { kind, bytes }: ShownSound): SoundData {
    const { volume, priority, noDrop, player, playerPriority, repeat } = settings;
    const regions = kind === 'sequence' ? bank.flatMap((row) => this.#region(row)) : [];
    return {
      name,
      kind,
      bytes,
      volume: float(volume),
      priority,
      noDrop,
      player: this.#players.findIndex(([id]) => id === player),
      playerPriority,
      ...(kind === 'sequence' && repeat !== 'file' && { loop: repeat === 'on' }),
      ...(regions.length > 0 && { bank: regions }),
    };
  }

  #region({ wave: id, volume, attack, release, ...keys }: BankRow): BankRegion[] {
    const sound = this.#project.sounds.get(id ?? '');
    if (sound?.kind !== 'wave' || sound.shown?.kind === 'sequence') return [];
    const wave = this.indexOf(id);
    if (sound.shown?.kind !== 'wave') return [];
    const envelope = { ...DEFAULT_ENVELOPE, attack: float(attack), release: float(release) };
    return [{ ...keys, ...envelope, wave, volume: float(volume) }];
  }
}
