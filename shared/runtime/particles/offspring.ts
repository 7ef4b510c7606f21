import { FRAMES_PER_SECOND } from '../../formats/package/scene-data.ts';
import type { EmitterEvents } from './events.ts';
import type { Fates } from './forces/force.ts';
import type { ParticleSet } from './particle-set.ts';
import { combine } from './random.ts';
import { AGE, LIFE, STRIDE, VELOCITY, type ParticleStream } from './stream.ts';
import type { Trigger } from './template.ts';
import { AT } from './tuning.ts';
import type { Vector } from './vector.ts';

interface Child {
  readonly set: ParticleSet;
  readonly inheritVelocity: number;
}

/** Sets off the emitters whose source is one stream. */
export class Offspring implements Fates {
  /** The one being taken. */
  step = 0;

  readonly #stream: ParticleStream;
  readonly #events: EmitterEvents;
  readonly #atBirth: readonly Child[];
  readonly #atDeath: readonly Child[];
  readonly #atCollision: readonly Child[];
  readonly #alongPath: readonly Child[];

  constructor(stream: ParticleStream, sets: readonly ParticleSet[], events: EmitterEvents) {
    const setOffBy = (trigger: Trigger) =>
      sets.flatMap((set): Child[] => {
        const { inheritVelocity, trigger: own } = set.template.values;
        return own === trigger ? [{ set, inheritVelocity }] : [];
      });
    this.#stream = stream;
    this.#events = events;
    this.#atBirth = setOffBy('birth');
    this.#atDeath = setOffBy('death');
    this.#atCollision = setOffBy('collision');
    this.#alongPath = setOffBy('path');
  }

  afterBirth(slot: number, birthplace: Vector): void {
    for (let i = 0; i < this.#atBirth.length; i++) {
      const child = this.#atBirth[i]!;
      child.set.launcher.origin.copy(birthplace);
      child.set.launcher.age = this.#stream.state[slot * STRIDE + AGE]!;
      this.#emitGroup(child, slot);
    }
    for (let i = 0; i < this.#alongPath.length; i++) this.#emitAlong(this.#alongPath[i]!, slot);
  }

  /** For those whose life ends during this step: at that moment, and as far on as they would have gone. */
  beforeMoving(): void {
    if (this.#atDeath.length === 0) return;
    const { start, end, state, moves } = this.#stream;
    for (let slot = start; slot < end; slot++) {
      const at = slot * STRIDE;
      const left = state[at + LIFE]! - state[at + AGE]!;
      if (left < 0 || left >= 1) continue;
      for (let i = 0; i < this.#atDeath.length; i++) {
        const child = this.#atDeath[i]!;
        const { launcher } = child.set;
        launcher.origin.x = state[at]! + moves[slot * 3]! * left;
        launcher.origin.y = state[at + 1]! + moves[slot * 3 + 1]! * left;
        launcher.origin.z = state[at + 2]! + moves[slot * 3 + 2]! * left;
        launcher.age = 1 - left;
        this.#emitGroup(child, slot);
      }
    }
  }

  afterMoving(): void {
    const stream = this.#stream;
    for (let i = 0; i < this.#alongPath.length; i++) {
      for (let slot = stream.start; slot < stream.end; slot++) {
        if (stream.isAlive(slot) && !this.#emitAlong(this.#alongPath[i]!, slot)) break;
      }
    }
  }

  collide(slot: number): void {
    this.#events.noteAt(this.#events.collision, this.#stream, slot);
    this.#emitAt(this.#atCollision, slot);
  }

  kill(slot: number): void {
    this.#events.noteAt(this.#events.death, this.#stream, slot);
    this.#emitAt(this.#atDeath, slot);
    this.#stream.kill(slot);
  }

  #emitAt(children: readonly Child[], slot: number): void {
    for (let i = 0; i < children.length; i++) {
      const child = children[i]!;
      child.set.launcher.origin.load(this.#stream.state, slot * STRIDE);
      child.set.launcher.age = 0;
      this.#emitGroup(child, slot);
    }
  }

  #emitGroup(child: Child, slot: number): void {
    const { set } = child;
    if (!set.enabled) return;
    const key = combine(this.#stream.keys[slot]!, this.step);
    const count = set.launcher.countFor(key);
    this.#inherit(child, slot);
    if (count > 0) set.events.note(set.events.burst, set.launcher.origin);
    for (let i = 0; i < count && set.emit(combine(key, i)); i++);
  }

  /** Child n is born when its parent is n / rate old. Returns whether the child can emit more. */
  #emitAlong(child: Child, slot: number): boolean {
    const { set } = child;
    const rate = set.tuning[AT.rate]!;
    if (!set.enabled) return false;
    const { launcher } = set;
    const { state, moves, keys } = this.#stream;
    const at = slot * STRIDE;
    const age = state[at + AGE]!;
    const first = Math.ceil((Math.max(0, age - 1) * rate) / FRAMES_PER_SECOND) | 0;
    const end = Math.ceil((age * rate) / FRAMES_PER_SECOND);
    if (first < end) this.#inherit(child, slot);
    for (let n = first; n < end; n++) {
      const since = age - (n * FRAMES_PER_SECOND) / rate;
      launcher.origin.x = state[at]! - moves[slot * 3]! * since;
      launcher.origin.y = state[at + 1]! - moves[slot * 3 + 1]! * since;
      launcher.origin.z = state[at + 2]! - moves[slot * 3 + 2]! * since;
      launcher.age = since;
      if (!set.emit(combine(keys[slot]!, n))) return false;
    }
    return true;
  }

  #inherit({ set, inheritVelocity }: Child, slot: number): void {
    const inherited = set.launcher.inherited.load(this.#stream.state, slot * STRIDE + VELOCITY);
    inherited.x *= inheritVelocity;
    inherited.y *= inheritVelocity;
    inherited.z *= inheritVelocity;
  }
}
