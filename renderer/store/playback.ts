import { create } from 'zustand';

export interface Playback {
  readonly playing: boolean;
  /** The viewport advances this while playing, and shows whichever frame it is set to. */
  readonly frame: number;
}

export const usePlayback = create<Playback>(() => ({ playing: true, frame: 0 }));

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
  usePlayback.setState({ frame: 0 });
}
