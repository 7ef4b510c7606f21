import { editor, useEditor } from '../store/editor.ts';

/** Longer than the gap between the steps of one piece of work. */
const QUIET_MS = 600;

const waiting = new Set<() => void>();
let lastInput = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

const noteInput = () => (lastInput = performance.now());
useEditor.subscribe((now, before) => {
  if (now.selection !== before.selection || now.history !== before.history) noteInput();
});
for (const type of ['pointerdown', 'pointerup', 'keydown', 'wheel']) {
  window.addEventListener(type, noteInput, { capture: true, passive: true });
}
window.addEventListener('pointermove', ({ buttons }) => buttons !== 0 && noteInput(), true);

/**
 * Runs one piece at a time, and only while the artist pauses: a new shader can hold the page up.
 * Returns the function that withdraws it.
 */
export function whenIdle(work: () => void): () => void {
  waiting.add(work);
  timer ??= setTimeout(runNext);
  return () => waiting.delete(work);
}

function runNext(): void {
  const [work] = waiting;
  const wait = editor().pending ? QUIET_MS : lastInput + QUIET_MS - performance.now();
  timer = work && setTimeout(runNext, Math.max(0, wait));
  if (!work || wait > 0) return;
  waiting.delete(work);
  work();
}
