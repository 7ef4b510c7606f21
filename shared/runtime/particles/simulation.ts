import type { SceneNode } from '../node.ts';
import type { EffectKeys } from './effect-keys.ts';
import { LEG } from './emission.ts';
import { SceneEmitter } from './emitter.ts';
import { combine } from './random.ts';
import type { Services } from './services.ts';
import { Space } from './space.ts';
import type { EffectTemplate } from './template.ts';

/** Where an instance is, and what animates it. */
export interface Placement {
  readonly effect: SceneNode;
  readonly emitters: readonly SceneNode[];
  readonly keys?: EffectKeys | undefined;
}

/** Takes one instance's emitters through time. */
export class Simulation {
  readonly emitters: readonly SceneEmitter[];
  placement: Placement;
  frame = 0;
  peak = 0;

  readonly #space = new Space();
  /** The steps that a seek replays. */
  readonly #memory: number;
  /** Below 0 when something is prewarmed. */
  readonly #firstStep: number;
  readonly #emitsByDistance: boolean;
  #chokedAt: number | undefined;

  constructor(template: EffectTemplate, placement: Placement, services: Services) {
    const emitters: SceneEmitter[] = [];
    const children = template.emitters.map((): SceneEmitter[] => []);
    // Backwards, since an emitter is given its children.
    for (const [index, each] of [...template.emitters.entries()].reverse()) {
      const emitter = new SceneEmitter(
        each,
        placement.emitters[index]!,
        children[index]!,
        services,
      );
      emitters.push(emitter);
      children[each.recipe.source]?.push(emitter);
    }
    this.emitters = emitters.reverse();
    this.placement = placement;
    this.#memory = services.limits.maxEmissionPerStep > 0 ? template.memory : 0;
    this.#firstStep = template.emitters.some(({ schedule }) => schedule.start < 0)
      ? -template.memory
      : 0;
    this.#emitsByDistance = template.emitters.some(({ strongest }) => strongest.perDistance > 0);
  }

  get count(): number {
    let count = 0;
    for (let i = 0; i < this.emitters.length; i++) count += this.emitters[i]!.count;
    return count;
  }

  get choked(): boolean {
    return this.#chokedAt !== undefined && this.frame >= this.#chokedAt;
  }

  chokeAt(frame: number | undefined): void {
    this.#chokedAt = frame;
    this.#tellChoked();
  }

  moveTo(placement: Placement): void {
    this.placement = placement;
    this.emitters.forEach((emitter, index) => emitter.moveTo(placement.emitters[index]!));
  }

  /** Plays up to a frame from as far back as can matter to it. */
  seek(frame: number, seed: number): void {
    const { keys } = this.placement;
    const first = Math.max(this.#firstStep, frame - this.#memory);
    const ahead = keys?.goTo(frame) ?? 0;
    for (let i = 0; i < this.emitters.length; i++) {
      const emitter = this.emitters[i]!;
      const integral = keys?.integrals[i];
      emitter.events.replaying = true;
      emitter.restart(combine(seed, i), first);
      if (integral) emitter.emission?.resumeRate(integral, ahead);
    }
    const countsTravel = first > 0 && this.#emitsByDistance && keys?.movesNodes;
    this.frame = countsTravel ? first - (first % LEG) : first;
    this.#play(frame - this.frame);
    for (let i = 0; i < this.emitters.length; i++) this.emitters[i]!.events.replaying = false;
    this.#fill(1);
  }

  advance(steps: number): void {
    this.placement.keys?.goTo(this.frame + steps);
    this.#play(steps);
    this.#fill(steps);
  }

  /** Brings local particles to where their emitters are now, so that they never lag while paused. */
  settle(): void {
    if (this.#follow()) this.#fill(1);
  }

  #follow(): boolean {
    const hasMoved = this.#space.follow(this.placement.effect);
    let carried = false;
    for (let i = 0; i < this.emitters.length; i++) {
      if (this.emitters[i]!.follow(hasMoved ? this.#space : undefined)) carried = true;
    }
    return carried;
  }

  #play(steps: number): void {
    const { emitters } = this;
    const keys = this.placement.keys?.affectEffect ? this.placement.keys : undefined;
    const posed = keys !== undefined && keys.movesNodes;
    keys?.pose(2 * steps);
    this.#follow();
    for (let i = 0; posed && i < emitters.length; i++) emitters[i]!.emission?.journey.setOut(steps);
    this.#tellChoked();
    for (let left = steps; left > 0; left--) {
      if (keys) this.#poseStep(keys, left);
      for (let i = emitters.length - 1; i >= 0; i--) emitters[i]!.step(this.frame, left, posed);
      this.frame++;
      if (this.frame === this.#chokedAt) this.#tellChoked();
      if (this.frame >= 0) this.peak = Math.max(this.peak, this.count);
    }
  }

  /** A step takes its values from its middle, and its nodes' places from its end. */
  #poseStep(keys: EffectKeys, stepsLeft: number): void {
    keys.pose(2 * stepsLeft - 1);
    for (let i = 0; i < this.emitters.length; i++) {
      const emitter = this.emitters[i]!;
      emitter.emission?.journey.passHalfway(emitter.node);
      if (keys.tune(i, emitter.tuning)) emitter.retune(this.#space);
    }
    keys.pose(2 * stepsLeft - 2);
    this.#follow();
  }

  #tellChoked(): void {
    for (let i = 0; i < this.emitters.length; i++) this.emitters[i]!.setChoked(this.choked);
  }

  #fill(steps: number): void {
    for (let i = 0; i < this.emitters.length; i++) this.emitters[i]!.fill(steps);
  }
}
