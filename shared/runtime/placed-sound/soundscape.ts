import type { SoundData } from '../../formats/package/sound-data.ts';
import type { SceneAnimation } from '../animation/scene-animation.ts';
import type { Contents } from '../contents.ts';
import type { ParticleContext } from '../particles/context.ts';
import type { SceneEffect } from '../particles/effect.ts';
import { isSame } from '../same.ts';
import { ArchivePlayer } from '../sound/archive-player.ts';
import type { Voices } from '../sound/voices.ts';
import type { Listener } from './hearing.ts';
import { SceneSound, type SoundSetting } from './scene-sound.ts';
import { effectTrigger, TimelineKeys, WITH_SCENE } from './triggers.ts';

/** All that a scene plays. It outlives each version of the data, so that an edit interrupts nothing. */
export class Soundscape {
  archive: ArchivePlayer;
  nodes: readonly SceneSound[] = [];

  readonly #listener: () => Listener;
  /** For each placed effect, what gives one of its instances a sound. */
  readonly #soundsOf = new Map<SceneEffect, ((instance: SceneEffect) => SceneSound)[]>();
  readonly #spawned = new Map<SceneEffect, readonly SceneSound[]>();
  /** A scene that has never had a sound costs a step nothing. */
  #isUsed = false;
  #budget = 0;

  constructor(voices: Voices | undefined, listener: () => Listener) {
    this.archive = new ArchivePlayer({ sounds: [], players: [] }, voices);
    this.#listener = listener;
  }

  place(contents: Contents, animation: SceneAnimation, effects: readonly SceneEffect[]): void {
    const { sounds, players, emitters, settings } = contents.data;
    const earlier = this.archive;
    const limits = earlier.players.map(({ name, limit }) => ({ name, limit }));
    if (!isSame([earlier.sounds, limits], [sounds, players])) {
      this.archive = new ArchivePlayer({ sounds, players }, earlier.voices);
    }
    // One that the game has set stands, until the scene's own changes.
    if (settings.soundBudget !== this.#budget) {
      this.#budget = settings.soundBudget;
      earlier.voices.budget = this.#budget || Infinity;
    }
    this.#isUsed ||= sounds.length > 0;
    this.#dropSpawned();
    this.#soundsOf.clear();

    const { archive } = this;
    const { timelineMixer } = animation;
    const nodes = contents.sounds.map((values) => {
      const data = values.current;
      const node = contents.nodes[data.node]!;
      const keys = timelineMixer && new TimelineKeys(timelineMixer, data.node);
      const setting: Omit<SoundSetting, 'trigger'> = {
        archive,
        listener: this.#listener,
        node,
        values,
        keys,
      };
      if (data.plays !== 'effect') {
        const trigger = { scene: WITH_SCENE, timeline: keys, game: undefined }[data.plays];
        return new SceneSound({ ...setting, trigger });
      }
      const effect = effects[data.effect]!;
      const siblings = emitters.filter((each) => each.effect === data.effect);
      const emitter = siblings.indexOf(emitters[data.emitter]!);
      const soundOf = (instance: SceneEffect) =>
        new SceneSound({
          ...setting,
          node: instance.origin ? (instance.origin.copies.get(node) ?? instance.node) : node,
          trigger: effectTrigger(data, instance, instance.emitters[emitter]),
        });
      this.#soundsOf.set(effect, [...(this.#soundsOf.get(effect) ?? []), soundOf]);
      return soundOf(effect);
    });
    handOver(this.nodes, earlier, nodes, archive);
    this.nodes = nodes;
  }

  /** Before the effects step, so that a copy's first burst is heard. */
  meetSpawned(particles: ParticleContext): void {
    for (let i = 0; this.#soundsOf.size > 0 && i < particles.attachedCount; i++) {
      const effect = particles.attachedAt(i);
      const makers = effect.origin && this.#soundsOf.get(effect.origin.effect);
      if (!makers || this.#spawned.has(effect)) continue;
      this.#spawned.set(
        effect,
        makers.map((soundOf) => soundOf(effect)),
      );
    }
  }

  follow(frame: number, steps: number): void {
    if (!this.#isUsed) return;
    this.archive.update(steps);
    for (const sound of this.nodes) sound.follow(frame, steps);
    for (const [effect, sounds] of this.#spawned) {
      for (const sound of sounds) sound.follow(frame, steps);
      if (effect.destroyed && !sounds.some(({ playing }) => playing)) this.#spawned.delete(effect);
    }
  }

  /** For a jump in time. */
  forget(): void {
    for (const sound of [this.nodes, ...this.#spawned.values()].flat()) sound.forget();
  }

  stop(): void {
    this.#dropSpawned();
    for (const sound of this.nodes) sound.stop();
    this.archive.stopAll();
  }

  #dropSpawned(): void {
    for (const sounds of this.#spawned.values()) for (const sound of sounds) sound.stop();
    this.#spawned.clear();
  }
}

/** Matches by name first, and then by sound alone, for a node that was renamed. The rest stop. */
function handOver(
  earlier: readonly SceneSound[],
  from: ArchivePlayer,
  later: readonly SceneSound[],
  to: ArchivePlayer,
): void {
  const [unclaimed, unmatched] = [new Set(earlier), new Set(later)];
  for (const byName of [true, false]) {
    for (const sound of unmatched) {
      const same = [...unclaimed].find(
        (old) =>
          (!byName || old.name === sound.name) &&
          old.values.plays === sound.values.plays &&
          isSame(essenceOf(old.sound, from), essenceOf(sound.sound, to)),
      );
      if (!same) continue;
      sound.takeOver(same);
      unclaimed.delete(same);
      unmatched.delete(sound);
    }
  }
  for (const old of unclaimed) old.stop();
}

/** What cannot change under a sound that is playing. */
function essenceOf({ bytes, bank, loop, volume }: SoundData, { sounds }: ArchivePlayer) {
  const regions = bank?.map((region) => ({ ...region, wave: sounds[region.wave]?.bytes }));
  return { bytes, regions, loop, isSilent: volume === 0 };
}
