/** Undo history over immutable states. States share what did not change, so a step is cheap. */
export interface History<State> {
  readonly past: readonly Step<State>[];
  readonly future: readonly Step<State>[];
}

export interface Step<State> {
  /** What the artist did, such as "Change Diffuse". */
  readonly label: string;
  readonly before: State;
  readonly after: State;
}

export const MAX_STEPS = 1000;

export const EMPTY_HISTORY: History<never> = { past: [], future: [] };

export function record<State>({ past }: History<State>, step: Step<State>): History<State> {
  return { past: [...past, step].slice(-MAX_STEPS), future: [] };
}

export function stepBack<State>({ past, future }: History<State>) {
  const step = past.at(-1);
  if (!step) return null;
  return { state: step.before, history: { past: past.slice(0, -1), future: [...future, step] } };
}

export function stepForward<State>({ past, future }: History<State>) {
  const step = future.at(-1);
  if (!step) return null;
  return { state: step.after, history: { past: [...past, step], future: future.slice(0, -1) } };
}
