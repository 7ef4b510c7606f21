import type { DrawBuffer } from './draw-buffer.ts';
import { fillTrails } from './fill-trails.ts';
import { fillParticles } from './fill.ts';
import type { ParticleSet } from './particle-set.ts';
import type { Services } from './services.ts';
import { SwapChain } from './swap-chain.ts';

/** Keeps a particle set's draw buffers up to date, with one swap for each update. */
export class Painter {
  readonly buffers: SwapChain;

  readonly #set: ParticleSet;
  readonly #services: Services;
  readonly #isTrail: boolean;
  readonly #warnsOfCatchUp: boolean;
  /** The buffer that this update's last step has begun to fill. */
  #begun: DrawBuffer | undefined;

  constructor(set: ParticleSet, services: Services) {
    const { drawAs } = set.template.values;
    const { doubleBuffered } = services.settings;
    this.buffers = new SwapChain(set.template, services.frames, doubleBuffered);
    this.#set = set;
    this.#services = services;
    this.#isTrail = drawAs === 'trail';
    this.#warnsOfCatchUp = drawAs === 'stretched' && !doubleBuffered;
  }

  /** Before an update's last step: the buffer for it to fill as it goes, if nothing moves particles after that. */
  begin(): DrawBuffer | undefined {
    const set = this.#set;
    if (set.stream.count > 0 && !set.hasForces && !this.#isTrail) this.#begun = this.#swap();
    return this.#begun;
  }

  finish(steps: number, isHidden: boolean): void {
    const { stream, template, born } = this.#set;
    const begun = this.#begun;
    this.#begun = undefined;
    if (!begun && stream.count === 0 && !this.buffers.front?.count) return;
    if (this.#warnsOfCatchUp && steps > 1) this.#report('stretched-catch-up');

    const buffer = begun && begun.capacity >= stream.room ? begun : this.#swap();
    // Births may have pushed out some of those that are already written.
    const carriesOn = buffer === begun && buffer.count + born === stream.count;
    if (isHidden || !carriesOn) buffer.count = 0;
    if (isHidden) return;
    if (this.#isTrail) fillTrails(template, stream, buffer);
    else fillParticles(template, stream, buffer, carriesOn ? stream.end - born : stream.start);
  }

  /** Gives the front buffer to the frame that is open. */
  handOver(): void {
    const { front, backInUse } = this.buffers;
    if (backInUse) this.#report('unsafe-order');
    if (front) this.#services.frames.use(front);
  }

  #swap(): DrawBuffer {
    const buffer = this.buffers.next(this.#set.stream.room);
    if (buffer.inUse) this.#report('unsafe-order');
    buffer.revision++;
    return buffer;
  }

  #report(code: 'unsafe-order' | 'stretched-catch-up'): void {
    this.#services.reports.report(code, this.#set.template.recipe.name);
  }
}
