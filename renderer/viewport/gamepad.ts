import type { Viewport } from './viewport.ts';

const DEAD_ZONE = 0.2;
const [LEFT_TRIGGER, RIGHT_TRIGGER] = [6, 7];

const live = (value = 0) => Math.sign(value) * Math.max(0, Math.abs(value) - DEAD_ZONE);

/** The left stick pans, the right one orbits and the triggers zoom. Polls only while a pad is there. */
export function followGamepad(viewport: Viewport, signal: AbortSignal): void {
  let lastTime: number | undefined;
  let polling = false;

  const poll = (now: number) => {
    const pad = navigator.getGamepads().find((each) => each?.mapping === 'standard');
    const seconds = Math.min(0.1, (now - (lastTime ?? now)) / 1000);
    polling = Boolean(pad) && !signal.aborted;
    lastTime = now;
    if (!pad || !polling) return;
    requestAnimationFrame(poll);

    const [panX = 0, panY = 0, turnX = 0, turnY = 0] = pad.axes.map((axis) => live(axis) * seconds);
    const away = live(pad.buttons[LEFT_TRIGGER]?.value) - live(pad.buttons[RIGHT_TRIGGER]?.value);
    if (![panX, panY, turnX, turnY, away].some(Boolean)) return;
    viewport.navigate((orbit) => {
      orbit.pan(-panX, -panY);
      orbit.turn(turnX * 2.5, turnY * 2.5);
      orbit.zoom(Math.exp(away * seconds * 2));
    });
  };

  const start = () => {
    if (!polling) requestAnimationFrame(poll);
    polling = true;
  };
  window.addEventListener('gamepadconnected', start, { signal });
}
