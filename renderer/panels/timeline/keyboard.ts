import type { KeyboardEvent } from 'react';
import { selectKeys, timeline, type SelectedKey } from '../../store/timeline.ts';
import type { Axis } from './axis.ts';
import { matcher } from './gestures.ts';
import { reveal } from './navigation.ts';

/** Left and Right go along `keys`, those of the active row or curve. The view says what others do. */
export function walkKeys(
  event: KeyboardEvent,
  time: Axis,
  keys: readonly SelectedKey[],
  others: Readonly<Record<string, () => void>>,
): void {
  if (event.target !== event.currentTarget || event.altKey) return;
  const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (direction) reveal(time, stepSelection(keys, direction, event.shiftKey));
  else others[event.key]?.();
  if (direction ?? others[event.key]) event.preventDefault();
}

/** Selects the keys on the next frame that has any, among `keys`. Returns that frame. */
function stepSelection(
  keys: readonly SelectedKey[],
  direction: number,
  extend: boolean,
): number | undefined {
  const selected = timeline().keys;
  const ordered = keys.toSorted((a, b) => (a.frame - b.frame) * direction);
  const from = ordered.findLast(matcher(selected));
  const next = ordered.find(({ frame }) => !from || (frame - from.frame) * direction > 0) ?? from;
  const found = keys.filter(({ frame }) => frame === next?.frame);
  selectKeys(extend ? [...selected, ...found] : found);
  return next?.frame;
}
