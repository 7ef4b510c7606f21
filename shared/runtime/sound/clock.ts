import { FRAMES_PER_SECOND } from '../../formats/package/scene-data.ts';
import type { SoundOutput } from './output.ts';

/** In seconds. Lets intervals that add up to a time reach it despite rounding. */
export const SLACK = 1e-7;

/** Anything but a positive, finite count is no time at all. */
export const secondsIn = (frames: number): number =>
  frames > 0 && frames < Infinity ? frames / FRAMES_PER_SECOND : 0;

export const framesIn = (seconds: number): number =>
  Math.max(0, Math.ceil((seconds - SLACK) * FRAMES_PER_SECOND));

/** Follows an output's clock while that runs, and counts frames while it does not. */
export class SoundClock {
  #now = 0;
  #output: SoundOutput | undefined;
  #toOutput = 0;

  /** In seconds. It never goes back. */
  get now(): number {
    const time = this.#output?.time;
    if (time !== undefined) this.#now = Math.max(this.#now, time - this.#toOutput);
    return this.#now;
  }

  /** The output that is being followed. */
  get output(): SoundOutput | undefined {
    return this.#output;
  }

  /** Added to a time, it gives the output's. */
  get toOutput(): number {
    return this.#toOutput;
  }

  /** Returns whether that changed what can be heard. */
  follow(output: SoundOutput | undefined): boolean {
    const time = output?.time;
    const running = time === undefined ? undefined : output;
    if (running === this.#output) return false;
    this.#toOutput = (time ?? 0) - this.now;
    this.#output?.reset();
    this.#output = running;
    return true;
  }

  count(frames: number): void {
    if (this.#output?.time === undefined) this.#now += secondsIn(frames);
  }
}
