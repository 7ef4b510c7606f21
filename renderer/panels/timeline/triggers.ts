import type { Key } from '#shared/document/animation/animation.ts';
import type { SoundFacts } from '../../sound/facts.ts';
import type { Segment } from './segments.ts';

/** A bar for each key that starts the sound. The next key cuts it short, and only that ends a loop. */
export function triggerSegments(
  keys: readonly Key[],
  { name, frames: length, loops }: Pick<SoundFacts, 'name' | 'frames' | 'loops'>,
  pitch: number,
  lastFrame: number,
): Segment[] {
  return keys.flatMap(({ frame, value }, at) => {
    if (!value) return [];
    const next = keys[at + 1]?.frame;
    const played = frame + length / pitch;
    const to = loops ? (next ?? Math.max(played, lastFrame)) : Math.min(played, next ?? Infinity);
    return { name, from: frame, to, key: frame };
  });
}
