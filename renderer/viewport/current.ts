import type { Stage } from './stage.ts';
import type { Viewport } from './viewport.ts';

let current: Viewport | null = null;

/** The viewport on screen, for the commands that depend on what the artist is looking at. */
export const currentViewport = (): Viewport | null => current;

export function setCurrentViewport(viewport: Viewport | null): void {
  current = viewport;
}

/** Each is told whenever the viewport has brought its stage to the frame on show, even while hidden. */
export const stageFollowers = new Set<(stage: Stage) => void>();
