import { useEffect, useState } from 'react';
import { createStore } from 'zustand';
import { Voices } from '#shared/runtime/sound/voices.ts';
import { WebAudioOutput } from '#shared/runtime/sound/web-audio/web-audio-output.ts';
import { audioOutput } from '../output.ts';
import type { Run, Take } from './takes.ts';

const FRAME_MILLISECONDS = 1000 / 60;
/** Heard on each side of a loop's seam. */
const SEAM_SECONDS = 1;

export interface AuditionState {
  readonly isPlaying: boolean;
  /** In seconds. */
  readonly position: number;
}

/** Plays one sound in the inspector, on voices of its own. With no device, only its position moves. */
export class Audition {
  readonly state = createStore<AuditionState>(() => ({ isPlaying: false, position: 0 }));
  readonly #voices = new Voices();
  #output: WebAudioOutput | undefined;
  #take: Take | undefined;
  #run: Run | undefined;
  #timer: number | undefined;
  #wantsSeam = false;
  /** By the voices' clock. */
  #stopAt = Infinity;

  /** What is playing goes on from the same place. Without a take it waits for one. */
  setTake(take: Take | undefined): void {
    this.#take = take;
    this.#restart(this.#run?.position());
  }

  play({ seam = false } = {}): void {
    const speakers = this.#output ? null : audioOutput();
    if (speakers) {
      this.#output = new WebAudioOutput(speakers.context, { destination: speakers.destination });
      this.#voices.output = this.#output;
    }
    this.#wantsSeam = seam;
    this.#stopAt = Infinity;
    this.state.setState({ isPlaying: true });
    this.#keepTime();
    this.#restart();
  }

  seek(position: number): void {
    this.#stopAt = Infinity;
    this.#restart(position);
  }

  stop(): void {
    window.clearInterval(this.#timer);
    this.state.setState({ isPlaying: false });
    this.#restart();
  }

  /** It can play again afterwards. */
  release(): void {
    this.stop();
    this.#output?.dispose();
    this.#voices.output = this.#output = undefined;
  }

  #restart(position = this.state.getState().position): void {
    this.#run?.stop();
    this.#run = undefined;
    this.state.setState({ position });
    const take = this.#take;
    if (!take || !this.state.getState().isPlaying) return;
    let from = position;
    if (this.#wantsSeam && take.seam !== undefined) {
      from = Math.max(0, take.seam - SEAM_SECONDS);
      this.#stopAt = this.#voices.now + take.seam - from + SEAM_SECONDS;
    }
    this.#wantsSeam = false;
    this.#run = take.begin(this.#voices, from);
  }

  /** A timer, since a hidden page has no animation frames and a stream must still be fed. */
  #keepTime(): void {
    window.clearInterval(this.#timer);
    let last = performance.now();
    this.#timer = window.setInterval(() => {
      const now = performance.now();
      this.#voices.update((now - last) / FRAME_MILLISECONDS);
      last = now;
      if (!this.#run) return;
      const position = this.#run.position();
      this.state.setState({ position: position ?? 0 });
      if (position === undefined || this.#voices.now >= this.#stopAt) this.stop();
    }, FRAME_MILLISECONDS);
  }
}

/** It ends with the component. */
export function useAudition(): Audition {
  const [audition] = useState(() => new Audition());
  useEffect(() => () => audition.release(), [audition]);
  return audition;
}
