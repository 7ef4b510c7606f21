import { create } from 'zustand';
import type { Id } from '#shared/document/document.ts';

export interface Playback {
  readonly playing: boolean;
  /** The viewport advances this while playing, and shows whichever frame it is set to. */
  readonly frame: number;
  /** Whether changing any value that can move sets a key. */
  readonly autoKey: boolean;

  /** The selected effect. The rest apply only while there is one, as only then are they on show. */
  readonly effect: Id | null;
  /** The frame at which it was told to stop emitting. */
  readonly stoppedAt: number | null;
  readonly speed: number;
  /** Whether to start again when it is done. */
  readonly repeats: boolean;
  readonly dropsFrames: boolean;
}

export const usePlayback = create<Playback>(() => ({
  playing: true,
  frame: 0,
  autoKey: false,
  effect: null,
  stoppedAt: null,
  speed: 1,
  repeats: true,
  dropsFrames: false,
}));

export function togglePlaying(): void {
  usePlayback.setState(({ playing }) => ({ playing: !playing }));
}

export function pauseAt(frame: number): void {
  usePlayback.setState({ playing: false, frame: Math.max(0, frame) });
}

export function stepBy(frames: number): void {
  pauseAt(usePlayback.getState().frame + frames);
}

export function restart(): void {
  usePlayback.setState({ frame: 0, stoppedAt: null });
}

export function toggleEmitting(): void {
  usePlayback.setState(({ stoppedAt, frame }) => ({
    stoppedAt: stoppedAt === null ? frame : null,
  }));
}
