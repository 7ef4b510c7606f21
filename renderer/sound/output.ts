import { create } from 'zustand';

/** The studio's way to the speakers. Whatever it plays is connected to `destination`. */
export interface Output {
  readonly context: AudioContext;
  /** Under the master volume. */
  readonly destination: AudioNode;
}

/**
 * `waiting`: nothing has asked for sound yet, or the browser wants a click or a key first.
 * `missing`: there is no device, or no Web Audio.
 */
export type OutputState = 'waiting' | 'running' | 'missing';

export const useOutput = create<{ readonly state: OutputState }>(() => ({ state: 'waiting' }));

const GESTURES = ['pointerdown', 'pointerup', 'keydown'];
/** In seconds: too short to notice, and long enough that a change does not click. */
const VOLUME_GLIDE = 0.015;

let made: { context: AudioContext; destination: GainNode } | undefined;
let masterGain = 1;

/**
 * Made when first asked for. Without Web Audio it is `null`, and the next call tries again. Its
 * clock runs only while the state is `running`, so nothing may wait on it.
 */
export function audioOutput(): Output | null {
  made ??= open();
  return made ?? null;
}

export function setMasterGain(gain: number): void {
  masterGain = gain;
  made?.destination.gain.setTargetAtTime(gain, made.context.currentTime, VOLUME_GLIDE);
}

function open(): typeof made {
  let context: AudioContext;
  try {
    context = new AudioContext();
  } catch {
    report('missing');
    return undefined;
  }
  const destination = new GainNode(context, { gain: masterGain });
  destination.connect(context.destination);

  const follow = () => report(context.state === 'running' ? 'running' : 'waiting');
  const lose = () => report('missing');
  // A device that was missing may have been plugged in since, so every gesture tries again.
  const wake = () => {
    if (context.state !== 'running') context.resume().catch(lose);
  };
  context.addEventListener('statechange', () => {
    if (context.state === 'running' || useOutput.getState().state !== 'missing') follow();
  });
  context.addEventListener('error', lose);
  for (const type of GESTURES) window.addEventListener(type, wake, { capture: true });
  follow();
  return { context, destination };
}

function report(state: OutputState): void {
  if (state !== useOutput.getState().state) useOutput.setState({ state });
}
