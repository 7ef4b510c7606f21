import { useMemo } from 'react';
import { currentAnimation } from '#shared/document/animation/animation.ts';
import { poseProject, timelineFrame } from '#shared/document/animation/pose.ts';
import type { Id } from '#shared/document/document.ts';
import type { Project } from '#shared/document/resolve.ts';
import { editor } from './editor.ts';
import { usePlayback } from './playback.ts';

/** While playing, numbers that changed on every frame could not be read. */
const FRAMES_PER_UPDATE = 6;

/** The project as posed now, if any of these targets moves. Otherwise it ignores the playhead. */
export function usePosed(project: Project, targets: readonly Id[]): Project {
  const { driven } = useMemo(() => poseProject(project, 0).moment, [project]);
  const frame = usePlayback(({ playing, frame }) => {
    if (!targets.some((id) => driven.has(id))) return null;
    return playing ? frame - (frame % FRAMES_PER_UPDATE) : frame;
  });
  return useMemo(() => (frame === null ? project : poseProject(project, frame)), [project, frame]);
}

/** Where the timeline's playhead is. */
export function playheadFrame(): number {
  const animation = currentAnimation(editor().project.document)?.[1];
  return timelineFrame(animation, usePlayback.getState().frame);
}

let last: { project: Project; frame: number; posed: Project } | undefined;

/** The open project as the viewport shows it. */
export function posedProject(): Project {
  const [{ project }, { frame }] = [editor(), usePlayback.getState()];
  if (last?.project !== project || last.frame !== frame) {
    last = { project, frame, posed: poseProject(project, frame) };
  }
  return last.posed;
}
