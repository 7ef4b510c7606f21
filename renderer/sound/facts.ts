import type { Id } from '#shared/document/document.ts';
import type { Project } from '#shared/document/resolve.ts';
import { durationOf, loopOf } from '#shared/document/sounds.ts';
import { FRAMES_PER_SECOND } from '#shared/formats/package/scene-data.ts';

/** What placing a sound, and drawing it on the timeline, need to know of it. */
export interface SoundFacts {
  readonly name: string;
  /** Of one pass. */
  readonly frames: number;
  readonly loops: boolean;
  readonly isMusic: boolean;
}

/** Nothing for a sound that has not loaded. */
export function soundFacts(
  { sounds }: Pick<Project, 'sounds'>,
  id: Id | null,
): SoundFacts | undefined {
  const sound = sounds.get(id ?? '');
  if (!sound) return undefined;
  const { name, source, settings, kind } = sound;
  const isMarked =
    (source.sequence ? source.sequence.loop : loopOf(source, settings)) !== undefined;
  const loops = source.sequence && settings.repeat !== 'file' ? settings.repeat === 'on' : isMarked;
  const frames = durationOf(source) * FRAMES_PER_SECOND;
  return { name, frames, loops, isMusic: kind !== 'wave' };
}
