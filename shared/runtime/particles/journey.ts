import type { SceneNode } from '../node.ts';
import type { Space } from './space.ts';
import { Vector } from './vector.ts';

/** A step is a jump if one half of it goes this many times as far as the other. */
const LOPSIDED = 10;

/** The way that an emitter goes through an update's steps. */
export class Journey {
  /** Where the emitter is at the end of this step, and how far it went in it. */
  readonly reached = new Vector();
  readonly travel = new Vector();

  readonly #space: Space;
  /** Where its node was at the start of this step, and halfway through it. */
  readonly #from = new Vector();
  readonly #halfway = new Vector();
  /** Each step's share of the movement that the game made since the last update. */
  readonly #drift = new Vector();
  #hasStarted = false;

  constructor(space: Space) {
    this.#space = space;
  }

  /** Wherever the emitter is at its next step, it has not travelled to get there. */
  restart(): void {
    this.#hasStarted = false;
  }

  /** With no keys, it goes straight to its node over the `stepsLeft`, this one included. */
  goStraight(stepsLeft: number): void {
    const { origin } = this.#space;
    const { reached, travel } = this;
    if (!this.#hasStarted) reached.copy(origin);
    this.#hasStarted = true;
    travel.x = (origin.x - reached.x) / stepsLeft;
    travel.y = (origin.y - reached.y) / stepsLeft;
    travel.z = (origin.z - reached.z) / stepsLeft;
    if (stepsLeft > 1) reached.add(travel);
    else reached.copy(origin);
    this.#from.copy(origin);
  }

  /** With keys, an update begins with its node posed as at the end of the last. */
  setOut(steps: number): void {
    const { origin } = this.#space;
    const from = this.#hasStarted ? this.#from : origin;
    this.#drift.x = (origin.x - from.x) / steps;
    this.#drift.y = (origin.y - from.y) / steps;
    this.#drift.z = (origin.z - from.z) / steps;
    this.#from.copy(origin);
    this.#hasStarted = true;
  }

  passHalfway({ worldMatrix: { elements } }: SceneNode): void {
    this.#halfway.x = elements[12];
    this.#halfway.y = elements[13];
    this.#halfway.z = elements[14];
  }

  /** A stepped key or the end of a loop moves it at a stroke, and nothing is emitted on the way. */
  followKeys(stepsLeft: number): void {
    const { origin } = this.#space;
    const { reached, travel } = this;
    const from = this.#from;
    const halfway = this.#halfway;
    const drift = this.#drift;
    const early = (halfway.x - from.x) ** 2 + (halfway.y - from.y) ** 2 + (halfway.z - from.z) ** 2;
    const late =
      (origin.x - halfway.x) ** 2 + (origin.y - halfway.y) ** 2 + (origin.z - halfway.z) ** 2;
    const jumpsEarly = early > late * LOPSIDED * LOPSIDED;
    const jumpsLate = late > early * LOPSIDED * LOPSIDED;
    const start = jumpsEarly ? halfway : from;
    const end = jumpsLate ? halfway : origin;
    const stretch = jumpsEarly || jumpsLate ? 2 : 1;
    travel.x = (end.x - start.x) * stretch;
    travel.y = (end.y - start.y) * stretch;
    travel.z = (end.z - start.z) * stretch;
    if (jumpsLate) reached.copy(from).add(travel);
    else reached.copy(origin);
    reached.x -= drift.x * (stepsLeft - 1);
    reached.y -= drift.y * (stepsLeft - 1);
    reached.z -= drift.z * (stepsLeft - 1);
    travel.add(drift);
    from.copy(origin);
  }
}
