/**
 * The rules of docs/sound-runtime.md, said again in the plainest way: whole frames, counters that
 * run down, and one list. It shares no code with the runtime.
 */

export interface ModelSound {
  readonly name: string;
  readonly voices: number;
  readonly cost: number;
  readonly frames: number;
  readonly loops: boolean;
  readonly priority: number;
  readonly noDrop: boolean;
  readonly player: number;
  readonly playerPriority: number;
}

export interface Playing {
  readonly sound: ModelSound;
  playerPriority: number;
  id: number;
  /** Its place in the order of starts, once it has voices. */
  started?: number;
  position: number;
  pitch: number;
  fade: number;
  pauseFade: number;
  stopping: boolean;
  paused: boolean;
}

const moves = (each: Playing) => each.started !== undefined && !(each.paused && !each.pauseFade);
const sum = (list: Playing[], of: (each: Playing) => number) =>
  list.reduce((total, each) => total + of(each), 0);

export class SoundModel {
  all: Playing[] = [];
  drops: string[] = [];
  budget = Infinity;
  readonly sounds: readonly ModelSound[];
  readonly limits: number[];
  readonly #handles: (Playing | undefined)[] = [];
  #starts = 0;

  constructor(sounds: readonly ModelSound[], limits: readonly number[]) {
    this.sounds = sounds;
    this.limits = [...limits];
  }

  get voiced(): Playing[] {
    return this.all.filter((each) => each.started !== undefined);
  }

  get load(): number {
    return sum(this.all.filter(moves), (each) => each.sound.cost);
  }

  held(handle: number): Playing | undefined {
    return this.all.find((each) => each === this.#handles[handle]);
  }

  inPlayer(player: number): Playing[] {
    return this.all.filter((each) => each.sound.player === player);
  }

  play(index: number, handle: number | undefined, atOnce: boolean): boolean {
    const sound = this.sounds[index]!;
    const { player, playerPriority } = sound;
    if (this.inPlayer(player).length >= (this.limits[player] ?? Infinity)) {
      const loser = this.#lowestIn(player);
      if (!loser || loser.playerPriority > playerPriority) {
        this.drops.push(`${sound.name} player-full`);
        return false;
      }
      this.#drop(loser, `player-limit ${sound.name}`);
    }
    const still = { position: 0, fade: 0, pauseFade: 0, stopping: false, paused: false };
    const fresh = { sound, playerPriority, id: index, pitch: 1, ...still };
    this.all.push(fresh);
    if (atOnce && !this.start(fresh)) return false;
    if (handle !== undefined) {
      this.detach(handle);
      this.#handles[handle] = fresh;
    }
    return true;
  }

  start(it: Playing): boolean {
    if (it.started !== undefined) return false;
    const { name, priority, voices } = it.sound;
    const free = () => 24 - sum(this.voiced, (each) => each.sound.voices);
    const weaker = () =>
      this.voiced.filter(({ sound }) => !sound.noDrop && sound.priority <= priority);
    if (free() + sum(weaker(), (each) => each.sound.voices) < voices) {
      this.#drop(it, 'no-voice');
      return false;
    }
    while (free() < voices) this.#drop(lowest(weaker()), `voice-taken ${name}`);
    it.started = this.#starts++;
    this.keepToBudget();
    return this.all.includes(it);
  }

  stop(it: Playing, frames: number): void {
    if (frames === 0 || !moves(it)) return this.#end(it);
    it.fade = it.stopping ? Math.min(it.fade, frames) : frames;
    it.stopping = true;
  }

  fadeIn(it: Playing, frames: number): void {
    if (!it.stopping) it.fade = frames;
  }

  pause(it: Playing, frames: number): void {
    it.pauseFade = !moves(it) ? 0 : it.paused ? Math.min(it.pauseFade, frames) : frames;
    it.paused = true;
    if (it.stopping && !moves(it)) this.#end(it);
  }

  resume(it: Playing, frames: number): void {
    if (!it.paused) return;
    it.paused = false;
    it.pauseFade = it.started === undefined ? 0 : frames;
  }

  seek(it: Playing, frame: number): void {
    const { loops, frames } = it.sound;
    it.position = loops ? frame % frames : Math.min(frame, frames);
  }

  detach(handle: number): void {
    const it = this.held(handle);
    if (it && it.started === undefined) this.#end(it);
    this.#handles[handle] = undefined;
  }

  setLimit(player: number, limit: number): void {
    this.limits[player] = limit;
    while (this.inPlayer(player).length > limit)
      this.#drop(this.#lowestIn(player)!, 'player-limit');
  }

  update(frames: number): void {
    for (let frame = 0; frame < frames; frame++) {
      for (const it of this.all.filter(moves)) {
        this.seek(it, it.position + it.pitch);
        it.fade = Math.max(0, it.fade - 1);
        it.pauseFade = Math.max(0, it.pauseFade - 1);
        if (it.stopping && (it.fade === 0 || !moves(it))) this.#end(it);
      }
    }
    for (const it of this.voiced) if (it.position >= it.sound.frames) this.#end(it);
    this.keepToBudget();
  }

  keepToBudget(): void {
    while (this.load > this.budget) {
      const droppable = this.all.filter((each) => moves(each) && !each.sound.noDrop);
      if (droppable.length === 0) return;
      this.#drop(lowest(droppable), 'over-budget');
    }
  }

  #lowestIn(player: number): Playing | undefined {
    const members = this.inPlayer(player);
    const least = Math.min(...members.map((each) => each.playerPriority));
    return members.find((each) => each.playerPriority === least);
  }

  #drop(it: Playing, why: string): void {
    this.drops.push(`${it.sound.name} ${why}`);
    this.#end(it);
  }

  #end(it: Playing): void {
    this.all = this.all.filter((each) => each !== it);
  }
}

function lowest(list: Playing[]): Playing {
  const rank = (each: Playing) => each.sound.priority * 1e6 + each.started!;
  return list.reduce((least, each) => (rank(each) < rank(least) ? each : least));
}
