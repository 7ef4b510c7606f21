import type { MotionPath } from '#shared/document/animation/motion-path.ts';
import { rounded, type Handle } from './handle.ts';

/** A point for each key on a motion path. */
export function keyHandles({ property, keys }: MotionPath): Handle[] {
  return keys.map((key) => ({
    ...key,
    label: `${property === 'target' ? 'Target' : 'Position'} at frame ${key.frame}`,
    valuesAt: (position) => ({ [property]: position.toArray().map(rounded) }),
  }));
}
